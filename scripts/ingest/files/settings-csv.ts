import { parse } from 'csv-parse/sync';
import { InputError } from '../input-error.ts';
import type { Blog } from '../model.ts';

function ifValid(value: string | undefined, check: (value: string) => unknown): string | undefined {
  try {
    return value && check(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function rowOf(text: string): Map<string, string> {
  // A spreadsheet may have changed the delimiter, and put lines above the header.
  const header = /^.*blog_name.*$/im.exec(text.slice(0, 100_000));
  if (!header) throw new InputError('it has no column blog_name');
  const delimiter = /[,;\t|]/.exec(header[0])?.[0] ?? ',';
  try {
    const options = { delimiter, trim: true, relax_quotes: true, relax_column_count: true, to: 2 };
    const [names = [], values = []] = parse(text.slice(header.index), {
      ...options,
      skip_records_with_empty_values: true,
    });
    return new Map(names.map((name, column) => [name.toLowerCase(), values[column] ?? '']));
  } catch (error) {
    throw new InputError((error as Error).message);
  }
}

/** A blog on a domain of its own keeps its former subdomain in the settings, which name the domain only by chance. */
function homePage(row: Map<string, string>): string | undefined {
  const name = ifValid(row.get('blog_subdomain'), (text) => /^[\w.-]+$/.test(text));
  if (name?.includes('.')) return `https://${name}/`;
  if ((row.get('blog_publishing_mode') || 'BLOGSPOT') === 'BLOGSPOT') return name && `https://${name}.blogspot.com/`;
  return /^Sitemap: *(https?:\/\/[\w.-]+\/)/im.exec(row.get('blog_custom_robots_txt') ?? '')?.[1];
}

/** Reads Takeout's settings.csv. Only the columns named here are taken: others hold private e-mail addresses. */
export function readSettings(text: string): Blog {
  const row = rowOf(text);
  const blog: Blog = {
    title: row.get('blog_name'),
    tagline: row.get('blog_description'),
    url: homePage(row),
    language: ifValid(row.get('blog_locale')?.replaceAll('_', '-'), Intl.getCanonicalLocales),
    timeZone: ifValid(row.get('blog_time_zone'), (timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
    readAccess: row.get('blog_read_access_mode'),
  };
  return Object.fromEntries(Object.entries(blog).filter(([, value]) => value));
}
