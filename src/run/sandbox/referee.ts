import { shorten } from '../../helpers/shorten.ts';
import { announces, isAboutMissingName, showsFailure, statedError } from '../compare/errors.ts';
import { asksAboutMachine } from '../compare/machine.ts';
import { shownOutput } from '../compare/output.ts';
import type { Comparison } from '../compare/values.ts';
import type { Job } from '../model.ts';
import type { Failure } from './protocol.ts';
import type { Terminal } from './terminal.ts';

/** So much of two values that differ is quoted. */
const QUOTED_COLUMNS = 160;

/** The errors for a name that is missing, which an included listing or a supply may have defined. */
const MISSING_NAME = /\b(?:Name|NoMethod|Reference|Attribute)Error\b/;

/** So much is kept of a long beginning that both values share. */
const SHARED_CHARACTERS = 60;

/** The two values of a difference, each on one line, cut so that the place where they part can be seen. */
function quote(stated: string, actual: string): Record<string, string> {
  const [one = '', other = ''] = [stated, actual].map((text) => text.trim().replace(/\s*\n\s*/g, ' '));
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  const start = shared > 2 * SHARED_CHARACTERS ? shared - SHARED_CHARACTERS : 0;
  const cut = (text: string) => shorten(start > 0 ? `…${text.slice(start)}` : text, QUOTED_COLUMNS);
  return { stated: cut(one), actual: cut(other) };
}

/** Counts where a run agrees with its post, and remarks where it differs, unless the post may not be the cause. */
export class Referee {
  readonly #job: Job;
  readonly #terminal: Terminal;
  readonly #asksAboutMachine: boolean;

  constructor(job: Job, terminal: Terminal) {
    this.#job = job;
    this.#terminal = terminal;
    const steps = [...job.before, job.main, ...(job.between ?? []), job.example].flatMap(
      (script) => script?.steps ?? [],
    );
    this.#asksAboutMachine = steps.some(({ code }) => asksAboutMachine(code));
  }

  report({ verdict, stated, actual }: Comparison): void {
    if (this.#terminal.muted) return;
    if (verdict === 'same') this.#terminal.tally.agreed++;
    if (verdict !== 'different' || !this.#isFair()) return;
    if (statedError(stated) && this.#cannotRaise(stated)) return;
    this.#terminal.remark('differs', quote(stated, actual));
  }

  /** Shows an error, and sets it against the one that the post has at its statement, or else in the next block. */
  fail({ name, message, text }: Failure & { text: string }, stated = ''): void {
    const failure = { name, message };
    const announced = announces(stated, failure) || showsFailure(this.#job.shown ?? '', failure);
    const shown = shownOutput(this.#job);
    const expected = statedError(stated) ?? (shown.isCertain ? statedError(shown.text) : undefined);
    const isAnother = !announced && expected !== undefined && !isAboutMissingName(failure) && this.#isFair();
    this.#terminal.fail({ ...failure, announced }, text);
    if (announced && !this.#terminal.muted) this.#terminal.tally.agreed++;
    if (isAnother) this.#terminal.remark('differs', quote(expected, `${name}: ${message}`));
  }

  /** Whether it may be our doing that an error which the post shows was not raised. */
  #cannotRaise(error: string): boolean {
    // In TypeScript it comes from the type checker, which does not run here.
    if (this.#job.language === 'typescript') return true;
    const { before, supplied = [] } = this.#job;
    return MISSING_NAME.test(error) && before.length + supplied.length > 0;
  }

  /** Whether the run has had all that the author's had. After an error or an input of its own, it has gone another way. */
  #isFair(): boolean {
    const { includedFailure, failures, hasAskedForInput } = this.#terminal.tally;
    const hasStrayed = includedFailure !== undefined || failures.some(({ announced }) => !announced);
    return !hasStrayed && !hasAskedForInput && !this.#asksAboutMachine;
  }
}
