import type { Completion } from '../facts.ts';
import type { Language } from '../language.ts';
import { makeJob } from '../listing/job.ts';
import type { Call, Plan, Supply } from '../model.ts';
import { introducesOutput } from '../stated.ts';
import { findCall } from './call.ts';
import { Catalog } from './catalog.ts';
import { declaredFile, declaredInput } from './options.ts';
import { resolve, type Resolution, type Search } from './resolve.ts';
import { isParsed, labels, type Parsed, type Unit } from './unit.ts';

/** A plan, with what its language says of it. Without a `completion` the language has refused it. */
export interface Draft {
  plan: Plan;
  completion?: Completion;
}

/** An empty list is left out of the page. */
export function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined;
}

/** The plan of a draft in a list, which is empty unless there is one that could run in the sandbox. */
export function runnablePlan(draft: Draft | undefined): Plan[] {
  const { plan, completion } = draft ?? {};
  return plan && completion && !completion.needsMachine ? [plan] : [];
}

function distinct(supplies: Supply[]): Supply[] | undefined {
  const byText = new Map(supplies.map((supply) => [JSON.stringify(supply), supply]));
  return unlessEmpty([...byText.values()]);
}

/** The parsed blocks of one post, from which plans are drafted. */
export class Post {
  readonly units: Unit[];
  readonly #catalog: Catalog;

  constructor(units: Unit[]) {
    this.units = units;
    this.#catalog = new Catalog(units);
  }

  /** The block with this index, which a plan names. */
  unit(index: number): Unit {
    const unit = this.units[index];
    if (!unit) throw new RangeError(`The post has no block ${index}.`);
    return unit;
  }

  /** Drafts the plan of a block from the names that it uses. It gives nothing if one of them cannot be had. */
  async infer(unit: Parsed, search: Search = {}): Promise<Draft | undefined> {
    const resolution = resolve(unit, this.#catalog, search);
    if (!resolution) return undefined;
    const called = unit.facts.quiet ? await findCall(unit, this.#catalog, search) : undefined;
    return this.draft(unit, unit.language, called?.resolution ?? resolution, called?.call);
  }

  /** Drafts the plan of a block that includes the given others, and lets its language have the last word. */
  async draft(unit: Unit, language: Language, { needs, supplied }: Resolution, call?: Call): Promise<Draft> {
    const { block, facts, context } = unit;
    const parts = [...needs.map((need) => this.unit(need.block)), unit].flatMap((part) => part.facts ?? []);
    const supplies = [...parts.flatMap((part) => part.supplied ?? []), ...supplied];
    const isOutput = context?.shown !== undefined && introducesOutput(block.prose?.after ?? block.after);
    const plan: Plan = {
      language: language.names[0],
      file: declaredFile(block),
      needs: unlessEmpty(needs.map((need) => ({ ...need, defines: unlessEmpty(labels(this.unit(need.block))) }))),
      stdin: declaredInput(block),
      readsInput: facts?.readsInput || undefined,
      supplied: distinct(supplies),
      call: call ?? (facts?.result ? { code: facts.result, own: true } : undefined),
      defines: unlessEmpty(labels(unit)),
      quiet: facts?.quiet || undefined,
      template: facts?.defines.findLast(({ template }) => template)?.template,
      shown: context?.shown,
      isOutput: isOutput || undefined,
    };
    if (!isParsed(unit) || !unit.analyser.complete) return { plan, completion: {} };

    const job = makeJob(plan, block.code, (index) => this.unit(index).block.code);
    const completion = await unit.analyser.complete(job, parts);
    const completed = distinct([...supplies, ...(completion?.supplied ?? [])]);
    return { plan: { ...plan, ...completion?.changes, supplied: completed }, completion };
  }
}
