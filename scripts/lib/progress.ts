/** Counts the steps of one piece of work. Disposing of it is the same as `done`. */
export interface Progress extends Disposable {
  tick(steps?: number): void;
  done(): void;
}

const BAR_WIDTH = 20;
const TERMINAL_INTERVAL_MS = 150;
const LOG_INTERVAL_MS = 3000;

/** Shows long work on standard error: a bar on a terminal, a plain line now and then elsewhere, nothing if it is quick. */
export function progress(label: string, total: number): Progress {
  const terminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const interval = terminal ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS;
  let count = 0;
  let shown = false;
  // No timer: synchronous work would never let it fire.
  let due = performance.now() + interval;

  function show(): void {
    const bar = '█'.repeat(Math.round((BAR_WIDTH * count) / Math.max(total, 1))).padEnd(BAR_WIDTH, '░');
    process.stderr.write(terminal ? `\r\x1b[K${label} ${bar} ${count}/${total}` : `${label}: ${count} of ${total}\n`);
    shown = true;
    due = performance.now() + interval;
  }

  function done(): void {
    if (shown) process.stderr.write(terminal ? '\r\x1b[K' : `${label}: done\n`);
    shown = false;
  }

  return {
    tick(steps = 1) {
      count = Math.min(count + steps, total);
      if (count < total && performance.now() >= due) show();
    },
    done,
    [Symbol.dispose]: done,
  };
}

/** Names a long step that cannot be counted, on a line of its own. */
export function announce(step: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${step}…\n`);
}
