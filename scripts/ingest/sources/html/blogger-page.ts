import { oneLine } from '../../words.ts';
import type { Entry } from '../entries.ts';
import { attributeAt, dateAt, once, textAt } from './dom.ts';

/** Threaded comments are `li.comment`; older themes have a `dt` and a `dd` for each. */
function commentsOf(document: Document): Entry[] {
  return [
    ...document.querySelectorAll('.comment-content, dd.comment-body, #comments-block > dd:not(.comment-footer)'),
  ].map((content) => {
    const block = content.closest('li.comment, div.comment') ?? content.previousElementSibling;
    const anchor = block?.id || attributeAt(block, 'a[name]', 'name');
    return {
      kind: 'comment',
      id: anchor,
      replyTo: block?.parentElement?.closest('li.comment')?.id.slice(1),
      author:
        textAt(block, 'cite') ?? textAt(block, 'a[href]') ?? oneLine(block?.textContent ?? '').replace(/ said\.+$/, ''),
      authorUrl: attributeAt(block, 'cite a', 'href'),
      date: dateAt(block, '.datetime') ?? dateAt(content.nextElementSibling, '.comment-timestamp'),
      status: content.querySelector('.deleted-comment') ? 'unwanted' : undefined,
      html: content.innerHTML,
    };
  });
}

type PostDetails = Pick<Entry, 'title' | 'date' | 'author' | 'labels' | 'isSummary'> & {
  postId?: string;
  link?: string;
};

/** What a theme shows around a post's body. */
function postDetails(post: ParentNode | null): PostDetails {
  return {
    postId: attributeAt(post, '[itemprop=postId]', 'content'),
    link: attributeAt(post, '.post-title a[href], a.timestamp-link', 'href'),
    title: textAt(post, '.post-title'),
    date: attributeAt(post, 'time.published', 'datetime') ?? attributeAt(post, 'abbr.published', 'title'),
    author: textAt(post, '.post-author .fn, .post-author [itemprop=name]'),
    labels: [...(post?.querySelectorAll('.post-labels a') ?? [])].map((label) => label.textContent ?? ''),
    isSummary: Boolean(post?.querySelector('.jump-link')),
  };
}

/** The posts of a saved Blogger page, which may be a post, a page or a listing. None if it is another platform's. */
export function bloggerEntries(document: Document, blogId: string | undefined, address: string | undefined): Entry[] {
  const hasTitle = once((post) => Boolean(post?.querySelector('.post-title')));
  const details = once(postDetails);
  const day = once((group) => dateAt(group, '.date-header'));
  const bodies = [...document.querySelectorAll('.post-body')].filter(
    (body) => blogId ?? (body.id.startsWith('post-body-') || hasTitle(body.closest('.hentry, .post'))),
  );
  const entries = bodies.map((body): Entry => {
    const post = body.closest('.post, .hentry, .post-outer') ?? body.parentElement;
    const { postId, link, title, date, ...rest } = details(post);
    const number = /\d{1,40}$/.exec(body.id)?.[0] ?? postId;
    const ownAddress =
      bodies.length === 1 && /\/(?:\d{4}\/\d\d|p)\/[^/]+\.html/.test(address ?? '') ? address : undefined;
    const url = ownAddress ?? link;
    const kind = /\/p\/[^/]+$/.test(url ?? '') ? 'page' : 'post';
    return {
      kind,
      id: number && blogId ? `${blogId}.${kind}-${number}` : undefined,
      title: title ?? (bodies.length === 1 ? textAt(document, '.post-title') : undefined),
      html: body.innerHTML,
      date: date ?? day(body.closest('.date-outer') ?? (bodies.length === 1 ? document : post)),
      url,
      ...rest,
    };
  });
  return entries.length === 1 ? [...entries, ...commentsOf(document)] : entries;
}
