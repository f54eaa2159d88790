import type { Context, Facts } from '../../facts.ts';
import type { Step } from '../../model.ts';
import { joinSteps } from '../../script.ts';
import { Database } from './database.ts';
import { CATALOG, type Effects } from './effects.ts';
import { showsError } from './pasted.ts';
import { splitStatements, type Statement } from './statements.ts';

/** A statement of a listing, with what the post shows in answer. */
interface Entry extends Statement {
  answer: string;
  effects: Effects;
}

const FINDS_NOTHING = /\(0 \p{L}+\)|Empty set|^(?:UPDATE|DELETE) 0/mu;
const MISSING = /"([^"]+)" does not exist|no such \w+: (\S+)/;

const begins = ({ tokens }: Statement) => tokens[0] === 'begin' || tokens[0] === 'start';
const rollsBack = ({ tokens }: Statement) => tokens[0] === 'rollback' && !tokens.includes('to');

function statementsOf(source: string, { steps, shown = '' }: Context): Omit<Entry, 'effects'>[] {
  const own: Step[] = source === joinSteps(steps) ? steps : [{ code: source, line: 1 }];
  return own.flatMap((step) =>
    splitStatements(step.code).map((statement, index, all) => {
      const answer = step.stated ?? (step === steps.at(-1) ? shown : '');
      return { ...statement, answer: index === all.length - 1 ? answer : '' };
    }),
  );
}

/** The entries that leave a trace: all but those that fail or are rolled back. */
function lasting(entries: Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries) {
    if (rollsBack(entry) && kept.some(begins)) kept.length = kept.findLastIndex(begins);
    else if (!showsError(entry.answer)) kept.push(entry);
  }
  return kept;
}

function usesOf(entries: Entry[]): Facts['uses'] {
  const uses = new Map<string, Facts['uses']>();
  const known = new Set<string>();
  for (const { effects } of entries) {
    const later = effects.body?.effects.needs.map((need) => ({ ...need, optional: true })) ?? [];
    for (const { names, fallback, optional } of [...effects.needs, ...later]) {
      if (names.some((name) => known.has(name))) continue;
      // What was added to a table since this listing counts too: a foreign key may point to it.
      const since = { names, need: 'optional', deferred: true } as const;
      uses.set(`${names} ${optional}`, [{ names, need: optional ? 'optional' : 'required', fallback }, since]);
    }
    for (const { name } of effects.creates) known.add(name);
  }
  return [...uses.values()].flat();
}

/** The facts of a listing, from the effects of its statements. It has none if one of them cannot run. */
export function factsOf(
  source: string,
  context: Context,
  effectsOf: (statement: Statement) => Effects | undefined,
): Facts | undefined {
  const entries: Entry[] = [];
  for (const statement of statementsOf(source, context)) {
    const effects = effectsOf(statement);
    if (!effects) return undefined;
    // What the post shows to be missing is meant to stay so.
    const missing = MISSING.exec(statement.answer)?.slice(1).join('').split('.').at(-1);
    if (missing) effects.needs = effects.needs.filter(({ names }) => !names[0]!.split(/[ .]/).includes(missing));
    // A query of the catalog names its tables in strings.
    const quoted = effects.reads.includes(CATALOG) ? (statement.text.match(/(?<=')\w+(?=')/g) ?? []) : [];
    effects.needs.push(...quoted.map((name) => ({ names: [`table ${name}`], optional: true })));
    entries.push({ ...statement, effects });
  }
  const all = entries.map(({ effects }) => effects);
  const kept = lasting(entries).map(({ effects }) => effects);
  const fresh = new Set(kept.flatMap(({ creates }) => creates.flatMap(({ name, replaces }) => (replaces ? [] : name))));
  return {
    defines: kept.flatMap(({ creates }) => creates.map((made) => ({ ...made, isFinal: !made.replaces }))),
    uses: usesOf(entries),
    changes: [...new Set(kept.flatMap(({ changes }) => changes))].filter((name) => !fresh.has(name)),
    // `begin`, `commit` and `set` alone show nothing.
    idle: all.every(({ queries, changes, drops, creates }) => {
      return !queries && changes.length + drops.length === 0 && !creates.some(({ label }) => label);
    }),
    isCall: all.length === 1 && all[0]!.queries,
    quiet: !all.some(({ queries }) => queries),
    detail: entries,
  };
}

/** Whether the last of these listings runs after the others, and finds the rows that it asks for. */
export function runsThrough(listings: Facts[]): boolean {
  const scripts = listings.map(({ detail }) => (detail ?? []) as Entry[]);
  const own = scripts.pop()!;
  const database = new Database();
  if (!lasting(scripts.flat()).every(({ effects }) => database.apply(effects))) return false;
  const defines = own.some(({ effects }) => effects.creates.some(({ label }) => label));
  return own.every(({ effects, answer }, index) => {
    const wantsRows = (effects.queries || !defines) && !FINDS_NOTHING.test(answer) && !showsError(answer);
    if (wantsRows && !database.hasRows(effects.reads)) return false;
    if (!rollsBack(own[index]!)) return showsError(answer) || database.apply(effects);
    database.reset(lasting([...scripts.flat(), ...own.slice(0, index + 1)]).map((entry) => entry.effects));
    return true;
  });
}
