import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listRecordedPosts, readRecordText, recordFile, RUNS_FOLDER } from '../../src/format/record-file.ts';
import { isFolder, prune, writeWhole } from '../../src/helpers/files.ts';
import { parseRecord, printRecord, type PostRecord, type RecordedRun } from '../../src/run/record/format.ts';

/** Every run in the content folder, whichever post it was made for, so that a renamed post need not be tried again. */
export function readAllRuns(content: string): Map<string, RecordedRun> {
  const records = listRecordedPosts(content).map((post) => parseRecord(readRecordText(content, post)).record);
  return new Map(records.flatMap((record) => [...record]));
}

/** Writes a post's record, and returns whether it changed. It is never half written, and with no runs it is deleted. */
export function saveRecord(content: string, post: string, record: PostRecord): boolean {
  const text = printRecord(record);
  // git may have checked the file out with other line endings.
  if (readRecordText(content, post).replaceAll('\r\n', '\n') === text) return false;
  const path = join(content, recordFile(post));
  mkdirSync(dirname(path), { recursive: true });
  if (text === '') rmSync(path);
  else writeWhole(path, text);
  return true;
}

/** Deletes the record of every post but these, and the folders that are then empty. It follows no link. */
export function keepRecords(content: string, posts: string[]): void {
  const kept = new Set(posts.map((post) => join(content, recordFile(post))));
  /** Returns whether anything is left in the folder. */
  function sweep(folder: string): boolean {
    prune(folder, (name) => {
      const path = join(folder, name);
      return lstatSync(path).isDirectory() ? sweep(path) : kept.has(path);
    });
    return readdirSync(folder).length > 0;
  }
  const root = join(content, RUNS_FOLDER);
  if (isFolder(root) && lstatSync(root).isDirectory()) sweep(root);
}
