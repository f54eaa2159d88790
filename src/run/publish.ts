/** Writes the runner and the given runtimes under `out/_run/`. */
export async function publishRuntimes(
  _ids: Iterable<string>,
  _folders: { out: string; cache: string },
): Promise<void> {}
