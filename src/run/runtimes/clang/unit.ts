import { joinSteps } from '../../listing/steps.ts';
import type { Job } from '../../model.ts';

/** Matches an `#include` of a header of the program's own, and captures its name. */
export const OWN_HEADER = /^[ \t]*#\s*include\s*"([^"\n]+)".*$/gm;

/** GCC's header that includes every other, which contest programs use. */
export const ALL_HEADERS = 'bits/stdc++.h';

const PREAMBLE = /^[ \t]*(?:#\s*include\s*<.*>|using namespace std;)/gm;

/** The blocks of a job as one text. Included ones count on the standard headers of the program, so those go first. */
export function translationUnit(
  { before, main }: Job,
  heading = (file: string) => `#line 1 ${JSON.stringify(file)}\n`,
): string {
  const preamble = before.length > 0 ? (joinSteps(main.steps).match(PREAMBLE) ?? []) : [];
  return (
    [...preamble, ...[...before, main].map(({ file, steps }) => heading(file) + joinSteps(steps))].join('\n') + '\n'
  );
}

/** The same with the program's own headers written out, for a service that takes one file. */
export function singleFile(job: Job): string {
  const waiting = new Map(Object.entries(job.files));
  const inline = (text: string): string =>
    text.replace(OWN_HEADER, (_, name: string) => {
      const header = waiting.get(name) ?? '';
      waiting.delete(name);
      return inline(header);
    });
  return inline(translationUnit(job, () => ''));
}
