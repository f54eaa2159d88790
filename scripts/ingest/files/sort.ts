// Sorts the files of the inputs by their names and places, before any is read for posts.
import { posix } from 'node:path';
import { stemOf } from '../sources/markdown/site.ts';
import { opensAsFeedOrPage } from '../sources/index.ts';
import type { InputFile, Refusal } from './model.ts';
import {
  hasDatedName,
  isInPostsFolder,
  isNotes,
  isReadableName,
  isSiteCode,
  isSurelyNotes,
  isUnreadMarkup,
} from './names.ts';
import { findDownloads, type Download } from './platforms.ts';
import { causeOf } from './problem.ts';
import { servesSavedPage } from './saved-pages.ts';
import type { Sites } from './sites.ts';
import { takeoutRoots, takeoutSkipReason } from './takeout.ts';

const NOTES = 'notes on the folder, by its name';
const SITE_CODE = 'a template, component, script or style sheet';

/** `blog/knots.Rmd` and the `blog/knots.html` that was made from it have the same key. */
const postKey = (path: string): string => (hasDatedName(path) ? stemOf(path) : path.replace(/\.\w+$/, ''));

/** Says of each file of the inputs whether it is to be read. */
export class Sorter {
  readonly #paths: Set<string>;
  readonly #sites: Sites;
  readonly #takeoutRoots: string[];
  readonly #downloads: Map<string, Download>;
  readonly #readablePosts: Set<string>;

  constructor(paths: string[], sites: Sites) {
    this.#paths = new Set(paths);
    this.#sites = sites;
    this.#takeoutRoots = takeoutRoots(paths);
    this.#downloads = findDownloads(paths.filter((path) => !sites.folderOf.get(path)?.generator));
    this.#readablePosts = new Set(paths.filter(isReadableName).map(postKey));
  }

  /** Why a file is not read for posts, if it is not. */
  async refusal(file: InputFile): Promise<Refusal | undefined> {
    const { path } = file;
    if (this.#sites.folderOf.get(path)?.generator) return undefined;
    if (file.named) return this.#refusalOfNamed(path);
    const byLayout = this.#unreadPost(path) ?? this.#sites.others.get(path) ?? this.#inDownload(path);
    if (byLayout) return byLayout;
    try {
      const message = await this.#reasonByName(file);
      return message === undefined ? undefined : { file: path, message };
    } catch (error) {
      return { file: path, message: causeOf(error), fails: true, holdsPosts: true };
    }
  }

  /** A shell's `*` names the README and the site's scripts with all the rest. */
  #refusalOfNamed(path: string): Refusal | undefined {
    const isAlone = this.#paths.size === 1;
    if (isSiteCode(path)) return { file: path, message: SITE_CODE, fails: isAlone };
    return isSurelyNotes(path) && !isAlone ? { file: path, message: NOTES } : undefined;
  }

  #unreadPost(path: string): Refusal | undefined {
    if (!isUnreadMarkup(path) || !isInPostsFolder(path) || this.#readablePosts.has(postKey(path))) return undefined;
    // Any folder may be called `blog`, and a site's theme may have sample posts.
    const isSurelyPost = hasDatedName(path) || (/\/_?posts\//.test(path) && !this.#sites.others.has(path));
    if (!isSurelyPost || isNotes(path)) return undefined;
    const advice = 'convert it to Markdown, or give the page that was built from it';
    return { file: path, message: `a post whose markup (${posix.extname(path)}) is not read: ${advice}`, fails: true };
  }

  #inDownload(path: string): Refusal | undefined {
    const download = this.#downloads.get(path);
    if (download) return { file: download.root, message: download.message, fails: !download.isRead };
    const message = this.#takeoutRoots.some((root) => path.startsWith(root)) && takeoutSkipReason(path);
    return message ? { file: path, message } : undefined;
  }

  async #reasonByName(file: InputFile): Promise<string | undefined> {
    const { path } = file;
    if (isSiteCode(path)) return SITE_CODE;
    if (isNotes(path)) return NOTES;
    if (servesSavedPage(path, this.#paths)) return 'part of a saved page or site, but no page';
    if (isReadableName(path)) return undefined;
    // A feed or a saved page may have any name.
    const start = (await file.readStart()).toString().replace(/[\0\ufeff\ufffd]/g, '');
    return opensAsFeedOrPage(start) ? undefined : 'no page, feed or export; to read it as a text, name it as an input';
  }
}
