import { judge, type Case, type Status } from '../../src/run/record/judge.ts';
import { runtimeFor } from '../../src/run/record/runtime.ts';
import type { Difference } from '../../src/run/sandbox/chance.ts';
import type { Outcome, Output } from '../../src/run/sandbox/protocol.ts';
import { outputText, runtimeName, speaker } from '../../src/run/sandbox/speech.ts';
import type { Job } from '../../src/run/model.ts';
import { ENGLISH } from '../../src/run/words.ts';
import type { Post } from './posts.ts';

/** A line of `--json`: what came of one block. */
export interface Verdict {
  file: string;
  /** The line of the opening fence. */
  line: number;
  title: string;
  language: string;
  status: Status;
  error?: string;
  output: string;
  /** Set when the post states a value and today's is another. */
  differs?: true;
  differences?: Difference[];
  /** What was added to the code or changed in it, a sentence each. */
  supplied?: string[];
}

/** A block, and a run of it whose differences are known not to be chance. */
export interface Checked extends Case, Pick<Post, 'file' | 'title'> {
  run: Outcome & { outputs: Output[]; differences: Difference[] };
}

const speak = speaker(ENGLISH);

/** The output of a job as text in English. A table has a line for each row. */
export function spellOutputs(outputs: Output[], job: Job): string {
  return outputs.map((output) => outputText(speak, output, runtimeFor(job), ' | ')).join('');
}

function spellSupplies(job: Job): string[] | undefined {
  return job.supplied?.map(({ key, values, above, below }) => {
    const sentence = speak(key, { ...values, runtime: runtimeName(runtimeFor(job)) });
    const code = [above, below].filter(Boolean).join(' … ');
    return code ? `${sentence}: ${code}` : sentence;
  });
}

/** What the report says of a block. */
export function makeVerdict(checked: Checked): Verdict {
  const { file, title, block, job, run } = checked;
  const { status, error } = judge(run, checked);
  return {
    file,
    line: block.line,
    title,
    language: job.language,
    status,
    error,
    output: spellOutputs(run.outputs, job),
    ...(run.differences.length > 0 && { differs: true, differences: run.differences }),
    supplied: spellSupplies(job),
  };
}
