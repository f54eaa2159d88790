import { readingsOf } from './spelt-dates.ts';

const DATE = /^(\d{4}-\d\d-\d\d)(?:T([01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(Z|[+-](?:0\d|1[0-4]):[0-5]\d)?)?$/;

/** `2012-2-5`, `2012/02/05`, `2012. 2. 5.`, `2012年2月5日`. */
const YEAR_FIRST = /^(\d{4})[-/.年년] ?(\d\d?)[-/.月월] ?(\d\d?)[.日일]?/;
/** ` 9:00`, `T09:00:00.5`, `, 9:00 pm`. */
const TIME = /^(?:T|,? +)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?(?: ?([ap])\.?m\.?)?/i;
/** `Z`, ` UTC`, ` +0100`, ` GMT-5`, and Go's ` +0100 CET`. */
const ZONE = /^ ?(?:Z|UTC?|GMT)?(?:([+-])(\d\d?):?(\d\d)?(?: [A-Z]{3,5})?)?$/i;

const pad = (digits: string | number): string => String(digits).padStart(2, '0');

function fromYearFirst(text: string): string | undefined {
  const [date, year, month = '', day = ''] = YEAR_FIRST.exec(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')) ?? [];
  if (!date) return undefined;
  const iso = `${year}-${pad(month)}-${pad(day)}`;
  const rest = text.slice(date.length);
  if (!rest) return iso;
  const [time, hour, minute, seconds = '', half] = TIME.exec(rest) ?? [];
  const [zone, sign, hours = '', minutes = '00'] = (time && ZONE.exec(rest.slice(time.length))) || [];
  if (zone === undefined) return undefined;
  const hour24 = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour!;
  return `${iso}T${pad(hour24)}:${minute}${seconds}${sign ? `${sign}${pad(hours)}:${minutes}` : zone && 'Z'}`;
}

/** A date in ISO 8601, from any spelling that can mean only one. Other text comes back as it is. */
export function normalizeDate(text: string): string {
  if (DATE.test(text)) return text;
  const date = fromYearFirst(text.trim());
  if (date) return date;
  const readings = readingsOf(text);
  return readings.length === 1 ? readings[0]! : text;
}

/** Why a text that `normalizeDate` gave back is no date. It follows the name of a field. */
export function faultOfDate(text: string): string {
  const days = [...new Set(readingsOf(text).map((date) => date.slice(0, 10)))].sort();
  if (days.length > 1 && !YEAR_FIRST.test(text)) return `could mean ${days.join(' or ')}: write the one that you mean`;
  if (isRealDate(text.slice(0, 10)))
    return 'has a time or a zone that cannot be read: write it as 2024-03-09T14:30:00+01:00';
  return 'must be a day of the calendar with its year in full, such as 2024-03-09 or March 9, 2024';
}

/** Whether text is an ISO 8601 date that the calendar has. */
export function isRealDate(date: string): boolean {
  const day = DATE.exec(date)?.[1];
  return day !== undefined && new Date(day).toJSON()?.startsWith(day) === true;
}

/** Milliseconds since 1970. A time without an offset counts as UTC, whatever the machine's zone. */
export function instantOf(date: string): number {
  const [, , hour, offset] = DATE.exec(date) ?? [];
  return Date.parse(hour && !offset ? `${date}Z` : date);
}

/** Whether a date is yet to come. One without an offset goes by this machine's clock, so that the author's today is never ahead. */
export function isInFuture(date: string | undefined): boolean {
  if (!date) return false;
  // JavaScript reads a day alone as UTC, and a time without an offset as local.
  const moment = date.includes('T') ? date : `${date}T00:00`;
  return Date.parse(moment) > Date.now();
}
