import type { Facts } from '../facts.ts';
import { makeJob } from '../listing/job.ts';
import type { Call, CodeBlock, Offer, Plan, Supply } from '../model.ts';
import { findCall } from './call.ts';
import { Catalog } from './catalog.ts';
import { explorerUrl, programUrl } from './explorer.ts';
import { isHandWritten } from './hand-written.ts';
import { declaredFile, declaredInput, declaredNeeds, declaredRun } from './options.ts';
import { resolve, type Resolution } from './resolve.ts';
import type { Unit } from './unit.ts';
import { readUnits } from './units.ts';

/** What is to be done with a block: run it here, link to a service that can, or neither. */
export interface Decision {
  /** The best guess, for a block that has not been tried. */
  plan?: Plan;
  /**
   * The plans to try, best first. The guess, if there is one, is among them. `failed` holds the earlier blocks that
   * were tried and did not run to their end with any plan.
   */
  offers(failed: ReadonlySet<number>): Promise<Offer[]>;
  link?: string;
  /** The text of the next block, if that may be the output of this one. */
  shown?: string;
}

/** An empty list is left out of the page. */
const some = <T>(list: T[]) => (list.length > 0 ? list : undefined);

const distinct = (supplies: Supply[]) =>
  some([...new Map(supplies.map((each) => [JSON.stringify(each), each])).values()]);

const labelsOf = ({ facts }: Unit) => some([...new Set(facts?.defines.flatMap(({ label }) => label ?? []))]);

/** The plan of a block, before its language has had the last word. `parts` are the facts of all that runs. */
function draft(unit: Unit, units: Unit[], parts: Facts[], { needs, supplied }: Resolution, call?: Call): Plan {
  const { block, language, facts } = unit;
  return {
    language: language!.names[0],
    file: declaredFile(block),
    needs: some(needs.map((need) => ({ ...need, defines: labelsOf(units[need.block]!) }))),
    stdin: declaredInput(block),
    readsInput: facts?.readsInput || undefined,
    supplied: distinct([...parts.flatMap((part) => part.supplied ?? []), ...supplied]),
    call: call ?? (facts?.result ? { code: facts.result, own: true } : undefined),
    defines: labelsOf(unit),
    quiet: facts?.quiet || undefined,
    template: facts?.defines.findLast(({ template }) => template)?.template,
    shown: unit.context?.shown,
  };
}

async function decide(unit: Unit, units: Unit[], catalog: Catalog): Promise<Omit<Decision, 'offers'>> {
  const { block, language, facts } = unit;
  if (block.options.run === 'off') return {};
  const link = language || !isHandWritten(block.code) ? undefined : programUrl(block);
  if (link) return { link };
  const declared = declaredNeeds(unit, units);
  const isForced = declaredRun(unit) ?? declared !== undefined;
  if (!language) return {};
  const inferred = !declared && facts && (isForced || !facts.idle) ? resolve(unit, catalog) : undefined;
  if (!inferred && !isForced) return {};

  const called = inferred && facts?.quiet ? await findCall(unit, catalog) : undefined;
  const resolution = called?.resolution ?? inferred ?? { needs: declared ?? [], supplied: [] };
  const parts = [...resolution.needs.map((need) => units[need.block]!), unit].flatMap((part) => part.facts ?? []);
  const plan = draft(unit, units, parts, resolution, called?.call);
  const job = () => makeJob(plan, block.code, (index) => units[index]!.block.code);
  const completion = facts && unit.analyser?.complete ? await unit.analyser.complete(job(), parts) : {};
  if (!completion && !isForced) return {};
  const { elsewhere, supplied = [] } = completion ?? {};
  if (elsewhere && !isForced) return { link: explorerUrl(elsewhere.language, elsewhere.source, elsewhere.options) };
  return { plan: { ...plan, supplied: distinct([...(plan.supplied ?? []), ...supplied]) }, shown: unit.context?.shown };
}

/** Decides for each block of a post whether it can run and what it needs. It parses, and executes nothing. */
export async function planPost(blocks: CodeBlock[]): Promise<Decision[]> {
  const units = await readUnits(blocks);
  const catalog = new Catalog(units);
  const guesses = await Promise.all(units.map((unit) => decide(unit, units, catalog)));
  return guesses.map((guess) => ({ ...guess, offers: async () => (guess.plan ? [{ plan: guess.plan }] : []) }));
}
