import type { Language } from './model.ts';

/** SQL, run by PGlite. The prompts are those of psql. */
export const postgres: Language = {
  names: ['sql', 'postgresql', 'postgres', 'psql'],
  runtime: {
    id: 'postgres',
    name: 'PostgreSQL',
    mebibytes: 6,
    worker: 'postgres/worker.ts',
    files: () => import('./postgres/files.ts'),
  },
  extension: 'sql',
  prompt: /^\w+=\*?[#>](?: |$)/,
  continuation: /^\w+[-('$]\*?[#>](?: |$)/,
  terminator: ';',
  facts: () => import('./postgres/facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/sql')).pgSQL,
};
