import * as prism from '@ruby/prism/src/nodes.js';
import { fileName, words } from '../../facts.ts';
import builtins from './builtins.json' with { type: 'json' };
import { LIBRARIES } from './supplies.ts';
import { childrenOf, constantName, literal, variableName, type Place, type Survey } from './survey.ts';

/** Every method of every built-in class. */
export const METHODS = words(builtins.methods);
const FUNCTIONS = words(builtins.functions);
const MACROS = words(builtins.macros);
const OF_LIBRARIES = words(builtins.libraryMethods);
const OF_OBJECTS = words(builtins.objects);
const OF_CLASSES = words(builtins.classes);
const methodsBy = (lists: Record<string, string>) =>
  new Map(Object.entries(lists).map(([name, list]) => [name, words(list)]));
const OF_LITERALS = methodsBy(builtins.literals);
const OF_CONSTANTS = methodsBy(builtins.singletons);

/** What a class gains from Forwardable and Observable. */
const OF_MIXINS = /^(?:def_\w*delegators?|changed|\w+_observers?)$/;

/** Methods that run their block with the `self` that it was written in. */
const ITERATES = /^(?:each\w*|map|collect|times|upto|downto|step|select|reject|inject|reduce|loop|tap|then|catch)$/;

const UNAVAILABLE = words('system exec fork spawn trap syscall');
const UNAVAILABLE_ON: Record<string, RegExp> = {
  Thread: /^(?:new|start|fork)$/,
  Ractor: /./,
  Signal: /./,
  Process: /^(?!clock_gettime|pid)/,
  IO: /^(?:popen|pipe|select)$/,
  Dir: /^(?:chdir|home)$/,
};
const READS_FILE = /^(?:read|readlines|foreach|open|new|binread|size|load_file)$/;
const DEFINES_METHODS =
  /^(?:attr(?:_reader|_writer|_accessor)?|define_(?:singleton_)?method|alias_method|def_delegators?)$/;
const EVALUATES = /^(?:class_|module_|instance_)?eval$/;
const CHANGES =
  /^(?:<<|push|pop|shift|unshift|append|prepend|concat|insert|delete|clear|store|update|add|extend|\w+!|.*[\w\]]=)$/;

type Call = prism.CallNode;

const argumentsOf = (call: Call) => call.arguments_?.arguments_ ?? [];

function noteRequire(call: Call, place: Place, survey: Survey): void {
  const name = literal(argumentsOf(call)[0]);
  const constants = call.name === 'require' && name ? LIBRARIES.get(name) : undefined;
  if (name === undefined) survey.isDoubtful ||= !place.deferred;
  else if (constants === undefined) survey.needFile(name.endsWith('.rb') ? name : `${name}.rb`);
  else {
    for (const constant of constants) survey.defines.push({ name: constant });
  }
}

function noteFileAccess(call: Call, place: Place, survey: Survey): void {
  const [path, mode] = argumentsOf(call).map(literal);
  if (call.name === 'write' || /^[wa]/.test(mode ?? '')) {
    if (path) survey.defines.push({ name: fileName(path), variable: true });
    survey.isDoubtful ||= path?.includes('/') === true && !path.startsWith('/tmp/');
  } else if (READS_FILE.test(call.name) && path) survey.needFile(path);
  else if (READS_FILE.test(call.name)) survey.isDoubtful ||= !place.deferred;
}

/** Notes the methods that a call such as `attr_reader :name` defines. */
function noteDefinitions(call: Call, place: Place, survey: Survey): void {
  const given = argumentsOf(call).map(literal);
  const [name, names] = call.name === 'send' ? [given[0] ?? '', given.slice(1)] : [call.name, given];
  const makesRecord = /^(?:Struct|Data)$/.test(constantName(call.receiver) ?? '');
  if (DEFINES_METHODS.test(name) || makesRecord) {
    survey.makesMethods ||= names[0] === undefined;
    for (const method of names.filter((each) => each !== undefined)) {
      for (const spelling of [method, `${method}=`]) survey.defineMethod(spelling, place.owner, METHODS.has(spelling));
    }
  } else if (EVALUATES.test(name)) survey.makesMethods ||= given.length > 0;
  else if (!call.receiver && given[0] && !FUNCTIONS.has(name)) {
    // A macro of the post's own, such as `setting :port`, most likely defines the method that it names.
    for (const spelling of [given[0], `${given[0]}=`])
      if (!METHODS.has(spelling)) survey.defines.push({ name: `#${spelling}`, weak: true });
  }
}

function noteBareCall(call: Call, place: Place, survey: Survey): void {
  const { name } = call;
  const isTopLevel = !place.owner && !place.inMethod && !place.mayChangeSelf;
  const local = place.owner || place.inMethod || call.arguments_ || call.block ? [] : [name];
  const names = [...local, `${name}()`, `#${name}`];
  const mayBeAnySelf = place.owner ? place.inMethod || place.inBlock : place.mayChangeSelf && !call.isVariableCall();
  const isBuiltIn =
    FUNCTIONS.has(name) ||
    (!isTopLevel && MACROS.has(name) && (!local.length || /^(?:private|protected)$/.test(name))) ||
    (mayBeAnySelf && METHODS.has(name)) ||
    (place.owner !== undefined && OF_MIXINS.test(name));
  if (/^(?:require|require_relative|load)$/.test(name)) noteRequire(call, place, survey);
  else if (name === 'open') noteFileAccess(call, place, survey);
  else if (UNAVAILABLE.has(name)) survey.use([`${name}()`, `#${name}`], 'required', place);
  else if (isBuiltIn) survey.use(names, 'optional', place);
  else survey.use(names, isTopLevel ? 'required' : 'expected', place);
  survey.readsInput ||= name === 'gets' || name === 'readline';
}

/** The class of a literal, else the empty string. */
function classOfLiteral(node: prism.Node): string {
  const [only, second] = node instanceof prism.ParenthesesNode ? childrenOf(node.body) : [node];
  const kind = second ? '' : (only?.constructor.name ?? '');
  return kind.replace(/^Interpolated|Node$/g, '').replace('RegularExpression', 'Regexp');
}

/** Whether the block of a call may run with another `self`. */
export function mayChangeSelf(call: Call): boolean {
  return call.block !== null && !ITERATES.test(call.name);
}

function noteMethodCall(call: Call, receiver: prism.Node, place: Place, survey: Survey): void {
  const { name } = call;
  const constant = constantName(receiver) ?? '';
  survey.isDoubtful ||= Object.hasOwn(UNAVAILABLE_ON, constant) && UNAVAILABLE_ON[constant]!.test(name);
  survey.isDoubtful ||= constant === 'ARGV' && !place.deferred;
  survey.readsInput ||= name === 'gets' || constant === 'STDIN' || constant === 'ARGF';
  if (/^(?:File|IO|CSV|YAML)$/.test(constant) && !(constant === 'CSV' && name === 'new'))
    noteFileAccess(call, place, survey);
  if (name === 'new' && call.arguments_) survey.use(['#initialize'], 'optional', place);
  const sent = /^(?:send|public_send|method)$/.test(name) && literal(argumentsOf(call)[0]);
  if (sent) survey.use([`#${sent}`], 'optional', place);
  // What a method is handed is anyone's guess, but what the listing calls at once must exist.
  const known = OF_LITERALS.get(classOfLiteral(receiver)) ?? OF_CONSTANTS.get(constant);
  const isLacking = known && !known.has(name) && !OF_OBJECTS.has(name) && !(constant && OF_CLASSES.has(name));
  if (isLacking)
    survey.use([...(constant ? [`${constant}.${name}`] : []), `#${name}`, `core#${name}`], 'expected', place);
  else
    survey.use(
      [`#${name}`],
      METHODS.has(name) || OF_LIBRARIES.has(name) || place.deferred ? 'optional' : 'expected',
      place,
    );
  const variable = variableName(receiver);
  if (variable && !place.deferred && CHANGES.test(name)) survey.changes.push(variable);
}

/** The variable on which a statement calls a method of the post's own. With its value unused, it is there for its effect. */
export function commandedVariable(statement: prism.Node): string[] {
  if (!(statement instanceof prism.CallNode) || METHODS.has(statement.name)) return [];
  const variable = variableName(statement.receiver);
  return variable ? [variable] : [];
}

/** Notes what a method call uses and defines. */
export function noteCall(call: Call, place: Place, survey: Survey): void {
  noteDefinitions(call, place, survey);
  if (call.receiver) noteMethodCall(call, call.receiver, place, survey);
  else noteBareCall(call, place, survey);
}
