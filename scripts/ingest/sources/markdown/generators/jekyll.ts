// Jekyll, and Octopress, which is Jekyll with its sources in a folder of their own.
import { posix } from 'node:path';
import { Fields } from '../header.ts';
import { CONTENT, dateParts, fillPattern, homePage, partName, readSettings, stemOf } from '../site.ts';
import type { Generator, Page, Placing } from '../site.ts';
import { JekyllDefaults } from './jekyll-defaults.ts';
import { JekyllRules, POSTS } from './rules/jekyll.ts';

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);
const DATE_TOKENS = {
  ...{ year: 'Y', short_year: 'y', month: 'm', i_month: '-m', short_month: 'b', long_month: 'B' },
  ...{ day: 'd', i_day: '-d', y_day: 'j', hour: 'H', minute: 'M', second: 'S' },
};
const OTHER_TOKENS = 'title slugified_categories slug name basename categories collection path output_ext'.split(' ');
const TOKEN = new RegExp(`:(${[...Object.keys(DATE_TOKENS), ...OTHER_TOKENS].join('|')}|[a-z_]+)`, 'g');

/** The pages that Reprint makes for itself. */
const OWN_PAGES = /^(?:index|404|500|search)\.\w+$/;

/** Jekyll's `pretty` slugs keep their capitals, and the signs that an address may hold. */
const prettySlug = (name: string): string =>
  name.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, '');
const plainSlug = (name: string): string => prettySlug(name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, ' '));

/** Names are parted by spaces, unless the author used commas. */
function namesIn(fields: Fields, one: string, many: string): string[] {
  const separator = fields.text(many)?.includes(',') ? /,/ : /\s+/;
  return [...fields.list(one, /\n/), ...fields.list(many, separator)];
}

/** What places the pages of one site. */
interface Configuration {
  root: string;
  settings: Fields;
  /** Unset for posts that come without their site. */
  isGiven: boolean;
  defaults: JekyllDefaults;
  rules: JekyllRules;
}

function place({ root, settings, isGiven, defaults, rules }: Configuration, page: Page): Placing {
  const { date } = page;
  const isLoosePost = !isGiven && page.fields.text('layout') !== 'page';
  // Other generators keep a post as `slug/index.md`.
  const stem = isLoosePost ? stemOf(root + page.path) : posix.parse(page.path).name;
  const collection = isLoosePost ? 'posts' : rules.collection(page.path);
  const path = collection === 'pages' ? page.path : page.path.slice(rules.collectionsFolder.length);
  const fields = defaults.apply(path, collection, page.fields);
  const folders = POSTS.test(path) ? path.split(POSTS)[0]!.split('/').filter(Boolean) : [];
  const categories = [...new Set([...folders, ...namesIn(fields, 'category', 'categories')])];
  const slug = fields.text('slug') ?? partName(stem).slug;
  const isInCollection = settings.get(`collections.${collection}`) !== undefined;
  const parts = dateParts(date);
  const values: Record<string, string> = {
    title: prettySlug(slug),
    slug: plainSlug(slug),
    name: plainSlug(stem),
    basename: stem,
    categories: categories.join('/').toLowerCase(),
    slugified_categories: categories.map(plainSlug).join('/'),
    collection,
    path: path.replace(/\.\w+$/, '').replace(isInCollection ? /^_[^/]+\// : /^/, ''),
    output_ext: '.html',
  };
  const valueOf = (name: string): string | undefined => values[name] ?? parts[DATE_TOKENS[name as 'year']];

  const style = settings.text('permalink') ?? 'date';
  const postPattern = STYLES.get(style) ?? style;
  const ending = postPattern.endsWith('/') ? '/' : /(?:\.html|:output_ext)$/.test(postPattern) ? '.html' : '';
  const pagePattern = `${isInCollection ? '/:collection' : ''}/:path${stem === 'index' ? '.html' : ending}`;
  const pattern = fields.text('permalink') ?? settings.text(`collections.${collection}.permalink`);
  const address = fillPattern(pattern ?? (collection === 'posts' ? postPattern : pagePattern), TOKEN, valueOf);
  const isPost = collection === 'posts' || (collection !== 'pages' && date !== undefined);
  return {
    kind: isPost ? 'post' : 'page',
    address: address?.startsWith('/_') ? undefined : address,
    labels: [...categories, ...namesIn(fields, 'tag', 'tags')],
    restrictions: rules.restrictions({ ...page, fields }, collection),
  };
}

/** Jekyll and Octopress. */
export const jekyll: Generator = {
  name: 'Jekyll',
  config: /^(.*\/)_config\.(?:ya?ml|toml)$/,
  owns: (paths) => paths.some((path) => POSTS.test(path)),
  open(folder) {
    const file = ['_config.yml', '_config.yaml', '_config.toml'].find((name) => folder.paths.has(name));
    const settings = readSettings(folder, file);
    const named = posix.join('/', settings.text('source', 'source_dir') ?? '', '/').slice(1);
    const source = [...folder.paths].some((path) => path.startsWith(named)) ? named : '';
    const isGiven = file !== undefined;
    const rules = new JekyllRules(settings, [...folder.paths], isGiven);
    const defaults = new JekyllDefaults(settings, rules.collectionsFolder);
    const configuration = { root: folder.root, settings, isGiven, rules, defaults };
    const destination = posix.join(settings.text('destination') ?? '_site', '/');
    const isSource = (whole: string): boolean => {
      const path = whole.slice(source.length);
      if (!whole.startsWith(source) || whole.startsWith(destination)) return false;
      return CONTENT.test(path) && !OWN_PAGES.test(path) && !rules.isSpecial(path);
    };
    const exclusion = (whole: string): string | undefined =>
      isSource(whole) ? rules.exclusion(whole.slice(source.length)) : undefined;
    const host =
      settings.text('url', 'production_url') ?? `https://${folder.texts.get(`${source}CNAME`)?.trim() ?? ''}`;
    return {
      settings,
      served: [source],
      codeFolder: `${source}${settings.text('code_dir') ?? 'downloads/code'}/`,
      blog: {
        title: settings.text('title', 'name'),
        tagline: settings.text('subtitle', 'tagline', 'description'),
        author: settings.text('author.name', 'author', 'owner.name'),
        language: settings.text('lang', 'locale'),
        timeZone: settings.text('timezone'),
        url: homePage(host, settings.text('baseurl', 'root')),
      },
      publishes: (whole) => isSource(whole) && !exclusion(whole),
      exclusion,
      place: (page) => place(configuration, { ...page, path: page.path.slice(source.length) }),
    };
  },
};
