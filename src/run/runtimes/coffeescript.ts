import type { Language } from './model.ts';

/** CoffeeScript, compiled in the sandbox by its own compiler. */
export const coffeescript: Language = {
  names: ['coffee', 'coffeescript'],
  runtime: { id: 'coffeescript', name: 'CoffeeScript', mebibytes: 0, worker: 'javascript/coffeescript-worker.ts' },
  extension: 'coffee',
  command: /^coffee$/,
  prompt: /^coffee> /,
  facts: () => import('./javascript/coffeescript-facts.ts'),
  mode: async () => (await import('@codemirror/legacy-modes/mode/coffeescript')).coffeeScript,
};
