// The layouts in which browsers save a page, and wget and its kin a site.
import { existsSync } from 'node:fs';
import { foldersAbove } from './names.ts';

/** How browsers end the name of the folder beside a saved page. */
const PAGE_FOLDER_ENDS = ['_files', '_fichiers', '-Dateien', '_archivos', '_arquivos', '_bestanden', '_pliki', '_file'];
const PAGE_FOLDER = new RegExp(`^(.*)(${PAGE_FOLDER_ENDS.join('|')})/`);
/** `/wp-json/wp/v2/posts/12`. An export may lie among the uploads. */
const WORDPRESS_MACHINERY = /\/wp-(json|includes|content|admin)\/(?!.*\.xml$)/;
/** `/knots/feed/index.html`: a view of a post, and no page of its own. */
const VIEW_OF_POST = /\/(?:feed|amp|embed|comment-page-\d+)\/index\.html$/;

/** Whether a file only serves a saved page or site. `paths` holds all the files found. */
export function servesSavedPage(path: string, paths: ReadonlySet<string>): boolean {
  if (WORDPRESS_MACHINERY.test(path)) return true;
  const page = PAGE_FOLDER.exec(path)?.[1];
  return page !== undefined && (paths.has(`${page}.html`) || paths.has(`${page}.htm`));
}

/** The folders that may be a mirror's root: they have a home page, and other pages. A month or a post has an index too. */
export function mirrorRoots(paths: ReadonlySet<string>): Set<string> {
  const pages = [...paths].filter((path) => /\.html?$/.test(path) && !VIEW_OF_POST.test(path));
  const withOthers = pages.flatMap((page) => foldersAbove(page).filter((folder) => page !== `${folder}index.html`));
  // HTTrack puts a page of its own above the sites that it saves.
  const isRoot = (folder: string): boolean =>
    paths.has(`${folder}index.html`) && !paths.has(`${folder}hts-log.txt`) && !/\/\d{2,4}\/$/.test(folder);
  return new Set([...new Set(withOthers)].filter(isRoot));
}

/** The folder of a saved page's images, if the input is such a page and has one. */
export function pageFolders(input: string): string[] {
  const page = /^(.*)\.html?$/.exec(input)?.[1];
  return page ? PAGE_FOLDER_ENDS.map((end) => page + end).filter(existsSync) : [];
}
