import { commands, Exit, runLLVM } from '@yowasp/clang';
import { readPackageFile } from '../../packages.ts';
import { C_FLAGS, CPP_FLAGS } from './flags.ts';
import { C_HEADERS, SYSTEM_HEADERS } from './headers.ts';
import { readTar } from './tar.ts';

/** The source of the module `std` has a file for each header, which lists what the standard puts in that header. */
const MODULE_PART = /^share\/libc\+\+\/v1\/std\/(\w+)\.inc$/;

/** `using std::ranges::sort;` */
const EXPORT = /^\s*using std::([\w:]+)/gm;

/** Namespaces that many headers add to. Any other belongs to one header as a whole. */
const SHARED_NAMESPACE = /^(?:ranges|pmr)$/;

/** Namespaces that programs name directly under `std`, wherever they are. */
const LIFTED_NAMESPACE = /^(?:views|\w+_literals)$/;

/** The names that clang would offer to complete `typed`, in a function after these headers. */
async function completions(file: string, headers: string[], typed = ''): Promise<string[]> {
  const source = `${headers.map((header) => `#include <${header}>\n`).join('')}void _probe() {\n${typed}\n}`;
  const place = `-code-completion-at=${file}:${headers.length + 2}:${typed.length + 1}`;
  const flags = [
    ...(typed ? [...CPP_FLAGS, '-fno-exceptions'] : [...C_FLAGS, '-Xclang', '-code-completion-macros']),
    '-Xclang',
    place,
  ];
  let text = '';
  const stdout = (bytes: Uint8Array | null) => void (text += Buffer.from(bytes ?? []));
  try {
    await commands.clang([...flags, '-fsyntax-only', file], { [file]: source }, { stdout });
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  return [...new Set(text.match(/(?<=^COMPLETION: )(?!Pattern\b)[A-Za-z]\w*/gm))].sort();
}

/** The names by which a program comes to need what has this path under `std`. */
function namesFor(path: string): string[] {
  const segments = path.split('::');
  const [first = ''] = segments;
  const own = SHARED_NAMESPACE.test(first) ? segments.slice(0, 2).join('::') : first;
  return [own, ...segments.filter((segment) => LIFTED_NAMESPACE.test(segment))];
}

/** The names of each header of C++ that the sandbox has. `iosfwd` only declares those of others. */
async function cppHeaders(): Promise<Map<string, string[]>> {
  const entries = [...readTar(await readPackageFile('@yowasp/clang', 'llvm-resources.tar'))];
  const exists = (header: string) => entries.some(({ name }) => name.endsWith(`/c++/v1/${header}`));
  const headers = new Map<string, string[]>();
  for (const { name, content } of entries) {
    const header = MODULE_PART.exec(name)?.[1];
    if (!header || !exists(header) || Object.hasOwn(SYSTEM_HEADERS, header)) continue;
    const paths = [...content.toString().matchAll(EXPORT)].map(([, path = '']) => path);
    headers.set(header, header === 'iosfwd' ? [] : [...new Set(paths.flatMap(namesFor))].sort());
  }
  return headers;
}

/** The names that each header declares, and all those in the namespace `std`. */
export default async function listBuiltins(): Promise<object> {
  await runLLVM(undefined, {}, { fetchProgress() {} });
  const keywords = new Set(await completions('probe.c', []));
  const headers: Record<string, string> = {};
  for (const header of C_HEADERS)
    headers[header] = (await completions('probe.c', [header])).filter((name) => !keywords.has(name)).join(' ');

  const declared = await cppHeaders();
  const std = await completions('probe.cpp', [...declared.keys()], 'std::');
  // The module also lists what belongs to a later standard.
  const isPresent = (name: string) => std.includes(name.replace(/::.*/, ''));
  const cpp = Object.fromEntries([...declared].map(([header, names]) => [header, names.filter(isPresent).join(' ')]));
  return { headers, cpp, std: std.join(' ') };
}
