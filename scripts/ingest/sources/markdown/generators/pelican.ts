import { posix } from 'node:path';
import type { Fields } from '../header.ts';
import { CONTENT, dateParts, fillPattern, homePage } from '../site.ts';
import type { Generator, Page, Placing } from '../site.ts';
import { readPythonSettings } from './python-settings.ts';
import { isUnder, PelicanRules } from './rules/pelican.ts';

const SETTINGS_FILES = ['pelican.conf.py', 'pelicanconf.py', 'publishconf.py'];
/** What lies beside the articles where the site has no content folder. */
const MACHINERY = ['output', 'theme', 'themes', 'plugins'];
/** Letters that Unicode does not take apart, as Pelican spells them in ASCII. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  '–': '-',
  '—': '-',
};

/** Nothing for a text in another script, which Pelican transliterates by tables of its own. */
function slugOf(text = ''): string | undefined {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}|<[^<>]*>/gu, '')
    .replace(/[^ -~]/g, (letter) => LETTERS[letter] ?? letter);
  if (/(?![a-z])\p{L}/u.test(plain)) return undefined;
  return (
    plain
      .replace(/[^\w\s-]/g, '')
      .trim()
      .replace(/[-\s]+/g, '-') || undefined
  );
}

function place(settings: Fields, isPage: boolean, { path, fields, title, date }: Page): Omit<Placing, 'restrictions'> {
  const folder = settings.get('USE_FOLDER_AS_CATEGORY') === false || isPage ? undefined : path.split('/').at(-2);
  const category = fields.text('category') ?? folder;
  const byName = settings.text('SLUGIFY_SOURCE') === 'basename';
  const language = fields.text('lang');
  const values: Record<string, string | undefined> = {
    slug: fields.text('slug') ?? slugOf(byName ? posix.parse(path).name : title),
    category: slugOf(category ?? settings.text('DEFAULT_CATEGORY') ?? 'misc'),
    author: slugOf(fields.text('author') ?? settings.text('AUTHOR')),
    lang: language,
  };
  const valueOf = (token: string): string | undefined => {
    if (!token.startsWith('date:')) return values[token] ?? fields.text(token);
    return date && token.slice(5).replace(/%(-?\w)/g, (_, letter: string) => dateParts(date)[letter] ?? '');
  };
  const isTranslation = language !== undefined && language !== (settings.text('DEFAULT_LANG') ?? 'en');
  const setting = `${isPage ? 'PAGE' : 'ARTICLE'}${isTranslation ? '_LANG' : ''}_URL`;
  const usual = `${isPage ? 'pages/' : ''}{slug}${isTranslation ? '-{lang}' : ''}.html`;
  return {
    kind: isPage ? 'page' : 'post',
    address: fillPattern(fields.text('url', 'save_as') ?? settings.text(setting) ?? usual, /\{([^{}]+)\}/g, valueOf),
    labels: [...(fields.text('category') ? [category!] : []), ...fields.list('tags')],
  };
}

/** Pelican. */
export const pelican: Generator = {
  name: 'Pelican',
  config: /^(.*\/)(?:pelican\.?conf|publishconf)\.py$/,
  needs: /^\w+\.py$/,
  open(folder) {
    const python = readPythonSettings(folder.texts, SETTINGS_FILES);
    const { settings } = python;
    const rules = new PelicanRules(python);
    const named = [settings.text('PATH') ?? 'content', 'content'].map((name) => posix.join(name, '/'));
    const content = named.find((name) => [...folder.paths].some((path) => path.startsWith(name))) ?? '';
    const listed = (key: string, usual: string[]): string[] => (settings.get(key) ? settings.list(key) : usual);
    const pages = listed('PAGE_PATHS', [settings.text('PAGE_DIR') ?? 'pages']);
    const articles = listed('ARTICLE_PATHS', ['']);
    const isSource = (whole: string): boolean => {
      const path = whole.slice(content.length);
      if (!whole.startsWith(content) || !CONTENT.test(path)) return false;
      // Notebooks among the static files are what posts include.
      if (isUnder(path, listed('STATIC_PATHS', [])) && /\.(?:ipynb|html?)$/.test(path)) return false;
      return isUnder(path, pages) || (isUnder(path, articles) && (content !== '' || !isUnder(path, MACHINERY)));
    };
    const exclusion = (whole: string): string | undefined => {
      const path = whole.slice(content.length);
      return isSource(whole) ? rules.exclusion(path, isUnder(path, pages) ? 'PAGE' : 'ARTICLE') : undefined;
    };
    return {
      settings,
      served: [content],
      codeFolder: `${content}${settings.text('CODE_DIR') ?? 'code'}/`,
      blog: {
        title: settings.text('SITENAME'),
        tagline: settings.text('SITESUBTITLE'),
        author: settings.text('AUTHOR'),
        language: settings.text('DEFAULT_LANG'),
        timeZone: settings.text('TIMEZONE'),
        url: homePage(settings.text('SITEURL')),
      },
      publishes: (whole) => isSource(whole) && !exclusion(whole),
      exclusion,
      place(given) {
        const page = { ...given, path: given.path.slice(content.length) };
        const isPage = isUnder(page.path, pages);
        return {
          ...place(settings, isPage, page),
          restrictions: rules.restrictions(page, isPage ? 'PAGE' : 'ARTICLE'),
        };
      },
    };
  },
};
