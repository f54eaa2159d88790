import type { Language } from '../../language.ts';

/** CoffeeScript, compiled in the sandbox by its own compiler. */
export const coffeescript: Language = {
  names: ['coffee', 'coffeescript'],
  runtime: {
    id: 'coffeescript',
    name: 'CoffeeScript',
    mebibytes: 0,
    compiler: 'coffeescript',
    worker: 'coffeescript/worker.ts',
  },
  extension: 'coffee',
  command: /^coffee$/,
  prompt: /^coffee> /,
  comment: '#',
  facts: () => import('./facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/coffeescript')).coffeeScript,
};
