import { deflateSync } from 'node:zlib';
import type { CodeBlock } from '../model.ts';

/** Languages without a runtime here, by Shiki's id, which is also Compiler Explorer's, and the mark of a whole program. */
const PROGRAMS = new Map([
  ['haskell', /^main\s*(?:=|::)/m],
  ['csharp', /\bstatic\s+(?:async\s+)?(?:void|int|Task(?:<int>)?)\s+Main\s*\(/],
  ['java', /\bstatic\s+void\s+main\s*\(/],
  ['go', /^package main\b/m],
  ['rust', /^fn main\s*\(/m],
]);

/** Imports of anything but the language's own library. */
const THIRD_PARTY =
  /^(?:using (?!System|static System)[\w.]+;|import (?!java\.)[a-z][\w.*]+;|[ \t]*(?:import )?"\w+\.\w+\/.*"$)/m;
const OMISSION = /^[ \t]*(?:\.\.\.|…)[ \t]*$|\{\s*\.{3,}\s*\}/m;

/** Servers and proxies refuse longer addresses. */
const LONGEST_URL = 8000;

/**
 * An address that opens `source` in Compiler Explorer beside its output: the documented `/clientstate/` form,
 * deflated. An empty compiler id stands for the language's default, and so never goes out of date.
 */
export function explorerUrl(language: string, source: string, options = ''): string | undefined {
  const session = { id: 1, language, source, compilers: [], executors: [{ compiler: { id: '', libs: [], options } }] };
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const state = JSON.stringify({ sessions: [session] }).replace(/[\u007f-\uffff]/g, escape);
  const url = `https://godbolt.org/clientstate/${encodeURIComponent(deflateSync(state).toString('base64'))}`;
  return url.length <= LONGEST_URL ? url : undefined;
}

/** The address for a block that is a whole program in a language that has no runtime here. */
export function programUrl({ language, code }: CodeBlock): string | undefined {
  if (!PROGRAMS.get(language)?.test(code) || OMISSION.test(code) || THIRD_PARTY.test(code)) return undefined;
  // The service names the file itself, which Java allows only for a class that is not public.
  return explorerUrl(language, language === 'java' ? code.replace(/^public (?=(?:final )?class)/m, '') : code);
}
