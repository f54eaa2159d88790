import { parser } from '@lezer/cpp';

type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

/** The names in a piece of C or C++. Scopes are ignored: a name that is declared anywhere in it is its own. */
export interface Names {
  /** Defined at the top level, or as `Class::method`. */
  exported: Set<string>;
  declared: Set<string>;
  mentioned: Set<string>;
  /** Methods that a class declares and leaves to be defined elsewhere. */
  promised: Set<string>;
  errors: number;
}

const NAME = /^(?:Identifier|TypeIdentifier|NamespaceIdentifier|FieldIdentifier)$/;
const WRAPPER = /Declarator$|^StructuredBinding/;
const DECLARATION =
  /Declaration$|^(?:FunctionDefinition|TypeDefinition|ForRangeLoop|Enumerator|NamespaceDefinition|ConceptDefinition)/;
const CAST = /^(?:static|dynamic|const|reinterpret)_cast$/;
const LOCAL = /^(?:CompoundStatement|ParameterList|TemplateParameterList|FieldDeclarationList)$/;

function closest(node: SyntaxNode, pattern: RegExp): SyntaxNode | undefined {
  for (let parent = node.parent; parent; parent = parent.parent) if (pattern.test(parent.name)) return parent;
  return undefined;
}

function localScope(node: SyntaxNode): SyntaxNode | undefined {
  const scope = closest(node, LOCAL);
  return scope && /^(?:NamespaceDefinition|LinkageSpecification)$/.test(scope.parent!.name) ? localScope(scope) : scope;
}

/** Whether `node` is the name that a declaration introduces, as against its type or a part of its value. */
function isDeclared(node: SyntaxNode): boolean {
  const parent = node.parent!;
  if (/^(?:Struct|Class|Union|Enum)Specifier$/.test(parent.name))
    return parent.getChildren('FieldDeclarationList').length + parent.getChildren('EnumeratorList').length > 0;
  if (/TypeParameterDeclaration$|^AliasDeclaration$|^Enumerator$/.test(parent.name))
    return parent.getChild(node.name)?.from === node.from;
  if (parent.name === 'TypeDefinition') return /^[,;]?$/.test(node.nextSibling?.name ?? '');
  if (WRAPPER.test(parent.name))
    return parent.name.startsWith('Structured') || parent.getChild(node.name)?.from === node.from;
  if (parent.name === 'UsingDeclaration' || node.name === 'TypeIdentifier') return false;
  return (
    DECLARATION.test(parent.name) && (parent.getChild(node.name)?.from === node.from || node.prevSibling?.name === ',')
  );
}

/** Parses C or C++ and sorts its names. */
export function readNames(source: string): Names {
  const names: Names = {
    exported: new Set(),
    declared: new Set(),
    mentioned: new Set(),
    promised: new Set(),
    errors: 0,
  };
  const text = (node?: SyntaxNode | null) => (node ? source.slice(node.from, node.to) : '');

  function declare(node: SyntaxNode): void {
    const name = text(node);
    const declaration = closest(node, DECLARATION);
    const hasParameters = node.parent!.name === 'FunctionDeclarator';
    const isPrototype = hasParameters && /^(?:Field)?Declaration$/.test(declaration?.name ?? '');
    const scope = localScope(node);
    if (isPrototype && !scope) return;
    names.declared.add(name);
    if (!scope) names.exported.add(name);
    const owner = scope?.name === 'FieldDeclarationList' && text(scope.parent!.getChild('TypeIdentifier'));
    if (isPrototype && owner && owner !== name && !/=\s*\w+\s*;$/.test(text(declaration)))
      names.promised.add(`${owner}::${name}`);
  }

  parser.parse(`${source}\n`).iterate({
    enter({ node, name, type }) {
      if (type.isError) names.errors++;
      if (name === 'PreprocDirective') {
        const macro = /^#\s*define\s+(\w+)/.exec(text(node))?.[1];
        if (macro) [names.declared, names.exported].forEach((set) => set.add(macro));
        return false;
      }
      if (name === 'ScopedIdentifier' && node.parent!.name === 'FunctionDeclarator')
        names.exported.add(text(node).replace(/<.*>|\s/g, ''));
      if (!NAME.test(name)) return true;
      if (isDeclared(node)) declare(node);
      else if (name !== 'FieldIdentifier' && !CAST.test(text(node))) names.mentioned.add(text(node));
      return false;
    },
  });
  return names;
}
