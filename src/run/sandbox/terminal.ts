import { LIMITS } from '../limits.ts';
import type { Ending, Failure, Output, Phase, Remark, Report, Stream } from './protocol.ts';
import { sizeOf } from './reports.ts';

/** Each of the first writes is sent at once. Later ones are gathered, or a flood would swamp the page. */
const UNBATCHED_WRITES = 1000;
const BATCH_MILLISECONDS = 30;

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[\d;]*[A-Za-z]/g;

const OUT_OF_MEMORY = /^(?:NoMemoryError|MemoryError)$/;

/** Taken before the worker's clock is replaced, so that the terminal's readings do not count as the program's. */
const uptime = performance.now.bind(performance);

/** A program's input and output, inside the worker. */
export class Terminal {
  /** While set, as it is for included blocks, output is dropped and input is empty. */
  muted = false;
  printed = 0;
  /** Set once the job has put out more than white space. */
  hasShown = false;
  atLineStart = true;
  /** All that the job has written to standard output. */
  written = '';
  failures: Failure[] = [];
  /** The first failure while it was muted, with the text that would have been printed. */
  includedFailure?: Failure & { text: string };
  /** How many things that the post shows the job has given too. */
  agreed = 0;
  /** Whether the runtime has read the clock, or drawn random bytes, since the program began to run. */
  readClock = false;
  drewRandom = false;
  hasAskedForInput = false;
  #send: (report: Report) => void;
  #input: Uint8Array = new Uint8Array();
  #hasInput = false;
  #starved = false;
  #ended = false;
  #pending?: Output & { type: 'text' };
  #sent = 0;
  #sentAt = 0;

  constructor(send: (report: Report) => void) {
    this.#send = send;
  }

  /** Begins a job, with this input. */
  feed(stdin: string): void {
    Object.assign(this, { printed: 0, hasShown: false, atLineStart: true, written: '', failures: [] });
    Object.assign(this, { includedFailure: undefined, agreed: 0, hasAskedForInput: false });
    this.#starved = this.#ended = false;
    this.#sent = 0;
    this.#hasInput = stdin !== '';
    this.#input = new TextEncoder().encode(stdin && !stdin.endsWith('\n') ? `${stdin}\n` : stdin);
  }

  /** Up to `size` bytes of input; none at its end. */
  read(size: number): Uint8Array {
    const bytes = this.#input.subarray(0, this.muted ? 0 : size);
    this.#input = this.#input.subarray(bytes.length);
    this.hasAskedForInput ||= !this.muted && size > 0;
    this.#starved ||= !this.muted && size > 0 && bytes.length === 0;
    return bytes;
  }

  /** What has been printed since so much had been `written`. */
  printedSince(start: number): string {
    return this.written.slice(start).trim();
  }

  phase(phase: Phase): void {
    // What a compiler has done so far does not show in the output.
    this.readClock = this.drewRandom = false;
    this.#send({ type: 'phase', phase });
  }

  write(stream: Stream, raw: string): void {
    if (this.muted || this.#ended || !raw) return;
    const room = LIMITS.outputCharacters - this.printed;
    const whole = raw.slice(0, room * 2 + 1).replace(COLOURS, '');
    const text = whole.slice(0, room);
    if (text) {
      if (this.#pending?.stream !== stream) this.flush();
      (this.#pending ??= { type: 'text', stream, text: '' }).text += text;
      this.printed += text.length;
      this.hasShown ||= /\S/.test(text);
      if (stream === 'out') this.written += text;
      this.atLineStart = text.endsWith('\n');
    }
    if (whole.length > room) this.end('output');
    else if (this.#sent < UNBATCHED_WRITES || uptime() - this.#sentAt > BATCH_MILLISECONDS) this.flush();
  }

  /** Writes `text` on a line of its own. */
  line(stream: Stream, text: string): void {
    this.write(stream, `${this.atLineStart ? '' : '\n'}${text}\n`);
  }

  /** A writer of UTF-8 bytes, which may break off inside a character. */
  writer(stream: Stream): (bytes: Uint8Array) => void {
    const decoder = new TextDecoder();
    return (bytes) => this.write(stream, decoder.decode(bytes, { stream: true }));
  }

  table(table: Output & { type: 'table' }): void {
    if (this.muted) return;
    this.flush();
    this.printed += sizeOf(table);
    this.hasShown = true;
    this.#send(table);
  }

  /** Says something in the runner's own words, on a line of its own. */
  remark(key: Remark['key'], values: Remark['values'] = {}): void {
    if (this.muted || this.#ended) return;
    if (!this.atLineStart) this.write('out', '\n');
    this.flush();
    this.hasShown = true;
    const remark: Remark = { type: 'remark', key, values };
    if ((this.printed += sizeOf(remark)) > LIMITS.outputCharacters) this.end('output');
    else this.#send(remark);
  }

  /** Records a failure, and prints `text` for it. */
  fail(failure: Failure, text = failure.message): void {
    if (this.muted && !failure.announced) this.includedFailure ??= { ...failure, text };
    if (this.muted) return;
    this.failures.push(failure);
    this.line('err', text);
    if (OUT_OF_MEMORY.test(failure.name)) this.end('memory');
  }

  /** Holds back what `attempt` puts out, and unless it returns true, goes on as if it had not been made. */
  async tentatively(attempt: () => Promise<boolean>): Promise<void> {
    this.flush();
    const { printed, hasShown, atLineStart, written, agreed } = this;
    const earlier = { printed, hasShown, atLineStart, written, agreed, failures: [...this.failures] };
    const wasStarved = this.#starved;
    const send = this.#send;
    const held: Report[] = [];
    // A limit that ends the job is never held back.
    this.#send = (report) =>
      report.type === 'done' ? [...held.splice(0), report].map((each) => send(each)) : held.push(report);
    const isKept = await attempt().catch(() => false);
    this.flush();
    this.#send = send;
    if (isKept) for (const report of held) send(report);
    else if (!this.#ended) {
      Object.assign(this, earlier);
      this.#starved = wasStarved;
    }
  }

  flush(): void {
    if (!this.#pending) return;
    this.#send(this.#pending);
    this.#pending = undefined;
    this.#sent++;
    this.#sentAt = uptime();
  }

  end(ending: Ending = this.failures.length > 0 ? 'failed' : 'finished'): void {
    if (this.#ended) return;
    this.#ended = true;
    this.flush();
    this.#send({
      type: 'done',
      ending,
      failures: this.failures,
      starved: this.#starved,
      lackedInput: this.#starved && !this.#hasInput,
      includedFailure: this.includedFailure,
      agreed: this.agreed,
      usedChance: this.readClock || this.drewRandom,
      drewRandom: this.drewRandom,
    });
  }
}
