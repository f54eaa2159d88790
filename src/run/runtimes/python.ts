import type { Language } from './model.ts';

/** Python 3, run by Pyodide. The prompts are those of its console and of IPython. */
export const python: Language = {
  names: ['python', 'py', 'pycon'],
  runtime: {
    id: 'python',
    name: 'Python',
    mebibytes: 6,
    hasInput: true,
    worker: 'python/worker.ts',
    files: () => import('./python/files.ts'),
  },
  extension: 'py',
  command: /^python[\d.]*$/,
  prompt: /^ *(?:>>> ?|In \[\d+\]: ?)/,
  continuation: /^ *\.\.\.:?(?: |$)/,
  offside: true,
  facts: () => import('./python/facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/python')).python,
};
