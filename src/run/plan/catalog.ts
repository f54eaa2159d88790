import type { Definition } from '../facts.ts';
import type { Unit } from './unit.ts';

/** A block's definition of a name. */
export interface Provider extends Definition {
  unit: Unit;
}

const ASSIGNMENT = /^(?:>>?>? )?([a-z_]\w*) = /gm;

/** The variables that a block which cannot run seems to set. An older value must not stand in for them. */
function assignedIn({ block, analyser }: Unit): Definition[] {
  return analyser ? [...block.code.matchAll(ASSIGNMENT)].map(([, name]) => ({ name: name!, variable: true })) : [];
}

/** Which blocks of a post define, and which change, each name. */
export class Catalog {
  readonly units: Unit[];
  readonly #providers: Map<string, Provider[]>;
  readonly #changes: Map<string, { unit: Unit }[]>;

  constructor(units: Unit[]) {
    this.units = units;
    const providers = units.flatMap((unit) =>
      (unit.facts?.defines ?? assignedIn(unit)).map((definition) => ({ ...definition, unit })),
    );
    const aliases = new Map<string, string>();
    const changes = units.flatMap((unit) => {
      for (const { name } of unit.facts?.defines ?? []) aliases.delete(name);
      for (const [name, other] of unit.facts?.aliases ?? []) aliases.set(name, aliases.get(other) ?? other);
      const changed = unit.facts?.changes.map((name) => aliases.get(name) ?? name) ?? [];
      const others = [...aliases].flatMap(([name, other]) => (changed.includes(other) ? name : []));
      return [...new Set([...changed, ...others])].map((name) => ({ name, unit }));
    });
    this.#providers = Map.groupBy(providers, ({ name }) => name);
    this.#changes = Map.groupBy(changes, ({ name }) => name);
  }

  /** The definitions of any of `names`, best first: sure before guessed, earlier before later, near before far. */
  providers(names: string[], position: number): Provider[] {
    const distance = ({ unit }: Provider) => Math.abs(unit.index - position);
    const isLater = ({ unit }: Provider) => Number(unit.index > position);
    return names
      .flatMap((name) => this.#providers.get(name) ?? [])
      .sort(
        (a, b) =>
          Number(a.weak ?? false) - Number(b.weak ?? false) || isLater(a) - isLater(b) || distance(a) - distance(b),
      );
  }

  /** The blocks between a definition and `position` that change what it defined. */
  changers({ name, unit: definer }: Provider, position: number): Unit[] {
    const units = (this.#changes.get(name) ?? []).map(({ unit }) => unit);
    return units.filter(({ index }) => index > definer.index && index < position);
  }
}
