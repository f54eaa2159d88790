import { isLanguageTag } from '../../../src/format/schema.ts';
import { compareText } from '../../../src/helpers/compare-text.ts';
import type { Blog, Finding, Post, Reading } from '../model.ts';
import { counted } from '../../../src/helpers/count.ts';
import { commonest } from '../words.ts';

const keyOf = (blog: Blog | undefined): string | undefined => blog?.id ?? blog?.url ?? blog?.title;

/** Gives the posts of each blog all that any file says of it. Readings come best first. */
export function completeBlogs(posts: Post[], readings: Reading[]): void {
  const blogs = new Map<string | undefined, Blog>();
  for (const { blog } of readings.toReversed()) {
    const known = Object.entries(blog ?? {}).filter(([, value]) => value);
    if (blog) blogs.set(keyOf(blog), { ...blogs.get(keyOf(blog)), ...Object.fromEntries(known) });
  }
  for (const post of posts) post.blog &&= blogs.get(keyOf(post.blog)) ?? post.blog;
}

/** Themes write `en_US`, or worse, where the site needs a valid tag. */
function languageTag(given = ''): string | undefined {
  const tag = given.trim().replaceAll('_', '-');
  return isLanguageTag(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
}

/** The blog that names the site, and its posts: of those that came with a feed, the one with the most posts. */
export function mainBlog(posts: Post[], findings: Finding[]): { blog: Blog; own: Post[] } {
  const [own = posts] = [
    ...Map.groupBy(
      posts.filter((post) => post.blog),
      (post) => keyOf(post.blog),
    ),
  ]
    .sort(
      ([a, as], [b, bs]) =>
        Number(!as[0]?.blog?.id) - Number(!bs[0]?.blog?.id) || bs.length - as.length || compareText(a, b),
    )
    .map(([, group]) => group);
  const blog = { ...own[0]?.blog, language: languageTag(own[0]?.blog?.language) };
  blog.author ??= commonest(own.flatMap((post) => post.author ?? []));
  if (!blog.title && posts.length > 0) {
    findings.push({
      kind: 'missing',
      code: 'blog-title',
      message: 'No input names the blog. Set its title in site.yaml.',
    });
  }
  return { blog, own };
}

/** Reports each blog whose feed counts more posts than the inputs and the stored posts make up. */
export function shortfalls(posts: Post[], readings: Reading[]): Finding[] {
  const claims = Map.groupBy(
    readings.filter((reading) => reading.claimedPosts),
    (reading) => keyOf(reading.blog),
  );
  return [...claims].flatMap(([key, feeds]) => {
    const claimed = Math.max(...feeds.map((feed) => feed.claimedPosts ?? 0));
    const held = posts.filter((post) => post.kind === 'post' && !post.draft && keyOf(post.blog) === key).length;
    const message = `The feed says that the blog has ${counted(claimed, 'post')}, and the inputs hold ${held}: ${claimed - held} missing. Add the feed's other pages, or an export.`;
    return held < claimed ? { kind: 'missing', code: 'posts-missing', message, subject: feeds[0]?.file } : [];
  });
}
