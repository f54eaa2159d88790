import type { Language } from '../language.ts';
import { lineJob, makeJob } from '../listing/job.ts';
import type { Manifest } from '../manifest.ts';
import type { Job, Plan } from '../model.ts';
import { languageNamed } from '../runtimes/index.ts';
import { differencesIn, isSameDifference, type Difference } from '../sandbox/chance.ts';
import { missingFiles, releaseJob, runJob } from '../sandbox/client.ts';
import { isSound } from '../sandbox/outcome.ts';
import type { Outcome, Output } from '../sandbox/protocol.ts';
import type { Listener } from '../sandbox/sandbox.ts';
import { sayEnding } from '../sandbox/speech.ts';
import { Bar, type Action } from './bar.ts';
import { includedLists, suppliedList } from './context.ts';
import { codeOf, figureOf } from './dom.ts';
import { Draft } from './draft.ts';
import { otherListings } from './others.ts';
import { OutputView } from './output.ts';
import { Prompt } from './prompt.ts';
import { sizeNote } from './size.ts';
import { speak } from './speak.ts';

const planOf = (host: HTMLElement): Plan => JSON.parse(host.dataset.plan!);

const jobOf = (host: HTMLElement, plan = planOf(host)): Job =>
  makeJob(plan, codeOf(host.parentElement!), (block) => codeOf(figureOf(block)));

/** Whether a piece of output is no remark on a difference, or is a remark on one of these. */
function isShowable(item: Output, marks: Difference[]): boolean {
  return differencesIn([item]).every((found) => marks.some((mark) => isSameDifference(found, mark)));
}

/** After a download, the blocks that have not run announce only what is still to come. */
function updateSizeNotes(manifest: Manifest): void {
  for (const host of document.querySelectorAll<HTMLElement>('run-block:not([data-state])')) {
    const bytes = missingFiles(manifest, jobOf(host)).reduce((sum, file) => sum + file.bytes, 0);
    const [status, note] = [host.querySelector('.run-status')!, sizeNote(speak, bytes / 2 ** 20)];
    if (status.textContent !== note) status.textContent = note;
  }
}

/** One runnable block, from its first press on. */
export class Block {
  readonly restored: Promise<void>;
  readonly #host: HTMLElement;
  readonly #manifest: Manifest;
  readonly #plan: Plan;
  readonly #language: Language;
  readonly #bar: Bar;
  readonly #draft: Draft;
  readonly #output: OutputView;
  readonly #prompt: Prompt;
  /** Stops the job that is running, if one is. */
  #current?: AbortController;
  /** The last job that a line of the prompt can follow. */
  #previous?: Job;

  readonly actions: Record<Action, () => unknown> = {
    run: () => this.#run(),
    stop: () => this.#current?.abort(),
    edit: () => this.#draft.edit(),
    reset: () => this.#draft.reset(),
    undoReset: () => this.#draft.undoReset(),
    input: () => this.#draft.showInput(),
  };

  constructor(host: HTMLElement, manifest: Manifest) {
    this.#host = host;
    this.#manifest = manifest;
    const plan = (this.#plan = planOf(host));
    const language = (this.#language = languageNamed(plan.language)!);
    this.#bar = new Bar(host);
    this.#draft = new Draft(host, this.#bar, plan, language, () => void this.#run());
    this.#prompt = new Prompt(language.runtime.name, plan.template, (code) => this.#takeLine(code));
    this.#output = new OutputView(host.querySelector('output')!, language.runtime, this.#prompt.form, () =>
      this.#close(),
    );
    host.append(...suppliedList(plan.supplied ?? [], language));
    host.append(...includedLists(plan, language));
    this.restored = this.#draft.restore().catch(() => {});
  }

  async #run(): Promise<void> {
    this.#discard();
    const job = jobOf(this.#host, { ...this.#plan, stdin: this.#draft.stdin });
    const outcome = await this.#execute(job, this.#marks());
    if (!outcome) return;
    this.#prompt.form.hidden = !this.#previous;
    const { ending, starved } = outcome;
    if (starved) this.#draft.showInput(true);
    if (starved && ending !== 'stopped' && (ending !== 'finished' || !this.#draft.stdin))
      this.#bar.say(speak('starved'), 'idle');
  }

  /** The differences that the page may point out. Once the reader has changed the run, it says nothing of the post. */
  #marks(): Difference[] {
    const blocks = [Number(this.#host.dataset.block), ...otherListings(this.#plan)];
    const isEdited = blocks.some((block) => 'edited' in figureOf(block).dataset);
    if (isEdited || this.#draft.stdin !== (this.#plan.stdin ?? '')) return [];
    return JSON.parse(this.#host.dataset.marks ?? '[]');
  }

  #takeLine(code: string): boolean {
    if (this.#current || !this.#previous) return false;
    this.#output.beginEntry();
    void this.#execute(lineJob(this.#previous, code));
    return true;
  }

  /** Runs a job, and says how it ended. It gives nothing if the block has been run again or closed meanwhile. */
  async #execute(job: Job, marks: Difference[] = []): Promise<Outcome | undefined> {
    const run = new AbortController();
    let started = performance.now();
    let hasDownloaded = false;
    const listener: Listener = {
      phase: (phase, share) => {
        if (this.#current !== run) return;
        started = performance.now();
        hasDownloaded ||= phase === 'downloading';
        if (phase === 'starting' && hasDownloaded) updateSizeNotes(this.#manifest);
        this.#bar.say(speak(phase, { runtime: this.#language.runtime.name }), 'busy', share);
      },
      output: (item) => this.#current === run && isShowable(item, marks) && this.#output.add(item),
    };
    this.#setCurrent(run);
    this.#bar.say(speak('waiting'), 'busy');
    const outcome = await runJob(this.#manifest, job, listener, run.signal, this.#previous);
    if (this.#current !== run) return undefined;
    this.#setCurrent(undefined);
    if (isSound(outcome) && !this.#language.compiled) this.#previous = job;
    else releaseJob(job);
    this.#conclude(outcome, performance.now() - started);
    return outcome;
  }

  #conclude({ ending, failures }: Outcome, milliseconds: number): void {
    if (ending === 'finished')
      this.#bar.say(speak(ending, { seconds: Math.ceil(milliseconds / 10 || 1) / 100 }), 'good');
    else this.#bar.say(sayEnding(speak, ending, failures[0]?.message), ending === 'stopped' ? 'idle' : 'bad');
  }

  #setCurrent(run: AbortController | undefined): void {
    this.#current = run;
    this.#bar.show('stop', Boolean(run));
    this.#output.setBusy(Boolean(run));
  }

  /** Stops whatever runs, and drops the last run with its output. */
  #discard(): void {
    this.#current?.abort();
    this.#setCurrent(undefined);
    if (this.#previous) releaseJob(this.#previous);
    this.#previous = undefined;
    this.#prompt.form.hidden = true;
    this.#output.clear();
  }

  #close(): void {
    this.#bar.buttons.run.focus();
    this.#discard();
    this.#bar.say('', 'idle');
  }
}
