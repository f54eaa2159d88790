import {
  ConsoleStdout,
  Directory,
  Fd,
  File,
  PreopenDirectory,
  WASI,
  wasi,
  type Inode,
} from '@bjorn3/browser_wasi_shim';
import type { Terminal } from './terminal.ts';

class Stdin extends Fd {
  readonly #terminal: Terminal;

  constructor(terminal: Terminal) {
    super();
    this.#terminal = terminal;
  }

  override fd_fdstat_get() {
    const fdstat = new wasi.Fdstat(wasi.FILETYPE_CHARACTER_DEVICE, 0);
    fdstat.fs_rights_base = BigInt(wasi.RIGHTS_FD_READ);
    return { ret: 0, fdstat };
  }

  override fd_filestat_get() {
    return { ret: 0, filestat: new wasi.Filestat(0n, wasi.FILETYPE_CHARACTER_DEVICE, 0n) };
  }

  override fd_read(size: number) {
    return { ret: 0, data: this.#terminal.read(size) };
  }
}

/** A WASI system whose streams are the terminal's and whose only files are those that `addFiles` gives it. */
export function createSystem(
  terminal: Terminal,
  stderr = terminal.writer('err'),
): { system: WASI; addFiles(files: Record<string, string>): void } {
  const root = new PreopenDirectory('/', new Map<string, Inode>([['tmp', new Directory([])]]));
  const streams = [new ConsoleStdout(terminal.writer('out')), new ConsoleStdout(stderr)];
  const system = new WASI(['main'], [], [new Stdin(terminal), ...streams, root], { debug: false });

  function addFiles(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      const names = path.split('/');
      let { contents } = root.dir;
      for (const name of names.slice(0, -1)) {
        if (!(contents.get(name) instanceof Directory)) contents.set(name, new Directory([]));
        ({ contents } = contents.get(name) as Directory);
      }
      contents.set(names.at(-1)!, new File(new TextEncoder().encode(text)));
    }
  }
  return { system, addFiles };
}
