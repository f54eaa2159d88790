import type { Language } from './model.ts';

/** TypeScript, whose types Sucrase removes without checking them. */
export const typescript: Language = {
  names: ['typescript', 'ts'],
  runtime: { id: 'typescript', name: 'TypeScript', mebibytes: 0, worker: 'javascript/typescript-worker.ts' },
  extension: 'ts',
  command: /^(?:tsx|ts-node)$/,
  facts: () => import('./javascript/typescript-facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/javascript')).typescript,
};
