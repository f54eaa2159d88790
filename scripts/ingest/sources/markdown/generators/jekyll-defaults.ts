// Jekyll's `defaults` give a page the fields that it lacks, by its path and its collection.
import { Fields } from '../header.ts';
import { compilePathGlob, pathAndFolders, type Matcher } from './patterns.ts';

/** One entry of `defaults`. */
interface Rule {
  path: string;
  /** A collection, or `pages`. */
  type?: string;
  covers: Matcher;
  values: Fields;
}

/** Older versions named these in the singular. */
const OLD_TYPES = new Set(['page', 'post', 'draft']);

/** A path without a star is taken as the start of a path. A glob that is not valid may have been meant for any. */
function compileScope(scope: string): Matcher {
  if (!scope.includes('*')) return (path) => path.startsWith(scope);
  const matches = compilePathGlob(scope.replace(/\/$/, '').replaceAll('**/', '{**/,}'));
  return (path) => !matches || pathAndFolders(path).some(matches);
}

function readRule(entry: Fields, collectionsFolder: string): Rule {
  const written = entry.text('scope.path')?.replace(/^\.?\/?/, '') ?? '';
  const path = written.startsWith(collectionsFolder) ? written.slice(collectionsFolder.length) : written;
  const type = entry.text('scope.type');
  return {
    path,
    type: type && OLD_TYPES.has(type) ? `${type}s` : type,
    covers: compileScope(path),
    values: new Fields(entry.get('values')),
  };
}

/** A longer path overrules a shorter one, and a rule with a type one without. */
const byPrecedence = (a: Rule, b: Rule): number =>
  a.path.length - b.path.length || Number(a.type !== undefined) - Number(b.type !== undefined);

/** The defaults of one site. */
export class JekyllDefaults {
  readonly #rules: Rule[];

  constructor(settings: Fields, collectionsFolder: string) {
    const rules = settings.records('defaults').map((entry) => readRule(entry, collectionsFolder));
    this.#rules = rules.toSorted(byPrecedence);
  }

  /** A page's own fields, and the defaults for those that it lacks. */
  apply(path: string, collection: string, own: Fields): Fields {
    const inScope = this.#rules.filter(({ type = collection, covers }) => type === collection && covers(path));
    const defaults = inScope.flatMap(({ values }) => values.entries);
    return new Fields(Object.fromEntries([...defaults, ...own.entries]));
  }
}
