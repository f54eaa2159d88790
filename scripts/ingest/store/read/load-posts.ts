import { kindOf, pathOf } from '../../../../src/format/address.ts';
import { parseEntry } from '../../../../src/format/load.ts';
import { recordsFor } from '../../../../src/format/review.ts';
import { entrySchema } from '../../../../src/format/schema.ts';
import { UserError } from '../../../../src/helpers/user-error.ts';
import { progress } from '../../../lib/progress.ts';
import { fillGaps } from '../edits/fingerprints.ts';
import { verify, type Entry } from '../entry.ts';
import type { ContentFolder } from '../folder.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { fileNameFor } from '../names.ts';
import type { StoredPost } from '../stored-post.ts';
import { loadBase } from './load-base.ts';

/** A slip in the front matter must not make ingest write the post a second time, so its plain lines are still read. */
function salvage(file: string, text: string): Entry & { path: string } {
  const field = (name: string): string | undefined =>
    new RegExp(`^${name} *[:=] *["']?(.*?)["']?\\r?$`, 'm').exec(text.slice(0, 10_000))?.[1];
  const data = entrySchema.parse({ title: field('title') ?? '', id: field('id'), url: field('url') });
  try {
    return { data, body: text, path: pathOf(file, data) };
  } catch {
    return { data, body: text, path: pathOf(file, { ...data, url: undefined }) };
  }
}

function parse(file: string, bytes: Buffer): Entry & { path: string; fault?: string } {
  try {
    const { data, body, path } = parseEntry(file, bytes);
    return { data, body, path };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...salvage(file, bytes.toString()), fault: error.message.split('\n')[0]?.slice(file.length + 2) };
  }
}

function load(file: string, bytes: Buffer, ledger: Ledger): StoredPost {
  const entry = parse(file, bytes);
  const { data, path, fault } = entry;
  const carried = verify(bytes.toString());
  const checksum = carried.checksum ?? data.checksum;
  // What cannot be read, perhaps because a later Reprint wrote it, cannot be judged poorer.
  const edited = carried.edited || fault !== undefined;
  const memory = ledger.memory.posts.get(checksum ?? '');
  const base = edited ? loadBase({ ...entry, bytes, memory }, ledger) : entry;
  const given = edited && base ? fillGaps(base, entry) : entry;
  // With no base, only the file's name shows what address it was given.
  const isAsGiven = base
    ? pathOf(file, base.data) === path
    : fileNameFor({ kind: kindOf(file), date: data.date, title: data.title, path }) === file;
  return { ...entry, file, bytes, checksum, edited, base, given, memory, hasOwnersPath: !isAsGiven };
}

/** Reads every post and page of the folder, drafts and broken ones too. */
export function loadPosts(folder: ContentFolder, ledger: Ledger): StoredPost[] {
  const files = folder.listEntries();
  using bar = progress('Reading stored posts', files.length);
  const stored = files.flatMap((file) => {
    bar.tick();
    const bytes = folder.readBytes(file);
    return bytes ? load(file, bytes, ledger) : [];
  });
  for (const [each, record] of recordsFor(stored, ledger.records)) each.record = record;
  return stored;
}
