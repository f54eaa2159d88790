import type { Plan } from '../model.ts';

/** The indexes of the other blocks of the post that a plan runs or reads. */
export function otherListings({ needs = [], example }: Plan): number[] {
  return [...needs, ...(example ? [example] : [])].map(({ block }) => block);
}
