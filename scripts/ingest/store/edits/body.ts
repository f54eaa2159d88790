// A three-way merge of Markdown. A paragraph is one long line, so git's merge by lines would see conflicts everywhere.
import { diff3Merge, diffIndices } from 'node-diff3';
import { findFences } from '../../../../src/format/review-fences.ts';
import { wordsOf } from '../../words.ts';

/** Three versions of one thing: as ingest wrote it, as the owner has it, and as the sources now give it. */
export interface Versions<Value> {
  base: Value;
  owner: Value;
  source: Value;
}

/** A merged text, and whether a change of the sources was left out of it. */
export interface MergedText {
  text: string;
  withheld: boolean;
}

type Blocks = Versions<string[]>;

/** Finding what two lists have in common takes a time that grows with the square of their length, or worse. */
const MOST_WORDS = 3000;
const MOST_PAIRS = 100_000;
/** The share of its words that a block keeps, if it is the same block with changes. */
const SAME_BLOCK = 0.7;
/** Two additions at one place that share fewer words than this are two things, and both are kept. */
const UNRELATED = 0.3;

const kept = (blocks: string[], withheld = false): MergedText => ({ text: blocks.join(''), withheld });
const joined = (parts: MergedText[]): MergedText =>
  kept(
    parts.map(({ text }) => text),
    parts.some(({ withheld }) => withheld),
  );
const each = <From, To>(versions: Versions<From>, change: (value: From) => To): Versions<To> => ({
  base: change(versions.base),
  owner: change(versions.owner),
  source: change(versions.source),
});

function linesOf(markdown: string): { text: string; isCode: boolean }[] {
  const lines = markdown.split('\n').map((text) => ({ text, isCode: false }));
  for (const { start, end } of findFences(markdown)) for (const line of lines.slice(start, end)) line.isCode = true;
  return lines;
}

/** Paragraphs and listings, each with the blank lines after it. */
export function splitBlocks(markdown: string): string[] {
  const blocks: string[] = [];
  let ended = true;
  for (const { text, isCode } of linesOf(`${markdown.replace(/^\n+/, '').trimEnd()}\n`)) {
    const isBlank = !isCode && text.trim() === '';
    blocks.push(`${ended && !isBlank ? '' : (blocks.pop() ?? '')}${text}\n`);
    ended = isBlank;
  }
  return blocks;
}

/** Words of prose, and whole lines of code: two changes to one line of a program cannot be trusted to fit. */
function piecesOf(text: string): string[] {
  const lines = linesOf(text).map(({ text, isCode }) => (isCode ? [text] : (text.match(/\s*\S+|\s+/g) ?? [])));
  return lines.flatMap((pieces, at) => (at > 0 ? ['\n', ...pieces] : pieces));
}

function likeness(a: Set<string>, b: Set<string>): number {
  return a.intersection(b).size / Math.max(1, Math.max(a.size, b.size));
}

const vocabulary = (block: string): Set<string> => new Set(wordsOf(block.replace(/]\([^()\s]*\)/g, ' ')));

/** For each block of the base, the index of the block that it has become, if it can be told. */
function counterparts(base: string[], changed: string[]): (number | undefined)[] {
  const known = base.map(vocabulary);
  const names = changed.map(vocabulary).map((words) => {
    const scores = known.map((other) => likeness(words, other));
    const best = Math.max(...scores);
    return best >= SAME_BLOCK ? scores.indexOf(best) : -1;
  });
  const indexes: (number | undefined)[] = [...base.keys()];
  for (const {
    buffer1: [from, removed],
    buffer2: [to, added],
  } of diffIndices([...base.keys()], names)) {
    for (let at = from; at < base.length; at++)
      indexes[at] = at < from + removed ? undefined : at - from - removed + to + added;
  }
  return indexes;
}

/** Cuts a stretch that both sides changed into smaller ones, at each block that can be known in all three versions. */
function partsOf({ base, owner, source }: Blocks): Blocks[] {
  if (base.length * (owner.length + source.length) > MOST_PAIRS) return [];
  const [inOwner, inSource] = [counterparts(base, owner), counterparts(base, source)];
  const cuts = [...base.keys()].flatMap((at) => {
    const [ours, theirs] = [inOwner[at], inSource[at]];
    return ours === undefined || theirs === undefined
      ? []
      : [0, 1].map((step) => [at + step, ours + step, theirs + step]);
  });
  return [[0, 0, 0], ...cuts]
    .map((from, at) => {
      const to = cuts[at] ?? [];
      return {
        base: base.slice(from[0], to[0]),
        owner: owner.slice(from[1], to[1]),
        source: source.slice(from[2], to[2]),
      };
    })
    .filter((part) => Object.values(part).flat().length > 0);
}

function mergeWords(texts: Versions<string>): string | undefined {
  const { base, owner, source } = each(texts, piecesOf);
  if (Math.max(base.length, owner.length, source.length) > MOST_WORDS) return undefined;
  const regions = diff3Merge(owner, base, source);
  return regions.every(({ ok }) => ok) ? regions.flatMap(({ ok }) => ok).join('') : undefined;
}

/** Merges a stretch wholly or not at all, so that no half of a link or of a fence is taken. */
function mergeStretch(blocks: Blocks, mayCut: boolean): MergedText {
  const texts = each(blocks, (list) => list.join(''));
  const { base, owner, source } = texts;
  if (source === base || source === owner) return kept([owner]);
  if (owner === base) return kept([source]);
  if (base === '') {
    const [ours, theirs] = [vocabulary(owner), vocabulary(source)];
    const isUnrelated = ours.intersection(theirs).size < UNRELATED * Math.min(ours.size, theirs.size);
    return isUnrelated ? kept([source, owner]) : kept([owner], true);
  }
  const byWords = mergeWords(texts);
  if (byWords !== undefined) return kept([byWords]);
  const parts = mayCut ? partsOf(blocks) : [];
  return parts.length > 1 ? joined(parts.map((part) => mergeStretch(part, false))) : kept([owner], true);
}

/** The owner's text with the changes of the sources. Where both changed the same words, the owner's paragraph stays. */
export function mergeBody(versions: Versions<string>): MergedText {
  const { base, owner, source } = each(versions, splitBlocks);
  const { text, withheld } = joined(
    diff3Merge(owner, base, source).map(({ ok, conflict }) =>
      conflict ? mergeStretch({ base: conflict.o, owner: conflict.a, source: conflict.b }, true) : kept(ok!),
    ),
  );
  return { text: text === owner.join('') ? versions.owner : `${text.trim() && text.trimEnd()}\n`, withheld };
}
