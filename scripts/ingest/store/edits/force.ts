import { join, parse } from 'node:path';
import { decodePath } from '../../../../src/helpers/url-path.ts';
import { userPath } from '../../../lib/paths.ts';
import { InputError } from '../../input-error.ts';
import type { Finding } from '../../model.ts';
import type { StoredPost } from '../stored-post.ts';

/** Which stored posts are replaced whole by what the inputs give. */
export interface ForceOptions {
  force?: boolean;
  /** Files or addresses of posts. If there are any, `force` holds for these alone. */
  forceOnly?: string[];
}

/** The stored posts to replace. Throws an `InputError` for a name that is not that of one post that ingest wrote. */
export function forcedPosts(
  stored: StoredPost[],
  content: string,
  { force, forceOnly = [] }: ForceOptions,
): Set<StoredPost> {
  if (forceOnly.length === 0) return new Set(force ? stored.filter(({ checksum }) => checksum) : []);
  const named = forceOnly.map((name) => {
    const [post, other] = stored.filter(({ file, path }) => {
      const { base, name: stem } = parse(file);
      return [file, base, stem].includes(name) || userPath(name) === join(content, file) || decodePath(name) === path;
    });
    if (post?.checksum && !other) return post;
    const cause = !post
      ? 'no stored post has this file or address'
      : other
        ? `it may be ${post.file} or ${other.file}`
        : 'it has no checksum, so it is yours, and ingest never replaces it';
    throw new InputError(`--force-only ${name}: ${cause}. Nothing was written.`);
  });
  return new Set(named);
}

/** Reports each post that was named to be replaced, and that no input holds. */
export function notAmongInputs(
  forced: Set<StoredPost>,
  unmatched: StoredPost[],
  { forceOnly = [] }: ForceOptions,
): Finding[] {
  const missing = forceOnly.length > 0 ? unmatched.filter((post) => forced.has(post)) : [];
  return missing.map(({ file }) => {
    return {
      kind: 'note',
      code: 'not-replaced',
      message: `${file} was not replaced: no input holds it.`,
      subject: file,
    };
  });
}
