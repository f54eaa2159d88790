import { compileCoffeeScript } from './coffeescript.ts';
import { scriptAnalyser } from './facts.ts';

/** Finds what a CoffeeScript listing defines and uses, from the JavaScript that it compiles to. */
export const analyse = scriptAnalyser(compileCoffeeScript);
