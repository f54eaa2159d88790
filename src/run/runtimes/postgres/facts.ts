import { words, type Analyse, type Facts } from '../../plan/model.ts';
import builtins from './builtins.json' with { type: 'json' };
import { EXTENSIONS } from './extensions.ts';
import { splitStatements } from './statements.ts';

const KEYWORDS = words(builtins.keywords);
const ROUTINES = words(builtins.routines);

const COMMAND =
  /^(?:select|with|values|insert|update|delete|merge|truncate|show \w+(?: zone)?$|explain|analyze|vacuum|begin|start|commit|rollback|savepoint|set|do|call|comment|refresh|(?:create|alter|drop) (?!database|user|role|tablespace|system))/;

/** Other databases' words and signs, and placeholders that a program would fill in. */
const FOREIGN =
  /`|\[ [a-z]|(?:^|[ (]): [a-z]|= [?@]|[(,] \? |\$ '|% s|\. \. \.|\{|\b(?:auto_increment|autoincrement|engine =|varchar2|nvarchar|tinyint|datetime|longtext|unsigned|rownum|sysdate|top '|int \( '|limit ' ,|show (?:tables|databases))/;

const CREATES =
  /^create (?:\w+ ){0,3}?(?:table|view|sequence|type|domain|function|procedure|schema) (?:if not exists )?((?:\S+ \. )?\S+)/;
const NAMES_RELATION =
  /(?:^(?:update|truncate(?: table)?|(?:alter|drop) (?:table|view))|^create .*?\b(?:index|trigger)\b.*? on|\b(?:from|join|into|references)) (?:only )?((?:\S+ \. )?["\p{L}_]\S*)(?! \. )( \()?/gu;
const FROM_IN_FUNCTION = /\b(?:extract|substring|trim|overlay) \( [^()]*?from|distinct from/g;

const bare = (name: string) => name.replace(/^public \. |"/g, '');

function noteStatement(statement: string, facts: Facts): void {
  const isDefined = (name: string) => facts.defines.some((definition) => definition.name === name);
  const require = (name: string) => void (isDefined(name) || facts.uses.push({ names: [name], need: 'required' }));
  const created = CREATES.exec(statement)?.[1];
  if (created) facts.defines.push({ name: bare(created) });
  const local = new Set(
    [...statement.matchAll(/(\S+)(?= (?:\( [^()]* \) )?as (?:materialized )?\( )/g)].map((match) => match[1]),
  );

  const relations = new Set([created]);
  for (const [clause, name = '', call] of statement.replace(FROM_IN_FUNCTION, '').matchAll(NAMES_RELATION)) {
    relations.add(name);
    const isFunction = call && /^(?:from|join)/.test(clause);
    if (isFunction || local.has(name) || /^(?:pg_|information_schema|lateral$|if$)/.test(name)) continue;
    require(bare(name));
    if (/^(?:insert|update|delete|merge|alter|truncate|create (?:unique )?(?:index|trigger))/.test(statement))
      facts.changes.push(bare(name));
  }
  for (const [, before, name = ''] of statement.matchAll(/(?<=(\S+) )([a-z_]\w*)(?= \()/g)) {
    const isLabel = /^(?:as|\)|\.|index|using|exists)$/.test(before!) || relations.has(name) || local.has(name);
    if (isLabel || KEYWORDS.has(name) || ROUTINES.has(name)) continue;
    const extension = Object.keys(EXTENSIONS).find((key) => EXTENSIONS[key]!.test(name));
    require(extension ? `extension ${extension}` : name);
  }
}

/** Finds the tables and functions that SQL defines and uses, from its tokens: no parser of PostgreSQL's is at hand. */
export const analyse: Analyse = (source) => {
  const statements = splitStatements(source).map(({ tokens }) => tokens.join(' '));
  const facts: Facts = { defines: [], uses: [], changes: [], exclusive: true, idle: statements.length === 0 };
  for (const statement of statements) {
    if (
      !COMMAND.test(statement) ||
      FOREIGN.test(statement.replace(/array \[/g, '')) ||
      statement.split('( ').length !== statement.split(' )').length
    )
      return undefined;
    const extension = /^create extension (?:if not exists )?"?(\S+)/.exec(statement)?.[1];
    if (extension && !Object.hasOwn(EXTENSIONS, extension)) return undefined;
    if (extension) facts.defines.push({ name: `extension ${extension}` });
    else noteStatement(statement, facts);
  }
  return facts;
};
