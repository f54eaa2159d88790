import { join } from 'node:path';
import { loadEntries } from '../../src/format/load.ts';
import { readRecordText, recordFile } from '../../src/format/record-file.ts';
import { parseRecord, type PostRecord } from '../../src/run/record/format.ts';
import type { CodeBlock } from '../../src/run/model.ts';
import { readCodeBlocks } from '../../src/site/markdown/blocks.ts';
import { shownPath } from '../lib/paths.ts';

/** A published post or page, with its code and its record. */
export interface Post {
  /** The Markdown file, relative to the content folder. */
  file: string;
  title: string;
  /** Its path on the site. */
  path: string;
  blocks: CodeBlock[];
  record: PostRecord;
}

/** Reads every post and page that the build would publish, and warns of each record that is damaged. */
export function loadPosts(content: string): Post[] {
  return loadEntries(content).map(({ file, path, data, body, bodyLine }) => {
    const { record, problem } = parseRecord(readRecordText(content, file));
    if (problem) console.error(`warning: ${shownPath(join(content, recordFile(file)))}: ${problem}`);
    return { file, title: data.title, path, blocks: readCodeBlocks(body, bodyLine), record };
  });
}
