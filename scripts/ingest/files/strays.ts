const CLUTTER = /^(\..*|__MACOSX|node_modules|Thumbs\.db|desktop\.ini|Icon\r|~\$.*|.*[:.]Zone\.Identifier)$/i;
const IMAGE = /\.(png|jpe?g|gif|webp|avif|bmp|ico|svg|heic|tiff?)$/i;
const WEB_ASSET = /\.(css|m?js|js\.download|map|woff2?|ttf|otf|eot|swf|mp[34]|m4[av]|mov|avi|webm|ogg|wav)$/i;
/** What browsers call the folder beside a saved page. */
const PAGE_FOLDER = /^(.*)[_-](files|fichiers|Dateien|archivos|arquivos|bestanden|pliki|file)$/;

/** Whether a file or folder is one that systems leave about, not worth a word in the report. */
export function isClutter(name: string): boolean {
  return CLUTTER.test(name);
}

/** Whether a file found in a folder is set aside for the posts that may show it. */
export function isImageName(path: string): boolean {
  return IMAGE.test(path);
}

/** Why a file found in a folder is not read for posts, if it is not. `paths` holds all the files found. */
export function strayReason(path: string, paths: ReadonlySet<string>): string | undefined {
  if (WEB_ASSET.test(path)) return 'a style sheet, script, font or recording';
  const page = PAGE_FOLDER.exec(path.slice(0, path.lastIndexOf('/')))?.[1];
  if (page && (paths.has(`${page}.html`) || paths.has(`${page}.htm`))) return 'part of a saved page';
  return undefined;
}
