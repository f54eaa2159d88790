import { copies, readPackageFile } from '../../packages.ts';
import type { Files } from '../../language.ts';
import { readTar, writeTar } from './tar.ts';

const dependency = '@yowasp/clang';

/** Half of the system root serves other processors, shared libraries, modules and C++03. */
const UNUSED =
  /__cxx03|^share\/|\.so$|^include\/(?:sanitizer|\w+_wrappers)\/|^include\/[^/]*(?:intrin|opencl|altivec|hexagon|cuda|hip)/;

function withoutUnused(tar: Buffer): Buffer {
  return writeTar([...readTar(tar)].filter(({ name }) => !UNUSED.test(name)));
}

/** The compiler, the linker and the system root. */
export const files: Files = {
  sources: [import.meta.filename],
  dependency,
  recipes: {
    ...copies(dependency, ['llvm.core.wasm', 'llvm.core2.wasm', 'llvm.core3.wasm', 'llvm.core4.wasm']),
    'llvm-resources.tar': async () => withoutUnused(await readPackageFile(dependency, 'llvm-resources.tar')),
  },
};
