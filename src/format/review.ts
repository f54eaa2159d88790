// What ingest guessed and lost, as it is kept in the content folder for the review page and for later runs.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'astro/zod';

/** Ingest's own folder in the content folder. It is never published, and losing it loses no edit. */
export const LEDGER_FOLDER = '.reprint';
/** The part of it that holds text, which git ignores: an owner who deletes a post must not commit it with the ledger. */
export const LOCAL_FOLDER = `${LEDGER_FOLDER}/local`;
/** Each post as its sources gave it. */
export const SOURCES_FOLDER = `${LOCAL_FOLDER}/sources`;
/** A record on each line, so that a damaged line costs only itself. */
export const RECORDS_FILE = `${LOCAL_FOLDER}/review.jsonl`;
/** Where an earlier version kept those two. The next ingest moves them. */
export const FORMER_SOURCES_FOLDER = `${LEDGER_FOLDER}/sources`;
export const FORMER_RECORDS_FILE = `${LEDGER_FOLDER}/review.jsonl`;
/** The ids of the items that the owner accepted, one on each line. Only the review page writes it. */
export const ACCEPTED_FILE = `${LEDGER_FOLDER}/accepted.txt`;
/** Where `reprint dev` serves the review page. */
export const REVIEW_PATH = '/_review/';

/** The file of a content folder that holds its records. */
export function recordsFile(contentDir: string): string {
  return existsSync(join(contentDir, FORMER_RECORDS_FILE)) ? FORMER_RECORDS_FILE : RECORDS_FILE;
}

/** The file that holds a post as its sources gave it. It is not `.md`, so that no tool takes it for a post. */
export function sourceFileOf(checksum: string): string {
  return `${SOURCES_FOLDER}/${checksum.replace(/^sha256-/, '').replace(/\W/g, '')}.txt`;
}

/** What an item is about, by which its line is found and a change is noticed. All but names are digests. */
const anchorSchema = z.union([
  z.object({ field: z.string(), value: z.string() }),
  z.object({ tag: z.string() }),
  z.object({
    listing: z.string(),
    opening: z.string(),
    /** How many listings with the same code stand before it. */
    twins: z.number().optional(),
    /** One of these two is what was guessed. */
    language: z.string().optional(),
    layout: z.string().optional(),
  }),
  z.object({ text: z.string(), twins: z.number().optional() }),
]);

const itemSchema = z.object({
  id: z.string(),
  kind: z.string(),
  code: z.string(),
  message: z.string(),
  certainty: z.number().optional(),
  quote: z.string().optional(),
  anchor: anchorSchema.optional(),
});

/** The items of one post, of site.yaml or of one input. */
export const recordSchema = z.object({
  /** The file in the content folder: a post, a page or site.yaml. */
  file: z.string().optional(),
  /** The name of an input, in a record that is about one. */
  input: z.string().optional(),
  /** The checksum in the file, which finds it again under a new name. */
  checksum: z.string().optional(),
  /** The name that the file first had, if it has another now. The ids of its items are made from that. */
  firstFile: z.string().optional(),
  /** The checksum of the sources' latest version, if none of that could be merged. */
  withheld: z.string().optional(),
  items: z.array(itemSchema),
});

export type Anchor = z.output<typeof anchorSchema>;
export type ReviewItem = z.output<typeof itemSchema>;
export type ReviewRecord = z.output<typeof recordSchema>;

/** Reads a text that has JSON on each line. It passes over lines that do not fit, such as git's marks of a conflict. */
export function parseLines<Schema extends z.ZodType>(text: string, schema: Schema): z.output<Schema>[] {
  return text.split('\n').flatMap((line) => {
    try {
      return [schema.parse(JSON.parse(line))];
    } catch {
      return [];
    }
  });
}

/** Reads the text of `RECORDS_FILE`. */
export const parseRecords = (text: string): ReviewRecord[] => parseLines(text, recordSchema);

/** Reads the text of `ACCEPTED_FILE`. */
export const parseAccepted = (text: string): Set<string> => new Set(text.match(/\S+/g));

/** Finds each file's record: by its name and checksum, else by one of the two. No record goes to two files. */
export function recordsFor<File extends { file: string; checksum?: string }>(
  files: File[],
  records: ReviewRecord[],
): Map<File, ReviewRecord> {
  const found = new Map<File, ReviewRecord>();
  const free = new Set(records);
  const keys: ((each: Pick<ReviewRecord, 'file' | 'checksum'>) => string | undefined)[] = [
    ({ file, checksum }) => `${file} ${checksum}`,
    ({ checksum }) => checksum,
    ({ file }) => file,
  ];
  for (const keyOf of keys) {
    const byKey = new Map([...free].map((record) => [keyOf(record), record]));
    for (const file of files.filter((each) => each.checksum && !found.has(each))) {
      const record = byKey.get(keyOf(file));
      if (record && free.delete(record)) found.set(file, record);
    }
  }
  return found;
}
