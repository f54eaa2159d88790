import { InputError } from '../input-error.ts';
import type { Source } from './model.ts';
import { blogNameOf } from './takeout.ts';

/** How one blog is picked from a download that holds several. */
export interface BlogChoice {
  /** Its folder, title or address. */
  blog?: string;
  /** Asks the user, where there is one to ask. Gets a line for each blog, and returns the index of one. */
  askForBlog?: (choices: string[]) => Promise<number>;
}

const simplify = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/^https?:\/\/|(\.blogspot\.com)?\/?$/g, '');

function namesMatching(wanted: string, blogs: Map<string, Source>): string[] {
  const matches = (name?: string): boolean => name !== undefined && simplify(name) === simplify(wanted);
  const byFolder = [...blogs.keys()].filter(matches);
  if (byFolder.length > 0) return byFolder;
  return [...blogs].filter(([, { blog }]) => matches(blog?.title) || matches(blog?.url)).map(([name]) => name);
}

/** The name of the Takeout blog to ingest, if there is any. Blogs are never mixed unasked. */
export async function chooseBlog(feeds: Source[], { blog, askForBlog }: BlogChoice): Promise<string | undefined> {
  const blogs = new Map(feeds.map((feed) => [blogNameOf(feed.path)!, feed]));
  if (blogs.size === 0) return undefined;
  const names = blog === undefined ? [...blogs.keys()] : namesMatching(blog, blogs);
  if (names.length === 1) return names[0];

  const choices = [...blogs].map(([name, feed]) => `"${name}"${feed.blog?.url ? `  (${feed.blog.url})` : ''}`);
  if (blog === undefined && askForBlog) return names[await askForBlog(choices)];
  const problem =
    blog === undefined ? `it holds ${blogs.size} blogs` : `${names.length || 'no'} blogs in it are called "${blog}"`;
  throw new InputError([`${problem}. Choose one with`, ...choices.map((choice) => `  --blog ${choice}`)].join('\n'));
}
