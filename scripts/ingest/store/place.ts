import type { Post } from '../model.ts';
import { fileNameFor, Names } from './names.ts';
import type { Stored } from './stored.ts';

/** A post, the file that it goes to, and what is there now. */
export interface Placement {
  post: Post;
  file: string;
  stored?: Stored;
}

/** Gives out the wanted names that are free before numbering any, so that no number displaces a real name. */
function distribute(wanted: string[], names: Names): string[] {
  const free = wanted.map((name) => names.take(name));
  return wanted.map((name, index) => (free[index] ? name : names.takeNumbered(name)));
}

function keepAddress(post: Post, stored: Stored, addresses: Names, force: boolean): void {
  // A draft's address was never public, so the real one may replace it.
  const mayMove = stored.checksum && (force || (stored.data.draft && !stored.edited));
  if (mayMove && !post.guessedPath && addresses.take(post.path)) return;
  if (post.path !== stored.path && !post.guessedPath && !stored.edited) {
    const message = `It stays at ${stored.path}, though its old address was ${post.path}.`;
    post.findings.push({ kind: 'note', code: 'address-kept', message, subject: post.path });
  }
  const confirmed = post.path === stored.path && !post.guessedPath;
  post.guessedPath = !confirmed && (stored.data.origin?.guessedUrl ?? false);
  post.path = stored.path;
}

/** Settles each post's file and address: a stored post keeps both, and a new one never takes another's. */
export function placePosts(
  posts: Post[],
  matches: Map<Post, Stored>,
  taken: { files: string[]; addresses: string[] },
  force: boolean,
): Placement[] {
  const addresses = new Names(taken.addresses);
  for (const [post, stored] of matches) keepAddress(post, stored, addresses, force);

  const fresh = posts.filter((post) => !matches.has(post));
  const paths = distribute(
    fresh.map((post) => post.path),
    addresses,
  );
  for (const [index, post] of fresh.entries()) {
    const path = paths[index]!;
    if (path === post.path) continue;
    const message = `Another post has the address ${post.path}, so this one is at ${path}.`;
    post.findings.push({ kind: 'guessed', code: 'address-taken', message, subject: post.path });
    Object.assign(post, { path, guessedPath: true });
  }

  const names = distribute(fresh.map(fileNameFor), new Names(taken.files));
  const files = new Map(fresh.map((post, index) => [post, names[index]!]));
  return posts.map((post) => ({ post, stored: matches.get(post), file: matches.get(post)?.file ?? files.get(post)! }));
}
