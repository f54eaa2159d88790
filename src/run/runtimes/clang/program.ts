import type { Job } from '../../model.ts';
import { joinSteps } from '../../script.ts';
import { INCLUDE } from './headers.ts';
import { mend } from './mend.ts';
import { isCpp, looseStatements, mainOf, parse } from './syntax.ts';

/** What goes around statements. */
export const MAIN = { above: 'int main(void) {', below: '}' };

const PREAMBLE = /^[ \t]*(?:#\s*include\s*<.*>|using namespace std;)/gm;
const FEATURE_MACRO = /^[ \t]*#\s*define\s+_\w+_SOURCE\b.*/gm;

/** A listing as a compiler can take it. Old compilers allowed `void main`, and C++ a `main` of no type. */
export function compilable(listing: string): string {
  return mend(listing)
    .replace(/\bvoid(?=\s+main\s*\()/, 'int ')
    .replace(/(?<!\bint\s*)^(?=[ \t]*main\s*\()/m, 'int ');
}

/** The listing with a `main` around its statements, if it has such, and `ending` last in it. Every line keeps its number. */
export function withMain(source: string, cpp: boolean, ending = ''): string {
  const [first] = looseStatements(parse(source, cpp), source, cpp);
  if (!first) return source;
  return `${source.slice(0, first.from)}${MAIN.above}${source.slice(first.from)}\n${ending}${MAIN.below}`;
}

/** The definitions of a listing that is included in another's program. Every line keeps its number. */
function withoutMain(source: string, cpp: boolean): string {
  const tree = parse(source, cpp);
  const main = mainOf(tree, source);
  if (!main) return source.slice(0, looseStatements(tree, source, cpp)[0]?.from);
  return source.slice(0, main.from) + source.slice(main.from, main.to).replace(/./g, '') + source.slice(main.to);
}

/** The job whose `main` is the listing that has the program's statements: the example, if there is one. */
export function asOneProgram({ between = [], example, ...job }: Job): Job {
  return example ? { ...job, before: [...job.before, job.main, ...between], main: example } : job;
}

/** All the code of a job. */
export function jobText({ before, main, files }: Job): string {
  return [...[...before, main].map(({ steps }) => joinSteps(steps)), ...Object.values(files)].join('\n');
}

/** Whether a job is compiled as C++. */
export function isCppJob({ language, main }: Job): boolean {
  return isCpp(language, joinSteps(main.steps));
}

/** The listings of a job as one text, of which `own` is the last. Each counts on the standard headers of all. */
export function translationUnit(job: Job, own: string, heading: (file: string) => string): string {
  const cpp = isCppJob(job);
  const included = job.before.map(({ file, steps }) => ({
    file,
    text: withoutMain(compilable(joinSteps(steps)), cpp),
  }));
  const supplied = (key: string) => job.supplied?.find((supply) => supply.key === key)?.above?.split('\n') ?? [];
  const all = [own, ...included.map(({ text }) => text), ...Object.values(job.files).map(mend)].join('\n');
  const isAlone = all === own && supplied('addedHeaders').length + supplied('addedOldNames').length === 0;
  const lines = new Set(
    [...(isAlone ? [] : (all.match(PREAMBLE) ?? [])), ...supplied('addedHeaders')].map((line) => line.trim()),
  );
  const isHeader = (line: string) => line.startsWith('#');
  return [
    ...(isAlone ? [] : (all.match(FEATURE_MACRO) ?? [])),
    ...[...lines].sort((a, b) => Number(isHeader(b)) - Number(isHeader(a))),
    ...supplied('addedOldNames'),
    ...[...included, { file: job.main.file, text: own }].map(({ file, text }) => heading(file) + text),
    '',
  ].join('\n');
}

/** The whole program with its own headers written out, for a service that takes one file. */
export function singleFile(job: Job): string {
  const waiting = new Map(Object.entries(job.files));
  const isStandard = (name: string) => !Object.hasOwn(job.files, name) && /^(?:std\w+|string|math|time)\.h$/.test(name);
  const inline = (text: string): string =>
    text.replace(INCLUDE, (line, sign: string, name: string) => {
      if (sign === '<' || isStandard(name)) return line;
      const header = waiting.get(name);
      waiting.delete(name);
      return header === undefined ? `// ${line}` : `// ${name}\n${inline(mend(header))}`;
    });
  const own = withMain(compilable(joinSteps(job.main.steps)), isCppJob(job));
  return inline(translationUnit(job, own, (file) => `\n// ${file}\n`)).trimStart();
}
