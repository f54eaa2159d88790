import type { Language } from '../../language.ts';

/** TypeScript, whose types Sucrase removes without checking them. */
export const typescript: Language = {
  names: ['typescript', 'ts', 'tsx'],
  runtime: { id: 'typescript', name: 'TypeScript', mebibytes: 0, compiler: 'sucrase', worker: 'typescript/worker.ts' },
  extension: 'ts',
  command: /^(?:tsx|ts-node)$/,
  comment: '//',
  facts: () => import('./facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/javascript')).typescript,
};
