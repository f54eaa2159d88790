import type { CodeBlock, Offer } from '../model.ts';
import { guess, type Guess } from './guess.ts';
import { listOffers } from './offers.ts';
import { Post } from './post.ts';
import { readUnits } from './units.ts';

/** What is to be done with a block: the guess that holds until it is tried, and the plans to try. */
export interface Decision extends Guess {
  /**
   * The plans to try, best first. The guess, if there is one, is among them. `failed` holds the earlier blocks that
   * were tried and did not run to their end with any plan.
   */
  offers(failed: ReadonlySet<number>): Promise<Offer[]>;
}

/** Decides for each block of a post whether it can run and what it needs. It parses, and executes nothing. */
export async function planPost(blocks: CodeBlock[]): Promise<Decision[]> {
  const post = new Post(await readUnits(blocks));
  return Promise.all(
    post.units.map(async (unit): Promise<Decision> => {
      const guessed = await guess(unit, post);
      return { ...guessed, offers: (failed) => listOffers(unit, post, guessed.plan, failed) };
    }),
  );
}
