import { anyOf } from '../../../src/languages/entries/patterns.ts';
import { codeScore } from '../code/line-score.ts';
import { indentOf, wordsOf } from '../words.ts';
import { dropStart, plainLine, type Flow } from './flow.ts';
import { phrasingOfLines } from './inline.ts';
import { isListLine } from './lists.ts';
import { endsSentence } from './paragraphs.ts';

const SECTION_NAMES = [
  ...`intro introduction overview background motivation summary conclusions? updates? edit notes? examples? usage setup
  install installation installing prerequisites? requirements problem solution results?
  references links code end`.split(/\s+/),
  ...[
    'wrap up',
    'wrapping up',
    'final thoughts',
    'next steps',
    'further reading',
    'getting started',
    String.raw`(?:step|part) \d+`,
  ],
];
const SECTION_NAME = new RegExp(String.raw`^(?:the |an? )?(?:${SECTION_NAMES.join('|')})\b.{0,12}$`, 'i');
/** Words that make a short line the start of a sentence which a listing goes on with. */
const LEAD_IN_WORDS = anyOf(String.raw`
  like becomes? is are was were we you I it our then now here this these that so as though
  run type try e\.g following`);
const LEAD_IN = new RegExp(String.raw`\b${LEAD_IN_WORDS}\b|\b${anyOf('to with of and or by in')}$`, 'i');
const SUBHEADING_DASH = /^- (?=\p{Lu}\S*(?: \S+)?$)/u;
const KEYWORD =
  /^(?:private|public|protected|end|else|begin|ensure|rescue|return|self|nil|super|break|pass|done|fi|main|[A-Z_]+)$/;

/** Whether a line could be a post's title. */
export function isTitleLike(text: string): boolean {
  const line = text.trim();
  const isSentence = /[^.]\.$|[,:;]$/.test(line.slice(-2)) && line.split(' ').length > 7;
  return line !== '' && line.length <= 130 && !isSentence && !/[;{}]$/.test(line) && codeScore(line) < 5;
}

/** Whether a heading is one that many posts have, and so no post's title. */
export function isSectionName(text: string): boolean {
  return SECTION_NAME.test(text);
}

/** Whether no word of some length starts in lower case. */
export function isTitleCase(text: string): boolean {
  return text.split(' ').every((word) => word.length < 4 || !/^\p{Ll}/u.test(word));
}

/** `sure` needs no more proof; `likely` counts in a text that has sure ones. */
function judge(flow: Flow, at: number, spaced: boolean): 'sure' | 'likely' | undefined {
  const item = flow[at];
  if (item?.type !== 'line' || item.text.length > 90 || indentOf(item.text) > 0) return undefined;
  const text = item.text.trim().replace(SUBHEADING_DASH, '');
  const near = (step: 1 | -1, count: number): Flow =>
    (step > 0 ? flow.slice(at + 1, at + 1 + count) : flow.slice(Math.max(0, at - count), at).reverse()).filter(
      (other) => other.type !== 'blank',
    );
  const [before, after] = [near(-1, 4)[0], near(1, 4)[0]];
  const apart = (flow[at - 1]?.type ?? 'blank') === 'blank' && flow[at + 1]?.type === 'blank';
  const words = text.split(/\s+/).length;
  if (
    !after ||
    (spaced && !apart) ||
    words > 12 ||
    [before, after].some((other) => text !== item.text.trim() && other?.type === 'line' && isListLine(other)) ||
    isListLine(plainLine(text)) ||
    /[.,;:={}>|\\]$|^[^\p{L}\p{N}]|:\/\/| (?:#|\/\/) /u.test(text)
  )
    return undefined;
  const beforeText = before?.type === 'line' ? before.text.trimEnd() : '.';
  const beforeIsCode = codeScore(beforeText) > 0;
  if (beforeText.endsWith(':') || (!spaced && !beforeIsCode && !endsSentence(beforeText))) return undefined;
  const afterText = after.type === 'line' ? after.text : '';
  const afterIsProse = afterText.length > 40 && codeScore(afterText) < -4;
  const score = codeScore(text);
  if (/^\p{Ll}/u.test(text)) {
    const isUsed = near(-1, 12).some(
      (other) =>
        other.type === 'line' && new RegExp(`(?:def|function) ${text.replace(/\W/g, '.')}\\b`).test(other.text),
    );
    const isNames = /^\w+[?!]?(?:(?:,| and| or| vs\.?) \w+[?!]?)*$/.test(text);
    return spaced && isNames && !isUsed && !KEYWORD.test(text) && indentOf(afterText) === 0 ? 'likely' : undefined;
  }
  if (score > 2.5 || (/[!?]$/.test(text) && !isTitleCase(text) && words > 7)) return undefined;
  if (afterIsProse) return /^\p{Ll}/u.test(afterText) || (/[!?]$/.test(text) && !isTitleCase(text)) ? 'likely' : 'sure';
  if (words > 1 && isTitleCase(text) && spaced) return 'sure';
  return LEAD_IN.test(text) || text.endsWith('!') || words > 6 || (!spaced && KEYWORD.test(text))
    ? undefined
    : 'likely';
}

const stemsOf = (text: string): Set<string> =>
  new Set(
    wordsOf(text)
      .filter((word) => word.length > 3)
      .map((word) => word.slice(0, 4)),
  );

/** Turns the lines of a dump that are headings into headings. One right under another opens a lower level. */
export function withHeadings(flow: Flow): Flow {
  const spaced = flow.some((item) => item.type === 'blank');
  const verdicts = flow.map((_, at) => judge(flow, at, spaced));
  const trusted = verdicts.filter((verdict) => verdict === 'sure').length >= 2;
  let afterHeading = false;
  let depth: 2 | 3 = 2;
  let section = '';
  return flow.map((item, at) => {
    if (item.type === 'blank') return item;
    const isFirstOfSection = afterHeading;
    afterHeading = verdicts[at] === 'sure' || (verdicts[at] === 'likely' && trusted);
    if (!afterHeading || item.type !== 'line') return item;
    const text = item.text.trim();
    const staysInSection = depth === 3 && (/^\p{Ll}/u.test(text) || !stemsOf(text).isDisjointFrom(stemsOf(section)));
    depth = isFirstOfSection || staysInSection || SUBHEADING_DASH.test(text) ? 3 : 2;
    if (depth === 2) section = text;
    const dash = SUBHEADING_DASH.exec(text)?.[0] ?? '';
    const children = phrasingOfLines([dropStart(item, dash.length).spans]);
    return { type: 'block', node: { type: 'heading', depth, children } };
  });
}
