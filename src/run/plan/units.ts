import { fileName, pathOf, type Analyse, type Context, type Definition, type Facts } from '../facts.ts';
import type { Language } from '../language.ts';
import { readListing } from '../listing/job.ts';
import type { CodeBlock, Step } from '../model.ts';
import { readShell } from '../prompts.ts';
import { LANGUAGES } from '../runtimes/index.ts';
import { joinSteps } from '../script.ts';
import { introducesOutput, statesError } from '../stated.ts';
import { isHandWritten } from './hand-written.ts';
import { languagesOf } from './languages.ts';
import { declaredFile } from './options.ts';
import type { Unit } from './unit.ts';

const PLAIN = new Set(['text', 'shellsession', 'console']);
const EXTENSIONS = [...LANGUAGES.map(({ extension }) => extension), 'h', 'hh', 'hpp'];
const FILE_NAME = new RegExp(`(?<![\\w./-])[\\w-]{1,60}\\.(?:${EXTENSIONS.join('|')})\\b`, 'g');
const NAMING_COMMENT = /^\s*(?:#|\/\/|\/\*)\s*(?:file(?:name)?:\s*)?([\w./-]+\.\w+)\s*(?:\*\/)?\s*(?:\n|$)/i;
const NAME_ERROR = /^.*(?:NameError|NoMethodError|ReferenceError|undefined (?:local|method)).*$/gm;
/** What a console answers to a line that it cannot parse. */
const SYNTAX_ERROR = /\b(?:Syntax|Indentation)Error\b/;
const DISOWNS =
  /\b(?:infinite loop|never (?:ends|returns|terminates)|(?:runs|loops) forever|pseudo-?code|not (?:a )?real)\b/i;

/** The names that a block may have as a file: its own, or failing that those in the prose around it. */
function fileDefinitions({ block, facts }: Unit): Definition[] {
  const declared = declaredFile(block) ?? NAMING_COMMENT.exec(block.code.slice(0, 200))?.[1];
  if (declared) return [{ name: fileName(declared) }];
  const mentioned = facts?.defines.length ? (`${block.before} ${block.after}`.match(FILE_NAME) ?? []) : [];
  return mentioned.map((name) => ({ name: fileName(name), weak: true }));
}

/** Whether the author says in a comment that a listing never ends, or is no real code. */
function isDisowned(code: string, { comment }: Language): boolean {
  return code
    .split('\n')
    .some((line) => comment && line.includes(comment) && DISOWNS.test(line.slice(line.indexOf(comment))));
}

/** The text of a block that is no code, and so may be the output of the one before it. */
function outputIn(unit: Unit | undefined): string | undefined {
  if (!unit || !isHandWritten(unit.block.code)) return undefined;
  const { block, language, facts } = unit;
  const hasNoSteps = language && readListing(block.code, language).steps.length === 0;
  const isPlain = !language && PLAIN.has(block.language);
  const isSession = !language && block.language === 'shellscript' && readShell(block.code.split('\n')) !== undefined;
  // Authors fence output as the language of the post, or as a shell's.
  const introduction = (block.prose?.before ?? block.before).trim();
  const isAnnounced =
    introduction !== '' && introducesOutput(introduction) && (!facts || facts.idle || facts.isDoubtful);
  const mayBeMislabelled = language !== undefined || block.guessed || block.language === 'shellscript';
  const isOutput = hasNoSteps || isPlain || isSession || statesError(block.code) || (isAnnounced && mayBeMislabelled);
  return isOutput ? block.code : undefined;
}

/** Parses a block's steps as one text. If that fails, it tries without those that the post shows not to parse. */
async function analyseSteps(
  context: Context,
  { terminator = '' }: Language,
  analyse: Analyse,
): Promise<Facts | undefined> {
  async function attempt(steps: Step[]): Promise<Facts | undefined> {
    const ended = steps.map((step) => (step.typed ? { ...step, code: step.code + terminator } : step));
    try {
      return await analyse(joinSteps(ended), context);
    } catch (error) {
      // Nesting that overruns a parser's stack makes a fragment, and must not fail the build.
      if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) return undefined;
      throw error;
    }
  }

  const whole = await attempt(context.steps);
  const sound = context.steps.filter(({ stated = '' }) => !SYNTAX_ERROR.test(stated));
  if ((whole && !whole.isDoubtful) || sound.length === context.steps.length) return whole;
  const rest = await attempt(sound);
  return rest && { ...rest, idle: false, isDoubtful: true };
}

async function readFacts(
  unit: Unit,
  language: Language,
  siblings: CodeBlock[],
  next?: Unit,
): Promise<Facts | undefined> {
  const { block } = unit;
  const { code } = block;
  if (!isHandWritten(code)) return undefined;
  const { analyse } = (unit.analyser = await language.facts());
  const { steps, files } = readListing(code, language);
  const context = (unit.context = { language: language.names[0], block, steps, siblings, shown: outputIn(next) });
  const facts = steps.length > 0 ? await analyseSteps(context, language, analyse) : undefined;
  if (!facts) return undefined;
  unit.isDisowned = !facts.quiet && isDisowned(code, language);

  // A name that the block shows to be undefined is meant to stay so.
  const shownMissing = new Set(
    `${code}\n${context.shown ?? ''}`
      .match(NAME_ERROR)
      ?.join(' ')
      .match(/(?<=['`]|constant |ReferenceError: )\w+/g),
  );
  const isAtHand = (name: string) =>
    shownMissing.has(name.replace(/\W/g, '')) || Object.hasOwn(files, pathOf(name) ?? '');
  const uses = facts.uses.filter(({ names }) => !names.some(isAtHand));
  const others = await Promise.all(Object.values(files).map((text) => analyse(text, context)));
  const shown = others.flatMap((other) => other?.defines ?? []);
  const isShown = (name: string) => shown.some((definition) => definition.name === name);
  return { ...facts, uses: uses.filter(({ names }) => !names.some(isShown)) };
}

/** Parses the blocks of a post. A language's parser is loaded only if some block of it might run. */
export async function readUnits(blocks: CodeBlock[]): Promise<Unit[]> {
  const languages = await languagesOf(blocks);
  const units: Unit[] = blocks.map((block, index) => ({ index, block, language: languages[index] }));
  const siblings = Map.groupBy(blocks, ({ code }, index) => (isHandWritten(code) ? units[index]!.language : undefined));
  const mightRun = units.filter(({ block }) => block.options.run !== 'off');
  const wanted = new Set(mightRun.map(({ language }) => language?.facts));
  // From the last on, since whether a block is output depends on whether it parses.
  for (const unit of units.toReversed()) {
    const { language } = unit;
    if (!language) unit.facts = { defines: [], uses: [], changes: [], idle: true };
    else if (wanted.has(language.facts))
      unit.facts = await readFacts(unit, language, siblings.get(language)!, units[unit.index + 1]);
    unit.facts?.defines.push(...fileDefinitions(unit));
  }
  return units;
}
