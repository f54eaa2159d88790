import type { Output } from './protocol.ts';

/** What the post states, and what the run gave in its place. */
export interface Difference {
  stated: string;
  actual: string;
}

/** The differences that a run remarked on. */
export function differencesIn(outputs: Output[]): Difference[] {
  return outputs.flatMap((output) => {
    if (output.type !== 'remark' || output.key !== 'differs') return [];
    return { stated: output.values.stated ?? '', actual: output.values.actual ?? '' };
  });
}

/** Whether two runs found the same difference. */
export function isSameDifference(one: Difference, other: Difference): boolean {
  return one.stated === other.stated && one.actual === other.actual;
}

/** Of a run's differences, those that a run of the same job under other circumstances gave too. */
export function withoutChance(differences: Difference[], rerun: Output[]): Difference[] {
  const again = differencesIn(rerun);
  return differences.filter((difference) => again.some((other) => isSameDifference(difference, other)));
}
