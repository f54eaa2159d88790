import { words } from '../../facts.ts';
import type { CodeBlock, Supply } from '../../model.ts';
import builtins from './builtins.json' with { type: 'json' };

/** The members that work in the sandbox, of each standard module that does. */
export type Modules = Map<string, Set<string>>;

/** Those of Python 3. */
export const MODULES: Modules = new Map(Object.entries(builtins.modules).map(([name, list]) => [name, words(list)]));

/** What two-builtins.py adds for Python 2. */
const OLD_MEMBERS = {
  ConfigParser: builtins.modules.configparser,
  Queue: builtins.modules.queue,
  StringIO: 'StringIO',
  cStringIO: 'StringIO',
  collections: builtins.modules['collections.abc'],
  itertools: 'izip imap ifilter ifilterfalse izip_longest',
  operator: 'div',
  string: 'letters lowercase uppercase maketrans',
  sys: 'maxint',
  time: 'clock',
  urlparse: builtins.modules['urllib.parse'],
};

/** Those of Python 2. */
export const OLD_MODULES: Modules = new Map([
  ...MODULES,
  ...Object.entries(OLD_MEMBERS).map(
    ([name, list]) => [name, words(list).union(MODULES.get(name) ?? new Set<string>())] as const,
  ),
]);

/** Names that stand for one member of the library, when a post calls them or derives from them. */
const WELL_KNOWN = {
  abc: 'ABC ABCMeta abstractmethod',
  collections: 'ChainMap Counter OrderedDict defaultdict deque namedtuple',
  contextlib: 'contextmanager suppress',
  copy: 'deepcopy',
  dataclasses: 'dataclass',
  datetime: 'date datetime timedelta',
  decimal: 'Decimal',
  enum: 'Enum IntEnum',
  fractions: 'Fraction',
  functools: 'lru_cache partial reduce total_ordering wraps',
  heapq: 'heapify heappop heappush',
  io: 'BytesIO StringIO',
  itertools: 'chain combinations groupby ifilter imap islice izip permutations takewhile dropwhile zip_longest',
  math: 'ceil cos floor sin sqrt',
  operator: 'attrgetter itemgetter methodcaller',
  pathlib: 'Path',
  pprint: 'pprint',
  random: 'randint randrange',
  typing: 'Any Callable Dict Iterable Iterator List NamedTuple Optional Sequence Tuple TypeVar Union',
};
const HOMES = new Map(
  Object.entries(WELL_KNOWN).flatMap(([module, list]) => [...words(list)].map((name) => [name, module])),
);

const STANDARD = words(builtins.standard);

/** Whether a module comes with Python, though it may not work in the sandbox. */
export function isStandard(module: string): boolean {
  return STANDARD.has(module.replace(/\..*/, ''));
}

/** Whether a standard module has a member, or a submodule, that works in the sandbox. */
export function provides(modules: Modules, module: string, member: string): boolean {
  return member.startsWith('__') || modules.has(`${module}.${member}`) || modules.get(module)!.has(member);
}

/** Whether some listing, which may not even parse, gives a name a meaning that is not the library's. */
function isTaken(name: string, home: string, siblings: CodeBlock[]): boolean {
  const taken = new RegExp(
    `(?:def|class|as) ${name}\\b|^[>. ]*${name} *=[^=]|from (?!${home} )\\S+ import .*\\b${name}\\b`,
    'm',
  );
  return siblings.some(({ code }) => taken.test(code));
}

/** The import that a listing must have meant by a free name. `members` are those that it takes from that name. */
export function importFor(
  name: string,
  members: string[],
  modules: Modules,
  siblings: CodeBlock[],
): Supply | undefined {
  const isModule =
    members.length > 0 && modules.has(name) && members.every((member) => provides(modules, name, member));
  const home = isModule ? name : HOMES.get(name);
  if (!home || !(isModule || provides(modules, home, name)) || isTaken(name, home, siblings)) return undefined;
  const inner = members.map((member) => `${name}.${member}`).find((path) => modules.has(path) && path !== 'os.path');
  return { key: 'addedImport', above: isModule ? `import ${inner ?? name}` : `from ${home} import ${name}` };
}
