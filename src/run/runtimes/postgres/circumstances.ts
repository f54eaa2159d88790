import type { Circumstances } from '../../circumstances.ts';

/** The statements that give the server another time zone and seed. `setseed` takes a number up to 1. */
export function adopt({ timeZone, seed }: Circumstances): string {
  return `set timezone = '${timeZone}'; select setseed(${1 / (seed + 1)})`;
}

/** The statement that moves each unused sequence on, if it has the room. */
export function advanceSequences(steps: number): string {
  return `select setval(format('%I.%I', schemaname, sequencename), start_value + ${steps} * increment_by)
    from pg_sequences
    where last_value is null and start_value::numeric + ${steps} * increment_by between min_value and max_value`;
}
