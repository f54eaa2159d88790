// Which files of its content folder Hugo reads.
import { posix } from 'node:path';
import type { Fields } from '../../header.ts';
import { compilePathGlob, compileRegex, pathAndFolders, PatternList, type Matcher } from '../patterns.ts';

/** `^/home/ann/blog` in `^/home/ann/blog/content/notes`: where the site once lay. */
const FORMER_ROOT = /^\^?\/.*?(?=\/content\/)/;
const NEGATION = '! ';

/** A folder that `module.mounts` puts into the content, and the files that it takes from it. */
interface Mount {
  source: string;
  included?: PatternList;
  excluded: PatternList;
}

/** Hugo matches `ignoreFiles` against absolute paths. */
const compileIgnored = (pattern: string): Matcher | undefined => compileRegex(pattern.replace(FORMER_ROOT, ''));
const compileMounted = (glob: string): Matcher | undefined => compilePathGlob(posix.join('/', glob.toLowerCase()));
/** A comma in a pattern parts nothing. */
const patterns = (fields: Fields, key: string): string[] => fields.list(key, /\n/);

function readMount(mount: Fields): Mount {
  const files = patterns(mount, 'files');
  const negated = files.filter((glob) => glob.startsWith(NEGATION)).map((glob) => glob.slice(NEGATION.length));
  const included = [...patterns(mount, 'includeFiles'), ...files.filter((glob) => !glob.startsWith(NEGATION))];
  return {
    source: posix.join('/', mount.text('source') ?? '', '/'),
    included: included.length > 0 ? new PatternList(included, compileMounted) : undefined,
    excluded: new PatternList([...patterns(mount, 'excludeFiles'), ...negated], compileMounted),
  };
}

function isMounted(path: string, { source, included, excluded }: Mount): boolean {
  if (!`/${path}/`.startsWith(source)) return false;
  const below = `/${path}`.slice(source.length).toLowerCase();
  if (excluded.find(...pathAndFolders(below).map((each) => `/${each}`))) return false;
  return !included || included.find(`/${below}`) !== undefined;
}

/** The settings by which one site leaves files out. Paths are from its root. */
export class HugoFiles {
  readonly #ignored: PatternList;
  readonly #mounts: Mount[];
  /** The settings that may have been meant to leave out any file. */
  readonly notUnderstood: string[];

  constructor(settings: Fields) {
    this.#ignored = new PatternList(patterns(settings, 'ignoreFiles'), compileIgnored);
    this.#mounts = settings
      .records('module.mounts')
      .filter((mount) => mount.text('target')?.split('/')[0] === 'content')
      .map(readMount);
    this.notUnderstood = [
      ...this.#ignored.invalid.map((pattern) => `ignoreFiles: ${pattern}`),
      ...this.#mounts.flatMap(({ excluded }) => excluded.invalid).map((glob) => `module.mounts: ${glob}`),
    ];
  }

  /** The setting by which Hugo did not read a file. */
  exclusion(path: string): string | undefined {
    const pattern = this.#ignored.find(...pathAndFolders(path).map((each) => `/${each}`));
    if (pattern) return `ignoreFiles: ${pattern}`;
    const isLeftOut = this.#mounts.length > 0 && !this.#mounts.some((mount) => isMounted(path, mount));
    return isLeftOut ? 'module.mounts' : undefined;
  }
}
