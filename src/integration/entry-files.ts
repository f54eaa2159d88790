import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRecordText } from '../format/record-file.ts';
import { digestOf } from '../helpers/digest.ts';
import type { Job } from './model.ts';

/** Reads a job's Markdown file and the record of its listings. `key` changes with either, and with the job's salt. */
export function readEntryFiles(
  content: string,
  { file, salt }: Job,
): { bytes: Buffer; recordText: string; key: string } {
  const bytes = readFileSync(join(content, file));
  const recordText = readRecordText(content, file);
  return { bytes, recordText, key: salt + digestOf(bytes) + digestOf(recordText) };
}
