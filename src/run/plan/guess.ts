import type { Plan } from '../model.ts';
import { explorerUrl, programUrl } from './explorer.ts';
import { isHandWritten } from './hand-written.ts';
import { declaredNeeds, declaredRun } from './options.ts';
import type { Post } from './post.ts';
import { isParsed, type Unit } from './unit.ts';

/** What a block gets from parsing alone: a Run button, a link to a service that can run it, or neither. */
export interface Guess {
  plan?: Plan;
  link?: string;
}

/** Guesses with care, since nothing has shown that the button will work. The options of the fence have their way. */
export async function guess(unit: Unit, post: Post): Promise<Guess> {
  const { block, language } = unit;
  if (block.options.run === 'off') return {};
  const link = !language && isHandWritten(block.code) ? programUrl(block) : undefined;
  if (link) return { link };
  const needs = declaredNeeds(unit, post.units);
  const isForced = declaredRun(unit) ?? needs !== undefined;
  if (!language) return {};

  if (isForced) {
    const inferred = !needs && isParsed(unit) ? await post.infer(unit) : undefined;
    const { plan } = inferred ?? (await post.draft(unit, language, { needs: needs ?? [], supplied: [] }));
    return { plan };
  }

  if (!isParsed(unit) || unit.facts.idle || unit.isDisowned) return {};
  const { plan, completion } = (await post.infer(unit)) ?? {};
  if (!completion || completion.isDoubtful) return {};
  const { elsewhere } = completion;
  return elsewhere ? { link: explorerUrl(elsewhere.language, elsewhere.source, elsewhere.options) } : { plan };
}
