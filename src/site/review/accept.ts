import { join } from 'node:path';
import { readVerdicts, VERDICTS_FILE } from '../../format/marks.ts';
import { ACCEPTED_FILE, parseAccepted } from '../../format/review.ts';
import { writeWhole } from '../../helpers/files.ts';
import { readLedger, type Item } from './list.ts';

const refuse = (status: number, message: string): Response =>
  new Response(`${message}\n`, { status, headers: { 'Content-Type': 'text/plain' } });

/** Any page on the web can post a form to this machine, but none can choose the `Origin` that the browser sends with it. */
function isSameOrigin({ headers, url }: Request): boolean {
  return (
    headers.get('Origin') === new URL(url).origin && (headers.get('Sec-Fetch-Site') ?? 'same-origin') === 'same-origin'
  );
}

/** The ids that a form sends under the name of a button. */
type Choices = Record<'accept' | 'dismiss' | 'reopen', Set<string>>;

function acceptedLines(contentDir: string, items: Item[], choices: Choices): string[] {
  const accepted = parseAccepted(readLedger(contentDir, ACCEPTED_FILE));
  for (const { id } of items) if (choices.accept.has(id)) accepted.add(id);
  return [...accepted.difference(choices.reopen)];
}

function verdictLines(contentDir: string, marks: Item[], choices: Choices): string[] {
  const verdicts = readVerdicts(contentDir);
  for (const { id } of marks) {
    if (choices.accept.has(id)) verdicts.set(id, 'accepted');
    if (choices.dismiss.has(id)) verdicts.set(id, 'dismissed');
    if (choices.reopen.has(id)) verdicts.delete(id);
  }
  return [...verdicts].map(([id, verdict]) => `${id} ${verdict}`);
}

/** Writes one of the ledger's files whole, and only if it changes. */
function writeLines(contentDir: string, name: string, lines: string[]): void {
  const text = lines
    .map((line) => `${line}\n`)
    .sort()
    .join('');
  if (text === readLedger(contentDir, name)) return;
  writeWhole(join(contentDir, name), text);
}

/** Accepts, dismisses or reopens those of `items` that a form names. Returns an answer only to refuse. */
export async function applyForm(request: Request, contentDir: string, items: Item[]): Promise<Response | undefined> {
  if (!isSameOrigin(request)) return refuse(403, 'Only the review page itself may accept an item.');
  const form = await request.formData().catch(() => undefined);
  if (!form) return refuse(400, 'The request holds no form.');
  const named = (name: string): Set<string> => parseAccepted(form.getAll(name).join(' '));
  const choices = { accept: named('accept'), dismiss: named('dismiss'), reopen: named('reopen') };
  const marks = items.filter(({ mark }) => mark);
  const others = items.filter(({ mark }) => !mark);
  try {
    writeLines(contentDir, ACCEPTED_FILE, acceptedLines(contentDir, others, choices));
    writeLines(contentDir, VERDICTS_FILE, verdictLines(contentDir, marks, choices));
  } catch (error) {
    return refuse(500, `The choice cannot be saved: ${(error as Error).message}.`);
  }
}
