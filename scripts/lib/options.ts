import { InvalidArgumentError } from 'commander';

/** Reads the value of `--port`. */
export function parsePort(value: string): number {
  if (!/^\d+$/.test(value) || Number(value) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(value);
}

/** Checks the value of `--site`. */
export function parseSite(value: string): string {
  if (/^https?:\/\//i.test(value) && URL.canParse(value)) return value;
  throw new InvalidArgumentError('Give a full address, such as https://example.org/blog/.');
}
