import { fileName, type Facts } from '../../facts.ts';
import { isFault } from './faults.ts';
import { isStandard, provides, type Modules } from './modules.ts';
import type { Scope, SyntaxNode } from './scope.ts';

const CHANGES = /^(?:append|extend|insert|pop\w*|remove|clear|sort|reverse|update|add|discard|setdefault|next|send)$/;

/** `os.listdir('/home/ann')` and its like, on a path of the author's machine. */
const READS_FOLDER = /^os\.(?:listdir|scandir|path\.get\w+)\(\w?["'](?!\.?["'])/;

/** Calls that use up the iterator that they are given. */
const CONSUMES = /^(?:next|list|sum|tuple|setattr|delattr|(?:random\.)?shuffle|(?:heapq\.)?heap\w+)$/;

/** What is learnt about one listing as its tree is walked. */
export class Survey {
  readonly facts: Facts = { defines: [], uses: [], changes: [], aliases: [] };
  readonly definitions = new Set<string>();
  /** The members that are taken from each name. */
  readonly members = new Map<string, string[]>();
  /** The string literals that are given to `eval`. */
  readonly evaluated: string[] = [];
  isFragment = false;
  /** The standard module that each imported name stands for. */
  readonly #imported = new Map<string, string>();
  readonly #source: string;
  readonly #modules: Modules;

  constructor(source: string, modules: Modules) {
    this.#modules = modules;
    this.#source = source;
  }

  text = (node: SyntaxNode | null | undefined): string => (node ? this.#source.slice(node.from, node.to) : '');

  observe = (node: SyntaxNode, scope: Scope): boolean => {
    this.isFragment ||= isFault(node, scope, this.#source);
    // The grammar lags behind the language.
    this.facts.isDoubtful ||= node.type.isError;
    if (node.name === 'ImportStatement') this.#noteImport(this.text(node), scope);
    else if (node.name === 'MemberExpression') this.#noteMember(node, scope);
    else if (node.name === 'CallExpression') this.#noteCall(node, scope);
    else if (node.name === 'UpdateStatement' && !scope.parent)
      this.facts.changes.push(/^\w*/.exec(this.text(node))![0]);
    else if (node.name === 'AssignStatement' && !scope.parent) this.#noteAlias(node);
    else if (node.name.endsWith('Definition') && !scope.parent)
      this.definitions.add(this.text(node.getChild('VariableName')));
    return !this.isFragment && node.name !== 'ImportStatement';
  };

  #noteAlias(node: SyntaxNode): void {
    const [, name, other] = /^(\w+) *= *([A-Za-z_]\w*)(?:\[[^\]:]*\])* *(?:#.*)?$/.exec(this.text(node)) ?? [];
    if (name && other) this.facts.aliases!.push([name, other]);
  }

  #noteImport(statement: string, scope: Scope): void {
    const [, from, list = ''] = /^(?:from\s+(\S+)\s+)?import\b([^]*)/.exec(statement.replace(/#.*|[()\\]/g, ' ')) ?? [];
    for (const item of list.split(',').filter((each) => each.trim())) {
      const [name = '', alias] = item.trim().split(/\s+as\s+/);
      const module = from ?? name;
      const bound = alias ?? name.split('.')[0]!;
      const members = this.#modules.get(module);
      if (!members && isStandard(module)) this.facts.isDoubtful = true;
      else if (!members) this.#needModule(module, from ? name : undefined, alias ?? name);
      else if (name === '*') for (const member of members) scope.bind(member);
      else if (from) this.facts.isDoubtful ||= !provides(this.#modules, module, name);
      else this.#imported.set(bound, alias ? name : bound);
      scope.bind(bound);
    }
  }

  /** A module that is not standard must be a block of the post, and have the members that are used. */
  #needModule(module: string, member: string | undefined, bound: string): void {
    const accessed = this.#source
      .split(`${bound}.`)
      .slice(1)
      .map((rest) => /^\w*/.exec(rest)![0]);
    const contents = (member ? [member] : accessed).filter((name) => !/^(?:\*|py|__\w+|)$/.test(name));
    this.facts.uses.push({ names: [fileName(`${module}.py`)], need: 'required', contents });
  }

  #noteMember(node: SyntaxNode, scope: Scope): void {
    if (node.firstChild!.name !== 'VariableName') return;
    const object = this.text(node.firstChild);
    const member = this.text(node.getChild('PropertyName'));
    if (member) this.members.set(object, [...(this.members.get(object) ?? []), member]);
    const module = this.#imported.get(object);
    if (module && member && this.#modules.has(module))
      this.facts.isDoubtful ||= !provides(this.#modules, module, member);
    this.facts.isDoubtful ||= /^(?:sys\.)?argv\[[1-9]\]/.test(this.#source.slice(node.from, node.to + 3));
    this.facts.readsInput ||= member === 'stdin';
    let whole = node;
    while (whole.parent!.name === 'MemberExpression' && whole.parent!.from === node.from) whole = whole.parent!;
    const isCalled = whole.parent!.name === 'CallExpression';
    const isChanged =
      /^(?:Assign|Update)Op$/.test(whole.nextSibling?.name ?? '') ||
      whole.parent!.name === 'DeleteStatement' ||
      (isCalled && (CHANGES.test(this.text(whole.lastChild)) || whole.parent!.parent!.name === 'ExpressionStatement'));
    if (isChanged && !module && !scope.deferred) this.facts.changes.push(object);
  }

  #noteCall(node: SyntaxNode, scope: Scope): void {
    const callee = this.text(node.firstChild);
    this.facts.readsInput ||= callee === 'input' || callee === 'raw_input';
    const consumed = CONSUMES.test(callee) && /^\((\w+)[,)]/.exec(this.text(node.lastChild))?.[1];
    if (consumed && !scope.deferred) this.facts.changes.push(consumed);
    const evaluated = callee === 'eval' && /^\((["'])([^\\]*)\1\)$/.exec(this.text(node.lastChild))?.[2];
    if (evaluated) this.evaluated.push(evaluated);
    this.facts.isDoubtful ||= READS_FOLDER.test(this.text(node)) && !scope.deferred;
    if (!/^(?:(?:io|codecs)\.)?open$/.test(callee)) return;
    const given = this.text(node.lastChild);
    const path = /^\(\s*r?(["'])([^"']*)\1\s*[,)]/.exec(given)?.[2];
    if (/,\s*(?:mode\s*=\s*)?["'][wax][bt+]*["']/.test(given)) {
      if (path) this.facts.defines.push({ name: fileName(path), variable: true });
      this.facts.isDoubtful ||= path !== undefined && /[/\\]/.test(path.replace(/^(?:\/tmp|\.)\//, ''));
    } else if (path === undefined)
      this.facts.isDoubtful ||= !scope.deferred || !/["'][wax][bt+]*["']/.test(this.#source);
    else if (!this.facts.defines.some(({ name }) => name === fileName(path))) {
      this.facts.uses.push({ names: [fileName(path)], need: 'required' });
    }
  }
}
