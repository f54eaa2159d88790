import type { Note } from '../../model.ts';
import { descendantsOf, mainOf, parse, type SyntaxNode } from './syntax.ts';

/** The functions that a program imports from the worker, to report a value. */
const REPORTERS = [
  'before(int)',
  'after(int)',
  'truth(int)',
  'integer(long long)',
  'natural(unsigned long long)',
  'real(double)',
  'character(int)',
  'text(const char *)',
  'view(const char *, int)',
  'sign(int)',
];

const IMPORTS = REPORTERS.map(
  (signature) =>
    `__attribute__((import_module("notes"), import_name("${signature.split('(')[0]}"))) void __note_${signature};`,
).join('\n');

const C_SHOW = `static void __other(int unused, ...) {}
#define __AS(kind, type) static void __as_##kind(int unused, type value) { __note_##kind(value); }
__AS(truth, int) __AS(integer, long long) __AS(natural, unsigned long long) __AS(real, double)
__AS(character, int) __AS(text, const char *)
#define __VALUE(...) __builtin_choose_expr(__builtin_types_compatible_p(__typeof__(__VA_ARGS__), void), \\
  ((__VA_ARGS__), (void *)0), (__VA_ARGS__))
#define __SHOW(...) _Generic(__VALUE(__VA_ARGS__), _Bool: __as_truth, char: __as_character, \\
  signed char: __as_integer, short: __as_integer, int: __as_integer, long: __as_integer, long long: __as_integer, \\
  unsigned char: __as_natural, unsigned short: __as_natural, unsigned: __as_natural, unsigned long: __as_natural, \\
  unsigned long long: __as_natural, float: __as_real, double: __as_real, long double: __as_real, \\
  char *: __as_text, const char *: __as_text, default: __other)(0, __VALUE(__VA_ARGS__))`;

// An expression without a value takes the built-in comma.
const CPP_SHOW = `struct __Shown {};
template <class T> void __show(const T &value);
template <class T> void __show_all(const T &values) {
  int count = 0;
  __note_sign('{');
  for (const auto &value : values) { if (count++) __note_sign(','); __show(value); }
  __note_sign('}');
}
template <class T> constexpr bool __is_showable() {
  if constexpr (__is_arithmetic(T) || __is_convertible(T, const char *)) return true;
  else if constexpr (requires(const T &text) { __note_view(text.data(), text.length()); }) return true;
  else if constexpr (__is_array(T)) return __is_showable<__remove_extent(T)>();
  else if constexpr (requires(const T &all) { all.size(); *all.begin(); })
    return __is_showable<__remove_cvref(decltype(*((const T *)0)->begin()))>();
  else if constexpr (requires { typename T::second_type; })
    return __is_showable<typename T::first_type>() && __is_showable<typename T::second_type>();
  else return false;
}
template <class T> void __show(const T &value) {
  if constexpr (__is_same(T, bool)) __note_truth(value);
  else if constexpr (__is_same(T, char)) __note_character(value);
  else if constexpr (__is_floating_point(T)) __note_real(value);
  else if constexpr (__is_unsigned(T)) __note_natural(value);
  else if constexpr (__is_integral(T)) __note_integer(value);
  else if constexpr (__is_convertible(T, const char *)) __note_text(value);
  else if constexpr (requires { __note_view(value.data(), value.length()); }) __note_view(value.data(), value.length());
  else if constexpr (requires { typename T::second_type; }) {
    __note_sign('{'); __show(value.first); __note_sign(','); __show(value.second); __note_sign('}');
  } else __show_all(value);
}
template <class T> void operator,(const T &value, __Shown) { if constexpr (__is_showable<T>()) __show(value); }
#define __SHOW(...) ((__VA_ARGS__), __Shown())`;

/** What a program with `__SHOW` in it begins with. */
export function notesPrelude(cpp: boolean): string {
  return `${IMPORTS}\n${cpp ? CPP_SHOW : C_SHOW}\n`;
}

/** A statement that reports the value of an expression. */
export function showing(expression: string): string {
  return `__SHOW(${expression.replace(/;\s*$/, '')});`;
}

/** The program with a report around each statement of its `main` that ends on the line of a note. */
export function withNotes(source: string, notes: Note[], cpp: boolean): string {
  const main = notes.length > 0 ? mainOf(parse(source, cpp), source) : undefined;
  const lineOf = ({ to }: SyntaxNode) => source.slice(0, to).split('\n').length;
  const statements = (main ? descendantsOf(main) : []).filter(
    ({ name, parent }) =>
      name === 'ExpressionStatement' || (name === 'Declaration' && parent!.name === 'CompoundStatement'),
  );
  const lastOnLine = new Map(statements.map((node) => [lineOf(node), node]));
  let [text, end] = ['', 0];
  for (const [line, node] of [...lastOnLine].sort(([, a], [, b]) => a.from - b.from)) {
    if (node.from < end || !notes.some((note) => note.line === line)) continue;
    const code = source.slice(node.from, node.to);
    const declarator = node.getChildren('InitDeclarator').at(-1);
    const variable = declarator && /\w+/.exec(source.slice(declarator.from))![0];
    const [before, after] = [`__note_before(${line})`, `__note_after(${line})`];
    const shown = `${before}, __SHOW(${code.replace(/;$/, '')}), ${after};`;
    const declared = variable ? `${before}; ${code} __SHOW(${variable}); ${after};` : code;
    text += source.slice(end, node.from) + (node.name === 'Declaration' ? declared : shown);
    end = node.to;
  }
  return text + source.slice(end);
}
