import { availableParallelism, totalmem } from 'node:os';
import type { Browser } from 'playwright-core';
import { UserError } from '../../src/helpers/user-error.ts';
import type { Circumstances } from '../../src/run/circumstances.ts';
import type { Manifest } from '../../src/run/manifest.ts';
import type { Job } from '../../src/run/model.ts';
import { launchChromium } from './chromium.ts';
import { serveRuntimes, type RuntimeServer } from './runtime-server.ts';
import { Tab, type Run } from './tab.ts';

export type { Run };

/** Runs a job in the sandbox that readers get. */
export type RunJob = (job: Job) => Promise<Run>;

/** A browser that runs jobs. */
export interface Runner {
  manifest: Manifest;
  /** How many jobs this machine can run side by side. */
  lanes: number;
  run: RunJob;
  /** Goes on in new browser contexts, which have nothing cached. */
  forget(): Promise<void>;
  close(): Promise<void>;
}

/** Where a job runs unless it says otherwise, so that every machine makes the same record. */
export const HOME: Pick<Circumstances, 'timeZone' | 'locale'> = { timeZone: 'UTC', locale: 'en-US' };

/** Each lane starts the runtimes anew, so more would gain little. */
const MOST_LANES = 4;
const BYTES_PER_LANE = 3 * 2 ** 30;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function countLanes(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(MOST_LANES, availableParallelism(), Math.floor(memory / BYTES_PER_LANE)));
}

class BrowserRunner implements Runner {
  readonly lanes = countLanes();
  readonly manifest: Manifest;
  readonly #browser: Browser;
  readonly #server: RuntimeServer;
  #tabs: Tab[] = [];
  #isInterrupted = false;

  constructor(browser: Browser, server: RuntimeServer) {
    this.#browser = browser;
    this.#server = server;
    this.manifest = server.manifest;
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  run: RunJob = async (job) => {
    try {
      return await this.#findTab(job).run(job);
    } catch (error) {
      // The process is about to end by the signal, and has nothing to report.
      if (this.#isInterrupted) return new Promise(() => {});
      throw this.#browser.isConnected() ? error : new UserError('The browser was closed or has crashed.');
    }
  };

  async forget(): Promise<void> {
    await Promise.all(this.#tabs.splice(0).map((tab) => tab.close()));
  }

  async close(): Promise<void> {
    await this.#browser.close();
    await this.#server.close();
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
  }

  /** An idle tab in the job's time zone, and if possible one that has started its runtime before. */
  #findTab(job: Job): Tab {
    const place = job.circumstances ?? HOME;
    const there = this.#tabs.filter((tab) => tab.isIn(place));
    const idle = there.filter((tab) => tab.isIdle);
    // Reruns are few, so waiting for their tab costs less than starting the runtime in another.
    const shared = job.circumstances && there[0];
    const found = idle.find((tab) => tab.hasRun(job.runtime)) ?? idle[0] ?? shared;
    if (found) return found;
    const tab = new Tab(this.#browser, this.#server, place);
    this.#tabs.push(tab);
    return tab;
  }

  /** Leaves no browser and no temporary folder behind, and then lets the signal take its course. */
  #interrupt = async (signal: NodeJS.Signals): Promise<void> => {
    if (this.#isInterrupted) return;
    this.#isInterrupted = true;
    await this.close();
    process.kill(process.pid, signal);
  };
}

/** Publishes the given runtimes on loopback and opens Chromium on them. */
export async function openRunner(runtimes: Iterable<string>): Promise<Runner> {
  const browser = await launchChromium({ handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false });
  try {
    return new BrowserRunner(browser, await serveRuntimes(runtimes));
  } catch (error) {
    await browser.close();
    throw error;
  }
}
