/** Sets the values that a post states against those that a run gives. */

/** `TypeError: box is null`, `raises ArgumentError`, `throws`, `Traceback (most recent call last):`. */
const ERROR = /^(?:(?:raises?|throws?|fails?|uncaught)\b|error(?:[:!,]|$)|traceback \(|undefined (?:local|method))/i;
const ERROR_CLASS = /^[\w:.]*\w(?:Error|Exception)\b|^.*\([\w:]+(?:Error|Exception)\)/;

/** How a value begins, as opposed to a remark about one. */
const VALUE = /^(?:[-+]?\.?\d|[bur]?["'`]|[[{(]|#?<|:\w|(?:true|false|nil|null|undefined)\b|[A-Z][\w:]*(?:$|[([]| \{))/;

/** Code whose results are chance, or depend on the day or on the machine. */
const CHANCE =
  /\b(?:s?rand\w*|Random|SecureRandom|shuffle|sample|uuid\w*|urandom|secrets|getRandomValues|now|utcnow|today)\b/;
const MACHINE =
  /\b(?:ENV|environ|getcwd|pwd|__FILE__|__file__|__dir__|platform|PLATFORM|getsizeof|listdir|ObjectSpace)\b/;
const NATIVE = /\b(?:RbConfig|Etc|Gem::Platform|byteorder|maxsize|maxint)\b|\.(?:un)?pack1?\b/;
const LOCAL_TIME = /\bTime\.(?:local|mktime|at|new)\b|\b(?:localtime|fromtimestamp|toLocale\w*String)\b/;

/** A path on the author's machine, or text that is not printable, which a post can only hint at. */
const UNPORTABLE = /^["']?\/(?:home|Users|usr|opt|var|tmp)\/|\p{Surrogate}|\\x00\\x00/u;

/** Code whose numbers are times or identities. */
const CLOCK = /\b(?:time|timeit|clock|Benchmark|realtime|perf_counter|object_id|__id__|pid|getpid)\b/;
const IDENTITY = /\b(?:id|hash)\(|\.hash\b|\bDate\b(?!\.(?:new|parse))/;

const MOMENT = /\b\d\d?:\d\d:\d\d\b|\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)\w*,? \w{3} \d/;
const FUNCTION = /^(?:\[(?:Async|Generator)?Function|\[class |#<(?:Proc|Method|UnboundMethod)|<(?:function|bound ))/;
const ELLIPSIS = /\.\.\.|…/;

/** What consoles spell differently for the same value, and what stands for each. */
const SPELLINGS: [RegExp, string][] = [
  [/0x[\da-f]{4,}|(?<=\bat )0x\S*\w/gi, ''], // an address
  [/\b[bu](?=["'])|(?<=\d)[Ln]\b/g, ''], // u'a', 10L, 10n
  [/<\w*iterator\b/g, '<iterator'],
  [/\[(?:Number|String|Boolean): |\[Object: null prototype\]/g, '['],
  [/\[Function[^\]]*\]/g, '[Function]'],
  [/\[object (?:Window|global)\]|^[Ww]indow\b.*/g, 'window'],
  [/[\w.]+\.<locals>\./g, ''],
  [/<(?:\d+ )?empty(?: \w+)?>/g, ''],
  [/(?<=<)(?:\w+\.)+(?=\w+(?: \w+)? at )/g, ''], // <shop.Cart object at
  [/[¹²³]$/g, ''], // a footnote
  [/<type '/g, "<class '"],
  [/\b(?:__main__|__builtin__|builtins|exceptions)\.| (?:instance|object)(?= at)/g, ''],
  [/\b(?:set|Set)(?=[([])|#<Set:|\b[A-Z]\w*(?:\(\d+\))? (?=[{[])|^\w+ (?=\{)/g, ''], // set([1]), Point { x: 1 }
  [/\\[nt]/g, ' '],
  [/(?<=\d)_(?=\d{3})/g, ''],
];

const TOKEN = /-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[\p{L}_][\p{L}\d_]*|[^\s\x20-\x7e]/giu;

function tokensOf(text: string): string[] {
  const decimal = text.normalize().replace(/(?<!at |:)\b0x[\da-f]{1,5}\b/gi, (hex) => String(Number(hex)));
  return SPELLINGS.reduce((plain, [from, to]) => plain.replace(from, to), decimal).match(TOKEN) ?? [];
}

/** A post may round or cut a fraction. */
function isSameNumber(stated: string, actual: string): boolean {
  const decimals = /\.(\d+)$/.exec(stated)?.[1]?.length ?? 0;
  const gap = Math.abs(Number(stated) - Number(actual));
  if (!/[.e]/i.test(stated + actual)) return stated.replace(/^0+/, '') === actual.replace(/^0+/, '');
  return gap <= Math.abs(Number(actual)) * 1e-11 || (decimals > 1 && gap < 10 ** -decimals);
}

/** Whether a text tells of an error and not of a value. */
export function statesError(text: string): boolean {
  return ERROR.test(text) || ERROR_CLASS.test(text);
}

/** What a console shows in answer to a line, without its arrow. */
export function answerIn(text: string): string {
  return text.replace(/^ *(?:#? ?=>|Out ?\[\d+\]:) */gm, '').trim();
}

/** Whether a comment gives a value or a named error, and not words about one. */
export function isValue(text: string): boolean {
  return VALUE.test(text) || ERROR_CLASS.test(text.replace(/^(?:raises|throws|uncaught) /i, ''));
}

/**
 * Whether the value that a post states is another than today's. Spelling, order within braces, addresses, times and
 * chance are no difference, nor are words after the value or an ellipsis in it. `code` is all that was run.
 */
export function differs(stated: string, actual: string, code = ''): boolean {
  const isName = (text: string) => /^[A-Z][\w:]*[a-z]$/.test(text) && !/^(?:True|False|None)$/.test(text);
  const areNames = isName(stated) && isName(actual);
  if (!areNames && [CHANCE, MACHINE, NATIVE, LOCAL_TIME].some((pattern) => pattern.test(code))) return false;
  if ([stated, actual].some((text) => MOMENT.test(text) || UNPORTABLE.test(text))) return false;
  // A name beside an object tells its kind.
  if (FUNCTION.test(actual) || (isName(stated) && !statesError(stated) && /[{[]/.test(actual))) return false;
  // A sentence beside an object is what that logs, and `3 times "a"` is prose.
  if ((/^["'].* /.test(stated) && /^[A-Z]\w* \{/.test(actual)) || /^\d+ times\b/.test(stated)) return false;
  const numbersVary = CLOCK.test(code) || IDENTITY.test(code);
  const isSame = (a: string, b = '') =>
    a === b || (/^[-.\d]/.test(a) && /^[-.\d]/.test(b) && (numbersVary || isSameNumber(a, b)));

  const [head = '', ...rest] = stated.split(ELLIPSIS);
  const [said, given] = [tokensOf(head), tokensOf(actual)];
  const isUnordered = /\{|\b[sS]et[([]|\bdict_/.test(stated + actual);
  if (rest.length > 0) return !isUnordered && !said.slice(0, -1).every((token, at) => isSame(token, given[at]));
  if (stated === '' || (said.length === given.length && said.every((token, at) => isSame(token, given[at]))))
    return false;
  if (isUnordered && said.length >= given.length) {
    const [these, those] = [said.slice(0, given.length).sort(), given.toSorted()];
    if (those.length > 0 && those.every((token, at) => isSame(these[at]!, token))) return false;
  }
  // What follows a whole value is a remark: `true, as both are empty`.
  const value = /^(?:"[^"]*"|'[^']*'|\[.*\]|\{.*\}|[^\s[{("']+?)(?=[,;.]? |$)/.exec(stated.split('\n')[0]!)?.[0];
  if (value && value !== stated && !differs(value, actual, code)) return false;
  const ownLines = stated.split('\n').slice(0, actual.split('\n').length).join('\n');
  return ownLines === stated || differs(ownLines, actual, code);
}

/** `This prints:`, `The output is`, `Running it gives the following:`. */
const SAYS_OUTPUT = /\b(?:print(?:s|ed)?|outputs?|results?|gives?|produces?|yields?|displays?|logs|we get|you get)\b/i;

/** `If we remove the lock, it prints:`, `The output is something like:`. */
const HEDGES = /\b(?:if|would|could|might|instead|expect\w*|want\w*|like|similar|example|sample|but|without|not)\b/i;

/** Longer prose may have turned to other code. */
const LONGEST_INTRODUCTION = 100;

/** Whether the prose between a listing and the next block leaves no doubt that this block is the listing's output. */
export function introducesOutput(prose: string): boolean {
  const text = prose.trim();
  if (text === '') return true;
  return text.length <= LONGEST_INTRODUCTION && SAYS_OUTPUT.test(text) && !HEDGES.test(text);
}
