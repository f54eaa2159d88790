import type { Language } from '../../language.ts';
import { readSql } from '../sql/read.ts';

/** SQL in a post about SQLite, run by sql.js. */
export const sqlite: Language = {
  names: ['sqlite', 'sqlite3'],
  dialectOf: 'sql',
  runtime: {
    id: 'sqlite',
    name: 'SQLite',
    version: '3',
    mebibytes: 0.4,
    worker: 'sqlite/worker.ts',
    files: () => import('./files.ts'),
  },
  extension: 'sql',
  prompt: /^sqlite>(?: |$)/,
  read: readSql,
  facts: () => import('./facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/sql')).sqlite,
};
