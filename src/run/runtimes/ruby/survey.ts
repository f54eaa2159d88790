import * as prism from '@ruby/prism/src/nodes.js';
import { fileName, words, type Definition, type Use } from '../../facts.ts';
import builtins from './builtins.json' with { type: 'json' };
import { SUPPLIES } from './supplies.ts';

/** The top-level constants of plain Ruby. */
export const CONSTANTS = words(builtins.constants);

const OPEN_CLASSES = /^(?:OpenStruct|\w*Delegator|DelegateClass\(\)|WeakRef)$/;

/** Where in a listing a node stands. */
export interface Place {
  /** The class or module whose body this is. */
  owner?: string;
  inMethod?: boolean;
  inBlock?: boolean;
  /** Inside a block that may run with another `self`, as one given to `class_eval` does. */
  mayChangeSelf?: boolean;
  /** Inside a method or a lambda, which runs only when it is called. */
  deferred?: boolean;
}

/** A node's children. Prism's `compactChildNodes` leaves out those that stand in lists, such as a `case`'s branches. */
export function childrenOf(node: prism.Node | null): prism.Node[] {
  return node?.childNodes().filter((child) => child !== null && child !== undefined) ?? [];
}

/** The text of a symbol or string literal. */
export function literal(node: prism.Node | null | undefined): string | undefined {
  return node instanceof prism.SymbolNode || node instanceof prism.StringNode ? node.unescaped.value : undefined;
}

/** The last name of a constant or of a path of constants. */
export function constantName(node: prism.Node | null): string | undefined {
  return node instanceof prism.ConstantReadNode || node instanceof prism.ConstantPathNode
    ? (node.name ?? undefined)
    : undefined;
}

/** The name of a local variable, which Prism takes for a call where another listing has set it. */
export function variableName(node: prism.Node | null): string | undefined {
  if (node instanceof prism.LocalVariableReadNode) return node.name;
  return node instanceof prism.CallNode && node.isVariableCall() ? node.name : undefined;
}

/**
 * What is learnt about a listing as its tree is walked. Names are spelt as in Ruby, but a method is `#name`, and one
 * defined at the top level is `name()`. One that a built-in class gains, and some other already has, is `core#name`.
 */
export class Survey {
  defines: Definition[] = [];
  changes: string[] = [];
  aliases: [string, string][] = [];
  /** Set when it defines methods whose names are known only at run time. */
  makesMethods = false;
  /** Set when it uses a class of the library whose objects answer to any name. */
  answersAnything = false;
  readsInput = false;
  /** Set when it seems to need what the sandbox lacks. */
  isDoubtful = false;
  /** Set when it has a loop with no way out. */
  isEndless = false;
  readonly #readEarly = new Set<string>();
  readonly #uses = new Map<string, Use>();

  /** The uses that the listing does not meet itself. */
  get uses(): Use[] {
    const own = new Set(this.defines.filter(({ weak }) => !weak).map(({ name }) => name));
    const isOwn = (use: Use) =>
      use.names.some(
        (name) => own.has(name) && (use.deferred || !(/^[a-z_]\w*$/.test(name) || this.#readEarly.has(name))),
      );
    const hasClass = this.defines.some(({ shape }) => shape);
    const isMadeHere = ({ names, need }: Use) =>
      this.makesMethods && hasClass && need === 'expected' && names.length === 1;
    return [...this.#uses.values()].filter((use) => !isOwn(use) && !isMadeHere(use));
  }

  has(name: string): boolean {
    return this.defines.some((definition) => definition.name === name);
  }

  use(names: string[], need: Use['need'], { deferred }: Place): void {
    const fallback = SUPPLIES.get(names[0]!);
    this.answersAnything ||= OPEN_CLASSES.test(names[0]!);
    this.#uses.set(`${names} ${need} ${deferred}`, { names, need, deferred, fallback });
  }

  /** A constant that is read before the listing defines it must come from elsewhere. */
  useConstant(name: string, place: Place): void {
    if (!place.deferred && !place.inBlock && !this.has(name)) this.#readEarly.add(name);
    this.use([name], 'required', place);
  }

  needFile(path: string): void {
    this.use([fileName(path)], 'required', {});
  }

  /** A method that is added to a built-in class, or to some object, is in play everywhere. */
  defineMethod(name: string, owner: string | undefined, isBuiltIn: boolean): void {
    if (owner && !CONSTANTS.has(owner)) this.defines.push({ name: `#${name}`, owner });
    else this.defines.push({ name: `${isBuiltIn ? 'core' : ''}#${name}` });
  }
}
