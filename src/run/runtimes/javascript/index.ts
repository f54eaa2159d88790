import type { Language } from '../../language.ts';

/** JavaScript, run by the browser's own engine. The prompt is Node's. */
export const javascript: Language = {
  names: ['javascript', 'js', 'mjs', 'jsx'],
  runtime: { id: 'javascript', name: 'JavaScript', mebibytes: 0, worker: 'javascript/worker.ts' },
  extension: 'js',
  command: /^node(?:js)?$/,
  prompt: /^(?:js)?> /,
  continuation: /^\.{3,} /,
  terminator: ';',
  comment: '//',
  facts: () => import('./facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/javascript')).javascript,
};
