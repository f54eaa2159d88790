import { counted } from '../helpers/count.ts';

/** The build's line on the listings that have no record. */
export function untriedNote(count: number): string {
  return `${counted(count, 'listing')} ${count === 1 ? 'has' : 'have'} not been tried: run "reprint verify --record".`;
}
