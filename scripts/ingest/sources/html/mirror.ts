// How wget, HTTrack and the Wayback Machine's downloaders name the files of a site.
import { posix } from 'node:path';
import { decodePath, encodePath } from '../../../../src/helpers/url-path.ts';
import type { TextFile } from '../../model.ts';

const HOST = /^(?:[a-z\d-]+\.)+(?:com|org|net|edu|info|name|biz|dev|blog|app|[a-z]{2})(?:[:+]\d+)?$/;
const DATED_PATH = /\/(?:blog\/)?(?:19|20)\d\d\/[01]\d\/(?:[^/]+\/){0,2}[^/]+$/;
/** wget keeps a query in the file's name, after `@` on Windows, and may add `.html` or a number. */
const QUERY = /(?:\?|%3F|@(?=\w+=))(.*?)(?:\.html)?$/i;
/** The Wayback Machine's downloaders make a folder of it. */
const QUERY_FOLDER = /(\?[^/?]*)\/index\.html$/;
const NUMBERED = /(?<=\.html)(?:\.\d+)+(?:\.html)?$|(?<=[a-z])\.\d\.html$/;
/** Stands in for a host that no file names. */
const NO_HOST = 'http://mirror.invalid';

/** Whether a folder is named after a host. */
export const isHostName = (name: string): boolean => HOST.test(name) && name !== 'web.archive.org';

/** An address without what only chose a view of its page, such as `?m=1` or `?showComment=…`. */
export function plainAddress(address: string): string {
  const [path = '', query = ''] = address.replace(/#.*/, '').split('?');
  const number = /(?:^|&)((?:p|page_id|id)=\d+)/.exec(query)?.[1];
  return (
    path.replace(/\/index\.html?$/, '/').replace(/^(https?:\/\/[^/:]+):80\//, '$1/') + (number ? `?${number}` : '')
  );
}

/** The address that a file of a mirror was saved from: absolute, if a folder is named after the host. */
function addressOfFile(saved: string, root: string | undefined): string | undefined {
  const file = saved.replace(QUERY_FOLDER, '$1');
  const [, query] = QUERY.exec(posix.basename(file)) ?? [];
  const names = file
    .split('/')
    .map((name, at, all) => (at === all.length - 1 ? name.replace(QUERY, '').replace(NUMBERED, '') : name));
  const rootAt = root && file.startsWith(root) ? root.split('/').length - 2 : 0;
  const hostAt = names.slice(0, -1).findLastIndex(isHostName);
  const from = hostAt > 0 ? hostAt : rootAt;
  const path = from > 0 ? `/${names.slice(from + 1).join('/')}` : DATED_PATH.exec(names.join('/'))?.[0];
  const host = hostAt > 0 ? `http://${names[hostAt]!.replace(/[:+]\d+$/, '')}` : '';
  return path && plainAddress(`${host}${encodePath(path)}${query ? `?${decodePath(query)}` : ''}`);
}

/** Where a saved page was, and where its links and images lead. */
export class Whereabouts {
  /** The page's old address, absolute or from the root. */
  readonly address?: string;
  /** The address by which the mirror's other pages link to it. */
  readonly mirrored?: string;
  /** The file that each address which was resolved may be in. */
  readonly files = new Map<string, string>();
  readonly #file: TextFile;
  readonly #origin: string;

  /** `stated` holds the addresses that the page gives for itself, the most trusted first. */
  constructor(file: TextFile, stated: string[]) {
    this.#file = file;
    const absolute = stated.find((url) => /^https?:\/\//i.test(url));
    const own = file.path && !URL.canParse(file.path) ? addressOfFile(file.path, file.mirror) : undefined;
    this.#origin = URL.parse(absolute ?? own ?? '')?.origin ?? '';
    this.mirrored = own && this.#onHost(own.replace(/^http:\/\/[^/]+/, ''));
    this.address = absolute && plainAddress(absolute);
    const candidates = [this.address, ...stated.map((url) => this.resolve(url)), this.mirrored].filter(
      (url) => url !== undefined,
    );
    const known = candidates.filter((url) => /^(?:https?:\/)?\//.test(url)).map(plainAddress);
    // wget points a canonical link at whichever copy it saved first, which may be `?p=12`.
    this.address = known.find((url) => !url.includes('?')) ?? known[0];
  }

  /** The old address of a link or an image of the page. */
  resolve(href: string): string {
    const { path, mirror } = this.#file;
    if (/^(?:[a-z][\w+.-]*:|\/\/|#|$)/i.test(href) || href.includes('_files/')) return href;
    const [, target = '', anchor = ''] = /^([^#]*)(.*)$/s.exec(href)!;
    const isFromRoot = href.startsWith('/');
    const file = isFromRoot
      ? mirror && mirror + decodePath(target.slice(1))
      : path && posix.join(posix.dirname(path), decodePath(target));
    const base = this.address ?? this.mirrored;
    const inMirror = this.mirrored && file && !isFromRoot ? addressOfFile(file, mirror) : undefined;
    const served =
      base || isFromRoot
        ? URL.parse(target.replace(/%3F(.*?)(?:\.html)?$/i, '?$1'), URL.parse(base ?? '/', NO_HOST) ?? NO_HOST)?.href
        : undefined;
    const address = this.#onHost(inMirror ?? served?.replace(NO_HOST, '') ?? target);
    if (file) this.files.set(address, file);
    return address + anchor;
  }

  #onHost(address: string): string {
    return address.startsWith('/') ? this.#origin + address : address;
  }
}
