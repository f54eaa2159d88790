// What a run takes from outside its listing: other listings, and whatever was supplied.
import type { Language } from '../language.ts';
import type { Need, Plan, Supply } from '../model.ts';
import { runtimeName } from '../sandbox/speech.ts';
import { codeOf, element, figureOf } from './dom.ts';
import { listOf, speak } from './speak.ts';

const MOST_NAMES = 4;

/** Added code up to this many lines long shows without being asked for. */
const MOST_OPEN_LINES = 3;

const shortened = (names: string[]) =>
  names.length > MOST_NAMES ? `${names.slice(0, MOST_NAMES).join(', ')}, …` : listOf(names);

/** What a listing is known by: its file, or what it defines. */
const namesOf = ({ file, defines = [] }: Need) => (file ? [file] : defines);

/** The listing's code with its colours, and with the reader's edits. */
async function codeView(figure: HTMLElement, language: Language): Promise<HTMLElement> {
  const pre = figure.querySelector('pre')!;
  const view = element('samp', { tabIndex: 0 });
  if (figure.dataset.edited === undefined) {
    view.append(...pre.firstChild!.cloneNode(true).childNodes);
    return view;
  }
  const code = codeOf(figure);
  const colour = await (await import('./colours.ts')).colourer(pre, language);
  let at = 0;
  for (const { from, to, className } of colour(code))
    view.append(code.slice(at, from), element('span', { className }, code.slice(from, (at = to))));
  view.append(code.slice(at));
  return view;
}

async function entry(need: Need, language: Language): Promise<HTMLElement> {
  const figure = figureOf(need.block);
  figure.id ||= `listing-${need.block + 1}`;
  const name = shortened(namesOf(need)) || codeOf(figure).trim().split('\n')[0]!;
  const how = [need.file ? speak('savedAs', { file: need.file }) : speak(need.isAfter ? 'runAfter' : 'runFirst')];
  if ('edited' in figure.dataset) how.push(speak('withEdits'));
  const heading = element('p', {}, element('a', { href: `#${figure.id}` }, name), ` · ${how.join(' · ')}`);
  return element('div', { className: 'run-included' }, heading, await codeView(figure, language));
}

/** A disclosure that shows some blocks, as they stand when it is opened. */
function disclosure(title: string, needs: Need[], language: Language): HTMLDetailsElement {
  const entries = element('div');
  const details = element('details', {}, element('summary', {}, title), entries);
  details.addEventListener('toggle', async () => {
    if (details.open) entries.replaceChildren(...(await Promise.all(needs.map((need) => entry(need, language)))));
  });
  return details;
}

function describeNeeds(needs: Need[]): string {
  const names = [...new Set(needs.flatMap(namesOf))];
  return names.length > 0 ? speak('uses', { names: shortened(names) }) : speak('usesListings', { count: needs.length });
}

/** Shows the blocks that a plan takes in before its own, and those that it runs after it. */
export function includedLists({ needs = [], example }: Plan, language: Language): HTMLDetailsElement[] {
  const before = needs.filter(({ isAfter }) => !isAfter);
  const lists = before.length > 0 ? [disclosure(describeNeeds(before), before, language)] : [];
  if (!example) return lists;
  const after = [...needs.filter(({ isAfter }) => isAfter), { ...example, isAfter: true }];
  return [...lists, disclosure(speak('thenExample'), after, language)];
}

/** Says what was added or changed, each kind once, with the added code. */
export function suppliedList(supplied: Supply[], { runtime }: Language): HTMLElement[] {
  const kinds = Map.groupBy(supplied, ({ key, values }) => speak(key, { runtime: runtimeName(runtime), ...values }));
  return [...kinds].map(([title, supplies]) => {
    const side = (name: 'above' | 'below') => [...new Set(supplies.flatMap((supply) => supply[name]?.trimEnd() || []))];
    const lines = side('below').length > 0 ? [...side('above'), '…', ...side('below')] : side('above');
    if (lines.length === 0) return element('p', {}, title);
    const code = lines.join('\n');
    const added = element('div', { className: 'run-included' }, element('samp', { tabIndex: 0 }, code));
    return element(
      'details',
      { open: code.split('\n').length <= MOST_OPEN_LINES },
      element('summary', {}, title),
      added,
    );
  });
}
