import { isHidden, listFiles } from '../helpers/files.ts';
import { nameSome } from '../helpers/name-some.ts';

/** Folders whose files are inputs, downloads or attachments, whatever their names. */
const NOT_ENTRIES = /^(?:archive|sample|gists|images|files|node_modules)$/;

const RULES: [RegExp, string][] = [
  [/^(?!site\.yaml$)(?:[Ss]ite|_?config|settings)\.(?:ya?ml|toml|json)(?:\.txt)?$/, 'settings are read from site.yaml'],
  [/^public\//, 'public/ belongs beside the content folder, not in it'],
  [/\.mdx$/i, 'MDX is not read; save it as Markdown, ending in .md'],
  [
    /^(?:posts|pages)\/.*\.(?:mdown|mkdn?|md\.txt|rst|adoc|org|textile)$/i,
    'only files that end in .md or .markdown are read',
  ],
  [
    /^(?!posts\/|pages\/|(?:README|LICENSE)\.md$).*\.(?:md|markdown|MD)$/,
    'Markdown is read only from posts/ and pages/',
  ],
];

/** Warnings of files in a content folder that look meant for the site, but are not used. */
export function unusedFiles(contentDir: string): string[] {
  const files = listFiles(contentDir, (path) => isHidden(path) || NOT_ENTRIES.test(path));
  const byCause = Map.groupBy(files, (file) => RULES.find(([pattern]) => pattern.test(file))?.[1]);
  return [...byCause].flatMap(([cause, found]) => (cause ? `${nameSome(found)}: not used, as ${cause}.` : []));
}
