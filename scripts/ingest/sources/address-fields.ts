// An export that no reader knows is read as text. Its fields of e-mail and IP addresses must not become a post's words.
import { isIP } from 'node:net';
import { counted } from '../../../src/helpers/count.ts';
import type { Finding, TextFile } from '../model.ts';
import { CONTENT } from './markdown/site.ts';

const LEFT_OUT = '[left out]';

const EMAIL = String.raw`(?<![\p{L}\d_.+-])[\p{L}\d_.+-]{1,64}@[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){1,8}`;
const IPV4 = String.raw`(?<![\w.])(?:\d{1,3}\.){3}\d{1,3}(?!\.?\d)`;
const IPV6 = String.raw`(?<!\w)[\da-f]{4}(?::[\da-f]{0,4}){2,7}(?![\w:])`;
const ADDRESS = new RegExp(`${EMAIL}|${IPV4}|${IPV6}`, 'giu');
/** What stands before an address in a sentence or in code: `write to `, `ping `, a backtick. */
const RUNNING_TEXT = /(?:(?<![\p{L}@.])[\p{Ll}\p{Lo}]+ |`|\/\/)$/u;

/** `<code>ssh ann@10.0.0.1</code>`, `<a href="mailto:ann@example.org">me</a>` */
const AUTHORS_ELEMENT = String.raw`<(?:pre|code|a)\b[^<>]*>[^<]*</(?:pre|code|a)>`;
const FENCED_LISTING = '^```.*\\n(?:(?!```).*\\n){0,500}```';
const AUTHORS_OWN = new RegExp(`(${AUTHORS_ELEMENT}|${FENCED_LISTING})`, 'm');

const DATA_NAME = /\.(?:csv|tsv|sql|jsonl|ndjson|mbox|eml|vcf|ldif)$/i;
/** How a file of rows opens, after its comments. */
const DATA_OPENINGS = [
  // INSERT INTO wp_comments
  /^(?:CREATE|INSERT|DROP|SET|BEGIN|PRAGMA|COPY|LOCK|USE) [^\n]*[;(]/,
  // id,name,email
  /^"?[\w -]{1,40}"?(?:[,;\t]"?\w[\w -]{0,40}"?)+$/m,
  // window.YTD.account.part0 = [
  /^(?:[\w.$ ]{1,60}= *)?[[{]\s*["'{[]/,
  // +----+-------+
  /^\+-+\+/,
  // From ann@example.org Mon Mar  2, or the like as a header
  /^(?:From|Received|Return-Path|Delivered-To):? [^\n]*@/,
];
const COMMENT_LINE = /^(?:--|\/\*|#|\s*$)/;

/** `AUTHOR EMAIL: bo@example.org`, `  - ip = 192.0.2.1` */
const FIELD = /^[ \t]{0,20}(?:[-*•] )?(\p{L}[\p{L}\d _-]{0,40})[:=]/u;
const EMAIL_LABEL = /(?:mail|mail[ _-]?address) *$/i;
const IP_LABEL = /(?:(?:^|[ _-])ip|IP|Ip)(?:[ _-]?[Aa]ddr(?:ess)?| ADDRESS)? *$/;
const COMMENT_LABEL = /author|comment|date|created|posted/i;
const PERSON_LABEL = /name|user/i;

const isAddress = (text: string): boolean => text.includes('@') || isIP(text) !== 0;

/** A text in which each address is replaced, but for those that stand in a sentence or in code. */
export function withoutLoneAddresses(text: string): string {
  return text.replace(ADDRESS, (address, at: number) => {
    const before = text.slice(Math.max(0, at - 30), at);
    return isAddress(address) && !RUNNING_TEXT.test(before) ? LEFT_OUT : address;
  });
}

/** Whether a line holds addresses and nothing else, but for a label. */
export function isAddressField(line: string): boolean {
  const rest = line.replace(ADDRESS, '');
  return rest !== line && !/\p{L}/u.test(rest.replace(FIELD, ''));
}

/** Whether a run of `Label: value` lines is an export's record. An author's listing may have such lines too. */
function isRecord(lines: string[], isInExport: boolean): boolean {
  const labels = lines.map((line) => FIELD.exec(line)?.[1] ?? '');
  const has = (pattern: RegExp): boolean => labels.some((label) => pattern.test(label));
  const [hasEmail, hasIp] = [has(EMAIL_LABEL), has(IP_LABEL)];
  if (!hasEmail && !hasIp) return false;
  if (isInExport) return true;
  const [first = ''] = lines;
  if (hasEmail && hasIp) return /^\S/.test(first);
  // The keys of YAML and of most code start in lower case.
  return /^\p{Lu}/u.test(first) && (has(COMMENT_LABEL) || (hasEmail && has(PERSON_LABEL)));
}

function withoutRecordAddresses(text: string, isInExport: boolean): string {
  const result: string[] = [];
  let run: string[] = [];
  const endRun = (): void => {
    if (run.length > 0) result.push(isRecord(run, isInExport) ? withoutLoneAddresses(run.join('\n')) : run.join('\n'));
    run = [];
  };
  for (const line of text.split('\n')) {
    if (FIELD.test(line)) run.push(line);
    else {
      endRun();
      result.push(line);
    }
  }
  endRun();
  return result.join('\n');
}

/** How a text holds its records, if it is an export: in rows, or in `Label: value` lines. */
function exportLayout({ name, text }: TextFile): 'rows' | 'fields' | undefined {
  if (CONTENT.test(name)) return undefined;
  const lines = text.slice(0, 4096).split('\n');
  const opening = lines.filter((line) => !COMMENT_LINE.test(line)).slice(0, 2);
  const start = opening.join('\n');
  if (DATA_NAME.test(name) || DATA_OPENINGS.some((pattern) => pattern.exec(start)?.index === 0)) return 'rows';
  return opening.every((line) => FIELD.test(line)) ? 'fields' : undefined;
}

/** The report's note on the addresses that were replaced between two versions of a text. It quotes none of them. */
export function addressFindings(before: string, after: string): Finding[] {
  const count = after.split(LEFT_OUT).length - before.split(LEFT_OUT).length;
  const message = `Left out ${counted(count, 'field')} with an e-mail or IP address; "${LEFT_OUT}" marks each place.`;
  return count > 0 ? [{ kind: 'note', code: 'addresses-left-out', message }] : [];
}

/** A text without the addresses in its fields, and whether the whole of it is an export. */
export function withoutAddressFields(file: TextFile): { text: string; findings: Finding[]; isExport: boolean } {
  const layout = exportLayout(file);
  const clean = (part: string): string =>
    layout === 'rows' ? withoutLoneAddresses(part) : withoutRecordAddresses(part, layout === 'fields');
  const parts = file.text.split(AUTHORS_OWN);
  const text = parts.map((part, index) => (index % 2 === 1 ? part : clean(part))).join('');
  const findings = addressFindings(file.text, text);
  return { text, findings, isExport: layout !== undefined && findings.length > 0 };
}
