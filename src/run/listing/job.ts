import type { Job, Plan, Script } from '../model.ts';
import { languageNamed } from '../runtimes/index.ts';
import type { Language } from '../runtimes/model.ts';
import { readShellRun } from './shell.ts';
import { joinSteps, readSteps } from './steps.ts';

/** What a block holds: a script, and in a shell transcript the files beside it. */
export function readListing(text: string, language: Language, name?: string): Script & Pick<Job, 'files'> {
  const shell = readShellRun(text);
  const file = shell?.file ?? name ?? `main.${language.extension}`;
  return { file, steps: readSteps(shell?.code ?? text, language), files: shell?.files ?? {} };
}

/** Turns a plan into a job, from the texts that the blocks have now, which the reader may have edited. */
export function makeJob(plan: Plan, text: string, textOf: (block: number) => string): Job {
  const language = languageNamed(plan.language)!;
  const { files, ...main } = readListing(text, language, plan.file);
  const before: Script[] = [];
  for (const { block, file } of plan.needs ?? []) {
    const { files: shown, ...script } = readListing(
      textOf(block),
      language,
      `listing-${block + 1}.${language.extension}`,
    );
    for (const [name, content] of Object.entries(shown)) files[name] ??= content;
    const isData = file !== undefined && !/\.(?:h|hh|hpp)$/.test(file) && !file.endsWith(`.${language.extension}`);
    if (file) files[file] = `${isData ? textOf(block) : joinSteps(script.steps)}\n`;
    else before.push(script);
  }
  return { language: plan.language, before, main, files, stdin: plan.stdin ?? '' };
}
