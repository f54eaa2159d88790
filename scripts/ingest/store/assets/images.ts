import type { Image, Link, Parent } from 'mdast';
import { unescape } from 'node:querystring';
import { digestOf } from '../../../../src/helpers/digest.ts';
import type { Client } from '../../fetch/client.ts';
import type { Albums } from '../../files/albums.ts';
import { causeOf } from '../../files/problem.ts';
import { missingNote } from '../../markdown/notes.ts';
import type { Finding } from '../../model.ts';
import type { ContentFolder } from '../folder.ts';
import { findPicture, isData, isRemote, type Picture } from './image-bytes.ts';
import { safeName } from '../names.ts';

/** Where an image now is on the site, or why it is not. */
interface Outcome {
  path?: string;
  cause?: string;
}

const KEY_IN_NAME = /-([\da-f]{12})\.\w+$/;

/** A file is named after its old address, so that a later run finds it with no album and no network. */
const keyOf = (url: string): string => digestOf(url.replace(/^https?:/i, ''), 12);

function nameOf(url: string): string {
  const last = isData(url) ? '' : url.split(/[?#]/)[0]!.split('/').at(-1)!;
  // Newer Blogger addresses end in a long token, which is no name.
  const stem = /^(.{1,80})\.\w{3,4}$/.exec(unescape(unescape(last)))?.[1] ?? '';
  return `${safeName(stem, 'image')}-${keyOf(url)}`;
}

/** Brings the posts' images into `content/images`. */
export class ImageStore {
  readonly #folder: ContentFolder;
  readonly #find: (url: string, file?: string) => Promise<Picture | undefined>;
  readonly #stored: Map<string | undefined, string>;
  readonly #outcomes = new Map<string, Promise<Outcome>>();

  constructor(folder: ContentFolder, albums: Albums, client?: Client) {
    this.#folder = folder;
    this.#find = (url, file) => findPicture(url, albums.candidates(url, file), client);
    this.#stored = new Map(folder.list('images').map((file) => [KEY_IN_NAME.exec(file)?.[1], file]));
  }

  /** Points an image, or a link to one, at its stored file, and returns what there is to report. */
  async localise(image: Image | Link, parent: Parent): Promise<Finding[]> {
    const url = image.url.replace(/^\/\//, 'https://');
    const key = keyOf(url);
    if (!this.#outcomes.has(key)) this.#outcomes.set(key, this.#store(url, image.data?.file));
    const { path, cause } = await this.#outcomes.get(key)!;
    const subject = isData(url) ? `${url.slice(0, 30)}…` : url;
    if (path) {
      if ('url' in parent && parent.url === image.url) parent.url = path;
      image.url = path;
      return [{ kind: 'restored', code: 'image-stored', message: 'An image was saved with the content.', subject }];
    }
    if (image.type === 'link') return [];
    if (isRemote(url)) {
      const message = cause ? `An image stays on its old host: ${cause}.` : 'An image is still on its old host.';
      return [{ kind: 'missing', code: cause ? 'image-failed' : 'image-remote', message, subject }];
    }
    const note = missingNote(`Image missing${image.alt ? `: ${image.alt}` : ''}`);
    parent.children.splice(parent.children.indexOf(image), 1, ...note.children);
    const message = `An image is lost: ${cause ?? 'its file is not among the inputs'}.`;
    return [{ kind: 'missing', code: 'image-lost', message, subject }];
  }

  async #store(url: string, source?: string): Promise<Outcome> {
    const stored = this.#stored.get(keyOf(url));
    if (stored) return { path: `/${stored}` };
    let picture: Picture | undefined;
    try {
      picture = await this.#find(url, source);
    } catch (error) {
      return { cause: causeOf(error) };
    }
    if (!picture) return {};
    const file = `images/${nameOf(url)}.${picture.extension}`;
    this.#folder.write(file, picture.bytes);
    return { path: `/${file}` };
  }
}
