import { COMMAND } from './line-score.ts';

/** Patterns, by how much each says for a language. Each counts once for a listing; `^` and `$` are a line's ends. */
export interface Signs {
  /** Found in this language alone. */
  sure?: RegExp[];
  /** Shared with a few others. */
  good?: RegExp[];
  /** Shared with many. */
  weak?: RegExp[];
  /** Never found in it. */
  never?: RegExp[];
}

const STATEMENT = /; *(?:\/\/.*)?$/m;
const BRACE = /(?:\)|^|\w) *\{$/m;
const C_FAMILY = [STATEMENT, BRACE, /\b(?:if|for|while) ?\(/, /^\/\/|\/\*/m, /\b(?:int|void|char|double|float) \w/];
const C_SIGNS = [
  /^#\s?(?:include|define|ifn?def|endif)\b/m,
  /\w->\w/,
  /\bNULL\b/,
  /\b(?:struct|typedef|unsigned|sizeof)\b/,
  /\w ?\*+ ?\w+ ?[=,;)]/,
];
const C_ONLY = [/^#include <[\w/]+\.h>/m, /\b(?:printf|malloc|fprintf|scanf) ?\(/, /\bint main ?\(/];
const OBJECT_ORIENTED = [
  /\b(?:public|private|protected) (?:static |final |abstract )*[\w<>[\]]+ \w/,
  /\b(?:interface|abstract class) [A-Z]/,
  /\bnew [A-Z]\w*/,
];
const JS_SIGNS: Signs = {
  sure: [
    /\bconsole\.log\(|\bdocument\.\w|\bwindow\.\w|module\.exports/,
    /\bfunction\*? ?\w* ?\([\w, ]*\) ?\{/,
    /\brequire\(['"]|^import .* from ['"]|^\/\/= require/m,
  ],
  good: [/^(?:var|const|let) [\w{[$]/m, /===|!==/, /\) => |\w => [{(]/, /\$\(|\bthis\.\w/, /^export /m],
  weak: [STATEMENT, BRACE, /^\/\//m],
  never: [/^(?:def |end$|#include)/m, /^<\w/],
};

/** The languages that can be told from code alone, by Shiki's id. Of equal scores the first wins. */
export const LANGUAGES: Record<string, Signs> = {
  python: {
    sure: [
      /^def \w+ ?\(.*\)(?: -> .*)?:/m,
      /^from [\w.]+ import /m,
      /^class \w+(?:\(.*\))?:$/m,
      /^(?:elif .*|else|try|except.*):$/m,
      /^>>> /m,
      /^for [\w, ()]+ in .*:/m,
      /__(?:name|init|main)__/,
    ],
    good: [
      /^import (?:[a-z][\w.]*|\w+)(?: as \w+|, .*)?$/m,
      /^(?:if|while|with)\b.*:(?: *#.*)?$/m,
      /\b(?:True|False|None)\b/,
      /^print[ (]/m,
      /\b(?:len|range|str|int)\(/,
      /\blambda \w+:/,
    ],
    weak: [/^[\w.]+ = \S/m, /^[\w.]+\(.*\)$/m, /^# ?\w/m, /\bself\.\w/, /^def /m, /[(,] ?\w+ ?= ?[\w"']/],
    never: [/^end$/m, /\) ?\{$/m, /^(?:var|let|const|val) /m, /^Traceback \(/m],
  },
  ruby: {
    sure: [
      /\bdo \|[\w, *&()]+\||\{ ?\|[\w, *&]+\|/,
      /^(?:require|require_relative|gem|source) ['"]/m,
      /\battr_(?:reader|writer|accessor)\b/,
      /^class [\w:]+ < [A-Z]|^class << /m,
      /^def (?:self\.|\w+[?!]|.*[(, ][&*]\w+\)$)/m,
      /^irb\(|^=begin$/m,
    ],
    good: [
      /^end\b/m,
      /^def [\w.]+(?: ?\(.*\))?$/m,
      /^(?:puts|p) \S/m,
      /#\{/,
      /(?:^|[ (,[]):[a-z_]\w*/m,
      /\.(?:new|each|inspect|to_[sia]|class|nil\?)\b(?!\()|\.new\(/,
      /\b(?:nil|elsif|unless)\b/,
      /^>> \S/m,
      /^=> |# ?=> /m,
      /^(?:module|class) [A-Z][\w:]*$/m,
    ],
    weak: [
      /^[\w.@]+ = \S/m,
      /^[\w.]+[([].*[)\]]$/m,
      /^# ?\S| # \S/m,
      /@\w/,
      /\bself\b/,
      /\w do$/m,
      /\(\w+: \S/,
      /[A-Z]\w+::[A-Z]|[A-Z]\w+\.[a-z]/,
    ],
    never: [/^(?:def|if|for|class) .*:$/m, /\) ->$/m, /^#include/m, /;\n.*;$/m],
  },
  javascript: JS_SIGNS,
  typescript: {
    ...JS_SIGNS,
    sure: [
      ...(JS_SIGNS.sure ?? []),
      /\w\??: (?:string|number|boolean|void|any|unknown)\b|^(?:export )?type \w+(?:<.*>)? = .*;$/m,
    ],
  },
  c: {
    sure: C_ONLY,
    good: C_SIGNS,
    weak: C_FAMILY,
    never: [/::|\btemplate\b|^(?:class|namespace) \w|\b(?:new|delete) \w+[ ;([]/m],
  },
  cpp: {
    sure: [
      ...C_ONLY,
      /\bstd::|\bcout\b|using namespace/,
      /\btemplate ?<|\btypename\b/,
      /^#include <\w+>/m,
      /_cast ?[<(]/,
      /^(?:public|private|protected):/m,
      /\bvector<|\bnullptr\b/,
    ],
    good: [...C_SIGNS, /\w::\w/, /^delete \w.*;/m, /\bconst \w+ ?&|\bbool\b/, /: public \w/],
    weak: [...C_FAMILY, /\bnew \w/, /^class \w/m],
    never: [/^(?:var|mov|jmp) /m],
  },
  java: {
    sure: [
      /\bSystem\.(?:out|err)\.|\bString\[\] args/,
      /^(?:import|package) (?:static )?[a-z]\w*\.[\w.*]+;/m,
      /^@[A-Z]\w+/m,
      /\b(?:implements|throws) [A-Z]|\bsynchronized ?\(/,
    ],
    good: [...OBJECT_ORIENTED, /\b(?:String|boolean|final) \w/, /\bextends [A-Z]/, /\.(?:get|set)[A-Z]\w*\(/],
    weak: C_FAMILY,
    never: [/^#include|^def /m],
  },
  csharp: {
    sure: [
      /^using [A-Z][\w.]*;/m,
      /\bConsole\.Write/,
      /\{\s*get[;\s]/,
      /\bforeach ?\(.* in /,
      /^\[[A-Z]\w+(?:\(.*\))?\]$/m,
      /\b(?:sealed|readonly|internal) \w/,
    ],
    good: [
      ...OBJECT_ORIENTED,
      /\b(?:string|bool|override|typeof)\b/,
      /\b(?:class|interface) \w+ : [A-Z]/,
      /\w \w*\.?[A-Z]\w*\(.*\) ?[;{]/,
      /^var \w+ = /m,
    ],
    weak: [...C_FAMILY, /^class \w/m],
    never: [/^#include|::/m],
  },
  haskell: {
    sure: [
      /^[a-z]\w*'? :: \S/m,
      /^module [\w.]+.* where/m,
      /^(?:data|newtype) [A-Z][\w ]* = /m,
      /\bderiving\b/,
      /^import (?:qualified )?(?:Data|Control|Text|System)\.[A-Z][\w.]*(?: .*)?$/m,
      /^instance .* where/m,
      /^\(?[A-Z]\w* \w\)? => /m,
    ],
    good: [
      />>=|<\$>|<\*>/,
      /^\(?\w+(?: \w+)?\)?(?: -> \(?[\w ]+\)?)+$/m,
      /\b\w+'? <- \w/,
      /\b(?:Just|Nothing|Maybe|IO|putStrLn)\b(?![.(])/,
      /^let .* in$|^where\b/m,
      /\(\\\w+ ->/,
      /= do\b/,
    ],
    weak: [/ \$ /, /^-- /m, /^[a-z]\w*(?: \w+)+ = /m],
    never: [STATEMENT, /^(?:end|def .*)$/m],
  },
  sql: {
    sure: [
      /^(?:create|alter|drop) (?:or replace |unique |temp\w* )?(?:table|index|view|extension|database|function|sequence|type|user)\b/im,
      /^insert into \w|^delete from \w|^update \w+\s+set /im,
      /^select\b[^;]{1,600}?(?:\bfrom \w|;)/im,
    ],
    good: [
      /\b(?:WHERE|JOIN|GROUP BY|ORDER BY|VALUES|PRIMARY KEY|NOT NULL)\b/,
      /^(?:show|explain|grant|begin|commit)\b[\w ]*;$/im,
    ],
    never: [/^(?:def|import|public|var) /m],
  },
  coffee: {
    sure: [/(?:\([\w$, @]*\)|[$:=,]) ->$/m],
    good: [/^\w+: (?:\(.*\) )?->/m, /^@\w+[ .]/m, /\b(?:isnt|unless|undefined)\b/, /\$\(|\$\w+\./],
    never: [STATEMENT, /^end$/m],
  },
  haml: {
    sure: [/^%(?:table|div|p|a|ul|li|span|h\d|br|tr|td|th|html|body|head)\b/m],
    good: [/^\.[a-z][\w.-]*$/m, /^[=-] \w/m],
    never: [STATEMENT],
  },
  css: {
    sure: [
      /^(?:color|background[\w-]*|margin[\w-]*|padding[\w-]*|font[\w-]*|display|(?:max-|min-)?(?:width|height)|border[\w-]*|text-\w+|position) ?: ?[^;\n]+;/m,
      /^\*= require/m,
      /^@(?:media|import|font-face)\b/m,
    ],
    good: [/^[.#]?[a-z][\w .#:>,-]* ?\{/m, /\d(?:px|em|rem)\b/],
    never: [/\b(?:var|function|return) /],
  },
  html: {
    sure: [
      /<!doctype html|<\/(?:html|body|head|div|p|a|ul|table|span|script|form|h\d)>|^<(?:meta|img|input|iframe) /im,
    ],
    good: [/<(?:img|br|input|link|meta|div|span|li|td|a|b|i|p)[ />]/],
    weak: [/^<\w/m, /<\/\w+>/],
    never: [/^(?:function|var|def|import) /, /<\?php/],
  },
  xml: {
    sure: [/<\?xml|\bxmlns\b/],
    good: [/^<[\w:]/m, /<\/[\w:.-]+>|\/>/, /<[\w:]+ [\w:]+="/],
    never: [/^(?:function|var|def|import|public) |<\?php/m],
  },
  diff: { sure: [/^@@ -\d.* @@/m, /^--- .*\n\+\+\+ /m, /^diff --git /m] },
  shellscript: {
    sure: [COMMAND, new RegExp(COMMAND.source, 'm'), /^(?:fi|esac|done)$|; (?:then|do)$/m],
    good: [
      /\$\{\w|\$\(\w|"\$\w/,
      /^(?:echo|cat) /m,
      /^(?:~|\/(?:usr|opt|home|bin|etc\/init\.d))\/[\w./-]+(?:\.sh\b| -)/m,
      / \| ?(?:grep|sed|awk|sort|head|tail|xargs|wc)\b/,
      /^[A-Z_]+=\S/m,
      /^[a-z/~][\w./-]*(?: [\w./-]+)? --?[a-z]/m,
      /^[a-z/~][\w./-]*(?: [\w./-]+)? --[a-z]/m,
    ],
    weak: [/ && |\\$/m, /^# ?\w/m],
    never: [/^(?:import|def|class) |\) ?\{\n.*;$/m],
  },
  php: {
    sure: [/<\?php/, /\$this->|\bfunction \w+\(\$/],
    good: [/^\$\w+ = .*;$/m, /\$\w+->\w/, /^echo .*;$/m],
    weak: [STATEMENT],
  },
  perl: {
    sure: [/^use (?:strict|warnings);/m, /\bmy [$@%(]\w/],
    good: [/^sub \w+ ?\{/m, /=~ [ms]?\//, /\$_\b|@_/],
    weak: [STATEMENT],
  },
  go: {
    sure: [/^func (?:\(.*\) )?\w+\(/m, /\bfmt\.\w/, /^package \w+$/m],
    good: [/\w := /, /\berr != nil/],
    weak: [BRACE],
  },
  rust: {
    sure: [/^(?:pub )?fn \w+/m, /\blet mut\b|\bprintln!/, /^use \w+::|^impl\b|^#\[derive/m],
    good: [/&(?:mut|str|self)\b/, /\w::\w/],
    weak: [STATEMENT, BRACE],
  },
  scala: {
    sure: [/^scala> /m, /\bcase class\b|\bimplicit (?:val|def)\b/, /\bdef \w+.*: ?[A-Z][\w[\]]* ?=/],
    good: [/^val \w/m, /^(?:object|trait) [A-Z]/m, /^case .* =>/m],
    weak: [BRACE],
  },
  kotlin: { sure: [/\bfun (?:<.*> )?[\w.]+\(/, /\bdata class\b/], good: [/^val \w/m], weak: [BRACE] },
  swift: {
    sure: [/^import (?:UIKit|Foundation|SwiftUI)$/m, /\b(?:guard|if) let \w+ = /, /^func \w+\(.*\w: [A-Z]/m],
    good: [/^let \w/m],
    weak: [BRACE],
  },
  'objective-c': {
    sure: [/^@(?:interface|implementation|property|end)\b/m, /^#import [<"]/m, /\bNS[A-Z]\w+ \*/],
    good: [/\[\w+ \w+[:\]]/],
    weak: [STATEMENT],
  },
  lua: {
    sure: [/^local (?:function )?\w+/m],
    good: [/^function [\w.:]+\(.*\)$/m, /\bthen$/m, /~=/],
    weak: [/^end$/m, /^-- /m],
  },
  r: { sure: [/^library\(\w+\)/m, /<- (?:function|c|data\.frame|read\.\w+)\(/], good: [/^[\w.]+ <- /m] },
  clojure: { sure: [/^\((?:defn|ns|def) /m] },
  'common-lisp': { sure: [/^\((?:defun|defvar|defmacro|setq) /m] },
  scheme: { sure: [/^\(define /m] },
  erlang: { sure: [/^-(?:module|export)\(/m] },
  elixir: { sure: [/^defmodule /m, /^defp? \w+.* do$/m, /\bIO\.puts\b/], good: [/\|> /, /^end$/m] },
  ocaml: { sure: [/^let rec /m, /\bmatch .* with$/m], good: [/;;$/m] },
  powershell: { sure: [/\b(?:Get|Set|New|Remove|Write|Import)-[A-Z]\w+/], good: [/^\$\w+ = /m] },
  vb: { sure: [/^(?:Dim \w+ As|End (?:Sub|Function|If))\b/m] },
  bat: { sure: [/^@echo off/im], good: [/%\w+%/, /^(?:set \w+=|rem )/im] },
  docker: { sure: [/^FROM \S+(?: AS \w+)?\n[^]*^(?:RUN|COPY|CMD) /im], good: [/^(?:RUN|COPY|WORKDIR|ENTRYPOINT) /m] },
  latex: { sure: [/\\(?:begin|documentclass|usepackage|section|frac)\b[{[]/], never: [/^(?:import|def|print)\b/m] },
  cypher: { sure: [/^(?:MATCH|MERGE|CREATE) \( ?\w* ?[:)]/m] },
  ini: { good: [/^\[[\w .-]+\]$/m, /^\[[\w .-]+\]\n[\w.-]+ ?= ?/m] },
  yaml: {
    good: [/^[\w-]+:\n(?:- |[\w-]+:(?: |$))/m, /^(?:- )?[a-z][\w-]*: \S.*\n(?:- )?[a-z][\w-]*: /m],
    never: [/[;{]$/m, /^(?:def|else|try)\b/m],
  },
};
