/** What a program's answer may depend on, beside its code. A reader's run has none: it takes things as they are. */
export interface Circumstances {
  /** What the clock reads when the job starts, in milliseconds since 1970. */
  now: number;
  /** How many times too fast the clock runs. */
  pace: number;
  /** Seeds random numbers, and is how far addresses, object ids and the keys of a sequence move on. */
  seed: number;
  /** Whoever opens the browser gives it this time zone and locale. A worker cannot. */
  timeZone: string;
  locale: string;
  /** Whether JavaScript is in strict mode, which a post may take for granted. */
  strict: boolean;
}

/**
 * The circumstances under which a run with a difference is repeated. There are three because a tossed coin falls
 * alike twice every other time. Their dates differ in every part, and lie before and after those of any post.
 */
export const OTHER_CIRCUMSTANCES: readonly Circumstances[] = [
  {
    now: Date.parse('2037-07-19T21:47:13.579Z'),
    pace: 7,
    seed: 31,
    timeZone: 'Asia/Kathmandu',
    locale: 'de-DE',
    strict: false,
  },
  {
    now: Date.parse('1999-02-03T04:05:38.246Z'),
    pace: 23,
    seed: 1088,
    timeZone: 'America/St_Johns',
    locale: 'en-GB',
    strict: true,
  },
  {
    now: Date.parse('2012-11-30T13:29:51.802Z'),
    pace: 101,
    seed: 577,
    timeZone: 'Pacific/Auckland',
    locale: 'sv-SE',
    strict: false,
  },
];
