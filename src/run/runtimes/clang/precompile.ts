// Prints the precompiled header. It is a process of its own, so that a build is neither blocked nor left with its memory.
import { commands, runLLVM } from '@yowasp/clang';
import { CPP_FLAGS } from './flags.ts';

// Loading the tools first keeps the library from logging its progress.
await runLLVM(undefined, {}, { fetchProgress() {} });

// The library copies a file whole on each write to it, which standard output is spared.
const chunks: Buffer[] = [];
const stdout = (bytes: Uint8Array | null) => void chunks.push(Buffer.from(bytes ?? []));
const flags = [...CPP_FLAGS, '-Xclang', '-fno-pch-timestamp', '-fpch-instantiate-templates', '-x', 'c++-header'];
await commands['clang++']([...flags, 'prelude.hpp', '-o', '-'], { 'prelude.hpp': '#include <iostream>\n' }, { stdout });
process.stdout.write(Buffer.concat(chunks));
