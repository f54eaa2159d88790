import { compileTypeScript } from './typescript.ts';
import { scriptAnalyser } from './facts.ts';

/** Finds what a TypeScript listing defines and uses, from the JavaScript that it compiles to. */
export const analyse = scriptAnalyser(compileTypeScript);
