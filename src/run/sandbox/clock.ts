import type { Circumstances } from '../circumstances.ts';

/** A browser's clock is coarse. Each reading adds this much, so that even the shortest span follows the pace. */
const MILLISECONDS_A_READING = 0.01;

/** The worker's clock, through which every runtime reads the time. */
export interface Clock {
  /** From here on it shows another time, and runs at another pace. */
  set(circumstances: Circumstances): void;
}

/** Puts a clock that can be set behind `Date` and `performance.now`. `onRead` hears of each reading. */
export function replaceClock(onRead: () => void): Clock {
  const RealDate = Date;
  const realNow = Date.now;
  const realUptime = performance.now.bind(performance);
  let setting: (Circumstances & { uptime: number }) | undefined;
  let readings = 0;

  function elapsed({ uptime, pace }: NonNullable<typeof setting>): number {
    readings++;
    return (realUptime() - uptime + readings * MILLISECONDS_A_READING) * pace;
  }

  function now(): number {
    onRead();
    return setting ? Math.floor(setting.now + elapsed(setting)) : realNow();
  }

  performance.now = () => {
    onRead();
    return setting ? setting.uptime + elapsed(setting) : realUptime();
  };
  RealDate.now = now;
  globalThis.Date = new Proxy(RealDate, {
    construct: (target, values, subclass) => Reflect.construct(target, values.length > 0 ? values : [now()], subclass),
    apply: () => new RealDate(now()).toString(),
  });
  RealDate.prototype.constructor = Date;

  return {
    set(circumstances) {
      setting = { ...circumstances, uptime: realUptime() };
    },
  };
}
