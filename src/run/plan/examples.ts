import type { Need, Plan } from '../model.ts';
import { hasAnswer } from '../script.ts';
import { declaredFile } from './options.ts';
import { runnablePlan, unlessEmpty, type Post } from './post.ts';
import { isParsed, labels, sureDefinitions, type Parsed } from './unit.ts';

/** Each example costs the trial a run. */
const MOST_EXAMPLES = 2;

/** A block that is further off than this is taken to be about something else. */
const FURTHEST = 20;

const includes = (plan: Plan, { index }: Parsed) => plan.needs?.some(({ block }) => block === index) ?? false;

/** Whether a block does something with what others define. */
function isExample({ facts, context, isDisowned }: Parsed): boolean {
  const acts = !facts.quiet || facts.result !== undefined || context.steps.some(hasAnswer);
  return acts && !facts.idle && !isDisowned;
}

/** The blocks that could be an example of this one: the later ones, then the earlier, each from the nearest on. */
function candidates(unit: Parsed, { units }: Post): Parsed[] {
  const later = units.slice(unit.index + 1, unit.index + 1 + FURTHEST);
  const earlier = units.slice(Math.max(0, unit.index - FURTHEST), unit.index).reverse();
  return [...later, ...earlier]
    .filter(isParsed)
    .filter((other) => other.language === unit.language && isExample(other));
}

/** The plan of `example`, if that includes `unit` or can do so in place of a later version of it. */
async function planUsing(
  unit: Parsed,
  example: Parsed,
  post: Post,
  avoided: ReadonlySet<number>,
): Promise<Plan | undefined> {
  const search = { isLenient: true, avoided };
  const [natural] = runnablePlan(await post.infer(example, search));
  if (natural && includes(natural, unit)) return natural;
  if (example.index < unit.index) return undefined;

  const [favouring] = runnablePlan(await post.infer(example, { ...search, favoured: unit }));
  if (!favouring || !includes(favouring, unit)) return undefined;
  // With both versions in the run, the result might owe nothing to this one.
  const own = new Set(labels(unit));
  const isOtherVersion = ({ block, defines = [] }: Need) => block > unit.index && defines.some((name) => own.has(name));
  return favouring.needs?.some(isOtherVersion) ? undefined : favouring;
}

/** Whether a run uses one of the block's methods, if it has any. Naming their class is enough only in the next block. */
function callsMethod(unit: Parsed, example: Parsed, { needs = [] }: Plan, post: Post): boolean {
  const methods = sureDefinitions(unit).flatMap(({ name, owner }) => (owner ? [name] : []));
  const users = [example, ...needs.map(({ block }) => post.unit(block))].filter((other) => other !== unit);
  const used = new Set(users.flatMap(({ facts }) => facts?.uses.flatMap(({ names }) => names) ?? []));
  return methods.length === 0 || methods.some((name) => used.has(name)) || example.index === unit.index + 1;
}

/** Turns the plan of an example into one for a block that it includes. The same code runs in the same order. */
function centredOn(unit: Parsed, example: Parsed, plan: Plan): Plan {
  const needs = plan.needs ?? [];
  const position = needs.findIndex(({ block }) => block === unit.index);
  const savedAs = needs[position]?.file;
  const marked = needs.map((need, index) => (index > position && !need.file ? { ...need, isAfter: true } : need));
  return {
    ...plan,
    file: savedAs ?? declaredFile(unit.block),
    isOnlySaved: savedAs ? true : undefined,
    needs: unlessEmpty(marked.toSpliced(position, 1)),
    example: { block: example.index, defines: plan.defines },
    defines: unlessEmpty(labels(unit)),
    template: unit.facts.defines.findLast(({ template }) => template)?.template,
  };
}

/** The plans that run a block and then one that uses its definitions, so that an edit of them shows its effect. */
export async function plansWithExamples(unit: Parsed, post: Post, failed: ReadonlySet<number>): Promise<Plan[]> {
  const plans: Plan[] = [];
  for (const example of candidates(unit, post)) {
    // A block that only assigns may give no more than a function, so the last chance goes to another kind.
    const isLastChance = plans.length === MOST_EXAMPLES - 1;
    const isWeak = example.facts.quiet && !example.context.steps.some(hasAnswer);
    if (failed.has(example.index) || (isLastChance && isWeak)) continue;
    const plan = await planUsing(unit, example, post, failed);
    if (plan && !plan.onlyCompiles && callsMethod(unit, example, plan, post))
      plans.push(centredOn(unit, example, plan));
    if (plans.length === MOST_EXAMPLES) break;
  }
  return plans;
}
