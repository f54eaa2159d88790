import type { Language } from '../../language.ts';

const worker = 'clang/worker.ts';
const facts: Language['facts'] = () => import('./facts.ts');
const shared = { comment: '//', compiled: true, facts };

/** C, compiled by clang. */
export const c: Language = {
  names: ['c'],
  runtime: { id: 'c', name: 'C', mebibytes: 25, hasInput: true, worker, files: () => import('./files.ts') },
  extension: 'c',
  command: /^(?:g?cc|clang)$/,
  ...shared,
  mode: async () => (await import('@codemirror/legacy-modes/mode/clike')).c,
};

/** C++, which takes the files of C. */
export const cpp: Language = {
  names: ['cpp', 'c++'],
  runtime: {
    id: 'cpp',
    name: 'C++',
    mebibytes: 25,
    hasInput: true,
    worker,
    files: () => import('./files.ts'),
  },
  extension: 'cpp',
  command: /^(?:g|c|clang)\+\+$/,
  ...shared,
  mode: async () => (await import('@codemirror/legacy-modes/mode/clike')).cpp,
};
