import type { Call } from '../model.ts';
import { isValue } from '../stated.ts';
import type { Catalog } from './catalog.ts';
import { resolve, type Resolution, type Search } from './resolve.ts';
import { sureDefinitions, type Parsed, type Unit } from './unit.ts';

const INLINE_CODE = /`([^`\n]{3,200})`/g;

/** What stands between a call and its value: "`f(1)` gives `2`", "`f(1)` we get `2`", "`f(1)` → `2`". */
const GIVES =
  /^,? (?:(?:which|we|you|it|will|would|should) )*(?:(?:give|return|get|yield|produce|print)s?(?: us)?|evaluates? to|is|=>|→) `([^`]+)`/;

/** No more of the inline code on each side is parsed. */
const MOST_TRIED = 12;

/** The inline code on both sides of a block: what follows it, then what precedes it, each from the nearest on. */
function mentionsBeside({ block: { prose } }: Unit): Call[] {
  const read = (text = '') =>
    [...text.matchAll(INLINE_CODE)].map(({ 0: whole, 1: span, index }): Call => {
      const [code, noted] = span!.split(/\s+(?:#|\/\/) ?=>\s*/);
      const stated = noted ?? GIVES.exec(text.slice(index + whole.length, index + whole.length + 300))?.[1];
      return { code: code!.trim(), stated: stated && isValue(stated) ? stated : undefined };
    });
  const mayCall = ({ code }: Call) => /[\w\]][ ([.]/.test(code);
  return [read(prose?.after), read(prose?.before).reverse()].flatMap((side) =>
    side.filter(mayCall).slice(0, MOST_TRIED),
  );
}

/** The call of one of a block's definitions that the prose beside it shows, with all that the two need. */
export async function findCall(
  unit: Parsed,
  catalog: Catalog,
  search: Search,
): Promise<{ call: Call; resolution: Resolution } | undefined> {
  const own = sureDefinitions(unit);
  const ownWords = own.flatMap(({ name }) => name.match(/\w+/g) ?? []);
  const isOwn = (name: string) => own.some((definition) => definition.name === name);
  for (const call of mentionsBeside(unit)) {
    if (!ownWords.some((word) => call.code.includes(word))) continue;
    const facts = await unit.analyser.analyse(call.code, { ...unit.context, steps: [{ code: call.code, line: 1 }] });
    if (!facts?.isCall || !facts.uses.some(({ names }) => names.some(isOwn))) continue;
    const extraUses = facts.uses.filter(({ names }) => !names.some(isOwn));
    const resolution = resolve(unit, catalog, { ...search, extraUses });
    if (resolution) return { call, resolution };
  }
  return undefined;
}
