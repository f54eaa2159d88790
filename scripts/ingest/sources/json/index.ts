import { InputError, NoPostError } from '../../input-error.ts';
import type { Reading, TextFile } from '../../model.ts';
import { endPosition } from '../xml.ts';
import { readBloggerJson } from './blogger.ts';
import { readGhostExport } from './ghost.ts';
import { readJsonFeed } from './json-feed.ts';

/** The wrapper that `?alt=json-in-script` puts around the feed. */
const CALLBACK = /^\s*(?:\/\/[^\n]*\n)?[\w.$]{1,100}\((?=\{)/;

/** Whether the text starts as JSON does. */
export function isJson(source: string): boolean {
  return /^\s*(?:\{\s*["}]|\[\s*[{"\]])/.test(source.slice(0, 1000).replace(CALLBACK, ''));
}

function parse(source: string): unknown {
  const json = CALLBACK.test(source) ? source.replace(CALLBACK, '').trimEnd().replace(/\);?$/, '') : source;
  try {
    return JSON.parse(json);
  } catch (error) {
    const reason = (error as Error).message;
    const isCut =
      /Unterminated|end of JSON/.test(reason) || Number(/position (\d+)/.exec(reason)?.[1]) >= json.trimEnd().length;
    const isFeed = /"(?:feed|items|db|exported_on)"/.test(source.slice(0, 10_000));
    throw new (isFeed ? InputError : NoPostError)(
      isCut ? `it is cut off: the JSON ends at ${endPosition(source)}` : `it is not valid JSON: ${reason}`,
    );
  }
}

/** Reads a feed or an export that comes as JSON. */
export function readJson(file: TextFile): Reading {
  const json = parse(file.text);
  const reading = readBloggerJson(json, file) ?? readJsonFeed(json, file) ?? readGhostExport(json, file);
  if (!reading)
    throw new NoPostError(
      'it is JSON, but not a Blogger feed, a JSON Feed or a Ghost export: it has no "feed" with an id, no "version" of jsonfeed.org, and no "db"',
    );
  return reading;
}
