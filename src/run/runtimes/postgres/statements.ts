/** A statement of a script. */
export interface Statement {
  text: string;
  /** Where it starts in the script. */
  offset: number;
  /** Its words in lower case and its signs. A string or a number is `'`; a quoted name keeps its first quote. */
  tokens: string[];
}

const TOKEN =
  /(--.*|\/\*[^]*?\*\/)|(\$(\w*)\$[^]*?\$\3\$|[eE]'(?:[^'\\]|\\[^]|'')*'|'(?:[^']|'')*'|\d[\d.]*(?:e[-+]?\d+)?)|"[^"]*"|[\p{L}_][\p{L}\w$]*|::|\S/gu;

/** Splits SQL at the semicolons that stand outside strings and comments. */
export function splitStatements(sql: string): Statement[] {
  const statements: Statement[] = [];
  let open: Statement | undefined;
  for (const { 0: token, 1: comment, 2: literal, index } of sql.matchAll(TOKEN)) {
    if (token === ';') open = undefined;
    if (token === ';' || comment) continue;
    if (!open) statements.push((open = { text: '', offset: index, tokens: [] }));
    open.tokens.push(literal ? "'" : token.replace(/(?<=.)"$/, '').toLowerCase());
    open.text = sql.slice(open.offset, index + token.length);
  }
  return statements;
}
