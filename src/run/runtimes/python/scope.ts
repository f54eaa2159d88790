import type { parser } from '@lezer/python';

export type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

/** A node's children, less its comments. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') children.push(child);
  return children;
}

/** The names that a module, a function, a class or a comprehension binds, and those that it takes from outside. */
export class Scope {
  readonly bound = new Set<string>();
  readonly globals = new Set<string>();
  readonly parent?: Scope;
  /** Set within a function, whose body runs only when it is called. */
  readonly deferred: boolean;
  readonly #reads = new Map<string, boolean>();

  constructor(parent?: Scope, isFunction = false) {
    this.parent = parent;
    this.deferred = isFunction || Boolean(parent?.deferred);
  }

  bind(name: string): void {
    if (this.parent && this.globals.has(name)) this.#module().bind(name);
    else this.bound.add(name);
  }

  read(name: string, deferred = this.deferred): void {
    if (!this.bound.has(name)) this.#reads.set(name, deferred && this.#reads.get(name) !== false);
  }

  /** The names read and not bound here, and whether each is deferred. At the top level, order counts. */
  free(): [name: string, deferred: boolean][] {
    return [...this.#reads].filter(([name, deferred]) => !this.bound.has(name) || (!this.parent && !deferred));
  }

  /** Hands the free names on to the enclosing scope. */
  close(): void {
    for (const [name, deferred] of this.free()) this.parent!.read(name, deferred);
  }

  #module(): Scope {
    return this.parent ? this.parent.#module() : this;
  }
}
