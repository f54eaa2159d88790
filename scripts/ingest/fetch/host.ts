import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { InputError } from '../input-error.ts';
import { ConnectionError, type Answer } from './request.ts';

const REQUESTS_AT_ONCE = 3;
const ATTEMPTS = 3;
const LONGEST_WAIT_MS = 60_000;
const FAILURES_IN_A_ROW = 9;

/** How long an answer asks us to wait: by Retry-After, in seconds or as a date, or by GitHub's own headers. */
export function askedWaitMs({ status, headers }: Answer, now: number): number | undefined {
  if (![403, 429, 503].includes(status)) return undefined;
  const after = headers['retry-after'] ?? '';
  const exhausted = headers['x-ratelimit-remaining'] === '0';
  let until = /^\d+$/.test(after) ? now + Number(after) * 1000 : Date.parse(after);
  if (Number.isNaN(until) && exhausted) until = Number(headers['x-ratelimit-reset']) * 1000;
  return Number.isNaN(until) ? undefined : Math.max(0, until - now);
}

/** Keeps us polite to one host: few requests at once, a pause when it asks for one, and an end when it is dead. */
export class Host {
  readonly #limit = pLimit(REQUESTS_AT_ONCE);
  readonly #backoffMs: number;
  #pausedUntil = 0;
  #failures = 0;
  #givenUp?: InputError;

  constructor(backoffMs: number) {
    this.#backoffMs = backoffMs;
  }

  /** Sends a request in its turn, and again if the failure may pass. */
  send(request: () => Promise<Answer>): Promise<Answer> {
    return this.#limit(async () => {
      for (let attempt = 1; ; attempt++) {
        while (Date.now() < this.#pausedUntil) await sleep(this.#pausedUntil - Date.now());
        if (this.#givenUp) throw this.#givenUp;
        try {
          const answer = await request();
          this.#failures = 0;
          if (!this.#pauseFor(answer) || attempt === ATTEMPTS) return answer;
        } catch (error) {
          if (!(error instanceof ConnectionError)) throw error;
          if (++this.#failures >= FAILURES_IN_A_ROW) this.#givenUp = error;
          if (attempt === ATTEMPTS) throw error;
        }
        await sleep(this.#backoffMs * attempt);
      }
    });
  }

  /** Notes a wait that the answer asks for, and tells whether asking again can help. */
  #pauseFor(answer: Answer): boolean {
    const wait = askedWaitMs(answer, Date.now());
    if (wait === undefined) return answer.status === 429 || answer.status >= 500;
    if (wait > LONGEST_WAIT_MS) {
      this.#givenUp = new InputError(
        `the host asks for a pause of ${Math.ceil(wait / 60_000)} minutes; run again then`,
      );
      throw this.#givenUp;
    }
    this.#pausedUntil = Math.max(this.#pausedUntil, Date.now() + wait);
    return true;
  }
}
