import {
  ACCEPTED_FILE,
  LEDGER_FOLDER,
  LOCAL_FOLDER,
  parseAccepted,
  parseRecords,
  RECORDS_FILE,
  sourceFileOf,
  SOURCES_FOLDER,
  type ReviewRecord,
} from '../../../../src/format/review.ts';
import { compareText } from '../../../../src/helpers/compare-text.ts';
import { digestOf } from '../../../../src/helpers/digest.ts';
import { withoutEmail } from '../edits/email.ts';
import type { ContentFolder } from '../folder.ts';
import { formatMemory, MEMORY_FILE, parseMemory, type Memory } from './memory.ts';

const REPLACED_FOLDER = `${LEDGER_FOLDER}/replaced`;

/** What ingest keeps for itself in the content folder. All that holds text lies in folders that git ignores. */
export class Ledger {
  readonly memory: Memory;
  readonly accepted: Set<string>;
  records: ReviewRecord[];
  readonly #folder: ContentFolder;
  readonly #sources: Set<string>;
  readonly #ignored = new Set<string>();

  constructor(folder: ContentFolder) {
    this.#folder = folder;
    this.#sources = new Set(folder.list(SOURCES_FOLDER));
    this.memory = parseMemory(folder.read(MEMORY_FILE) ?? '');
    this.records = parseRecords(folder.read(RECORDS_FILE) ?? '');
    this.accepted = parseAccepted(folder.read(ACCEPTED_FILE) ?? '');
  }

  /** The text of the sources' version with this checksum, if this machine has it. Its e-mail addresses are masked. */
  source(checksum: string): string | undefined {
    return this.#folder.read(sourceFileOf(checksum));
  }

  /** Keeps a version of a post under its checksum, unless it is there. */
  keepSource(checksum: string, version: () => string): void {
    this.#ignore(LOCAL_FOLDER);
    const file = sourceFileOf(checksum);
    if (this.#sources.has(file)) return;
    this.#folder.write(file, withoutEmail(version()));
    this.#sources.add(file);
  }

  /** Deletes the versions that have none of these checksums. */
  pruneSources(checksums: string[]): void {
    for (const file of this.#sources.difference(new Set(checksums.map(sourceFileOf)))) this.#folder.remove(file);
  }

  /** Keeps an exact copy of a file, and returns its name. */
  keepCopy(file: string, bytes: Buffer): string {
    this.#ignore(REPLACED_FOLDER);
    const copy = `${REPLACED_FOLDER}/${file}.${digestOf(bytes, 8)}.txt`;
    this.#folder.write(copy, bytes);
    return copy;
  }

  /** Replaces the review records. */
  saveRecords(records: ReviewRecord[]): void {
    this.#ignore(LOCAL_FOLDER);
    this.records = records.toSorted((a, b) => compareText(a.file, b.file) || compareText(a.input, b.input));
    const lines = this.records.map(({ file, input, checksum, firstFile, withheld, items }) => {
      return `${JSON.stringify({ file, input, checksum, firstFile, withheld, items })}\n`;
    });
    this.#update(RECORDS_FILE, lines.join(''));
  }

  /** Writes `memory` as it now is. */
  saveMemory(): void {
    this.#update(MEMORY_FILE, formatMemory(this.memory));
  }

  /** A folder that ignores itself needs no line in a file of the owner's. */
  #ignore(folder: string): void {
    if (!this.#ignored.has(folder)) this.#update(`${folder}/.gitignore`, '*\n');
    this.#ignored.add(folder);
  }

  #update(file: string, text: string): void {
    const before = this.#folder.read(file)?.replaceAll('\r\n', '\n') ?? '';
    if (text !== before) this.#folder.write(file, text);
  }
}
