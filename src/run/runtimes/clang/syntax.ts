import { parser } from '@lezer/cpp';

/** A node of the parser's tree. */
export type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

/** Comments, strings and characters. */
export const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/** The `PRIu64` of `"%" PRIu64 "\n"`. */
export const FORMAT_MACRO = /(?<="\s*)\b(?:PRI|SCN)[a-zX]\w+/g;

const blank = (text: string) => text.replace(/[^\n]/g, ' ');

/** Corners of the languages that the grammar lacks, each with text of the same length that it has. */
const ROUNDED: [RegExp, (text: string) => string][] = [
  [FORMAT_MACRO, blank],
  // va_arg(list, unsigned long)
  [/(?<=\b(?:va_arg|offsetof)\s*\([^,()]*),[^()]*/g, blank],
  // mask & ~bit(n), which reads as a destructor
  [/(?<=[=&|(]\s*)~/g, () => '!'],
  // container_of(link, struct node, next)
  [/,\s*struct \w+\s*,\s*[\w.]+(?=\))/g, blank],
  [/\b(?:_Noreturn|__restrict(?:__)?|__extension__)\b|\[\[[\w:]+\]\]/g, blank],
  // An `extern "C"` that only C++ sees.
  [/^#\s*ifdef\s+__cplusplus\s+(?:extern "C" \{|\}.*)\s+#\s*endif/gm, blank],
];

/** In C these are names like any other. */
const CPP_KEYWORDS = /\b(?:new|delete|this|class|template|try|catch|throw|operator|private|public|namespace)\b/g;

/** Whether code is C++, whatever its fence says. */
export function isCpp(language: string, code: string): boolean {
  return language === 'cpp' || /#\s*include\s*<[a-z_]+>|<iostream|\bstd::\w|\busing namespace\b|\bcout\s*<</.test(code);
}

/** The tree of a listing. */
export function parse(source: string, cpp: boolean): SyntaxNode {
  const rounded = ROUNDED.reduce((text, [pattern, replace]) => text.replace(pattern, replace), source);
  return parser.parse(`${cpp ? rounded : rounded.replace(CPP_KEYWORDS, (word) => `_${word.slice(1)}`)}\n`).topNode;
}

/** The nodes directly under one, without comments. */
export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!child.name.endsWith('Comment')) children.push(child);
  return children;
}

/** A node and all that are under it, in the order of the text. */
export function descendantsOf(node: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  node.cursor().iterate((each) => void nodes.push(each.node));
  return nodes;
}

/** The nearest node around this one whose name matches. */
export function closest(node: SyntaxNode, pattern: RegExp): SyntaxNode | undefined {
  for (let parent = node.parent; parent; parent = parent.parent) if (pattern.test(parent.name)) return parent;
  return undefined;
}

/** The definition of `main` among the top-level nodes. */
export function mainOf(tree: SyntaxNode, source: string): SyntaxNode | undefined {
  return tree
    .getChildren('FunctionDefinition')
    .find(({ from, to }) => /^[^({]*\bmain\s*\(/.test(source.slice(from, to)));
}

/** What cannot stand inside a function. */
const OUTER = /^(?:FunctionDefinition|TemplateDeclaration|NamespaceDefinition|LinkageSpecification|Concept\w+)$/;

/** `// => 3`, `; // true`. */
const NOTED_VALUE = /\/\/ ?=+>|; *\/\/ ?(?:-?[\d.]+|true|false|".*") *$/m;

/** Whether a node defines a class, or a static member of one. Inside a function, a class can have no such member. */
function belongsToClass(node: SyntaxNode): boolean {
  const declarator = node.getChild('InitDeclarator') ?? node;
  const isMember = node.name === 'Declaration' && declarator.firstChild?.name === 'ScopedIdentifier';
  return isMember || /^(?:Struct|Class|Union)Specifier$/.test(node.name);
}

/** Whether a listing defines `main`, even where the grammar cannot read that. */
export function hasMain(source: string): boolean {
  return /\bmain\s*\([^;{]*\{/.test(source.replace(COMMENT_OR_LITERAL, '""'));
}

/** The top-level nodes of a listing without a `main` that belong inside one: all after its last function, if any is a statement. */
export function looseStatements(tree: SyntaxNode, source: string, cpp: boolean): SyntaxNode[] {
  const nodes = childrenOf(tree);
  const isStatement = ({ name, from, to }: SyntaxNode) =>
    /(?:Statement|Loop)$/.test(name) && source.slice(from, to) !== ';';
  const firstStatement = nodes.find(isStatement)?.from ?? Infinity;
  const isOuter = (node: SyntaxNode) =>
    OUTER.test(node.name) ||
    /^#\s*include/.test(source.slice(node.from, node.to)) ||
    (cpp && node.from < firstStatement && belongsToClass(node));
  const computes = (node: SyntaxNode) =>
    node.name === 'Declaration' && descendantsOf(node).some(({ name }) => name === 'CallExpression');
  const rest = nodes.slice(nodes.findLastIndex(isOuter) + 1);
  const isNoted = NOTED_VALUE.test(source.slice(rest[0]?.from));
  return !hasMain(source) && rest.some((node) => isStatement(node) || (isNoted && computes(node))) ? rest : [];
}
