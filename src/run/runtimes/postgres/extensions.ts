/** The extensions that ship, each with a pattern for the functions and types that it adds. */
export const EXTENSIONS: Record<string, RegExp> = {
  'uuid-ossp': /^uuid_/,
  citext: /^citext$/,
  hstore: /^(?:hstore|[as]keys|[as]vals|each|exist|slice)/,
  ltree: /^(?:ltree|lquery|subpath|nlevel|lca)/,
  pg_trgm: /similarity$|trgm/,
  tablefunc: /^(?:crosstab|connectby|normal_rand)/,
  fuzzystrmatch: /^(?:levenshtein|soundex|d?metaphone|difference)/,
  btree_gist: /^gist_/,
};
