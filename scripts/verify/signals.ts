const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function exitBy(signal: NodeJS.Signals): void {
  // This handler is added last, and so runs after those that clean up.
  process.once('exit', () => {
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
  process.exit(1);
}

/**
 * Until this is disposed of, Ctrl-C and its like run the handlers of `exit` before they end the process. It is those
 * that kill the browser and delete its temporary folders.
 */
export function cleanUpOnSignals(): Disposable {
  for (const signal of SIGNALS) process.on(signal, exitBy);
  return {
    [Symbol.dispose]() {
      for (const signal of SIGNALS) process.off(signal, exitBy);
    },
  };
}
