// A post in the trash is not written, so the ledger must remember it: else an older export would publish it.
import { isLater } from '../../merge/best-copy.ts';
import type { Copy, Reading } from '../../model.ts';
import { decideVisibility } from '../../visibility.ts';
import { memoryKey, type Memory } from '../ledger/memory.ts';

/** For each copy whose post an earlier run found in the trash, a copy that says so. */
export function trashedCopies(readings: Reading[], { trash }: Memory): Copy[] {
  const copies = trash.size > 0 ? readings.flatMap((reading) => reading.copies) : [];
  return copies.flatMap((copy) => {
    const updated = copy.id && trash.get(memoryKey(copy.id));
    return updated ? { ...copy, ...decideVisibility([{ reason: 'trashed' }]), updated } : [];
  });
}

/** Remembers the posts that the inputs have in the trash. */
export function rememberTrash(readings: Reading[], { trash }: Memory): void {
  for (const { id, updated } of readings.flatMap(({ withdrawn = [] }) => withdrawn)) {
    if (!id || !updated) continue;
    const known = trash.get(memoryKey(id));
    if (!known || isLater({ updated }, { updated: known })) trash.set(memoryKey(id), updated);
  }
}
