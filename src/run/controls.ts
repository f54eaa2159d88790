import type { BlockControls, CodeBlock } from './model.ts';

/** The controls of each block of one post. */
export async function controlsFor(blocks: CodeBlock[], _base: string): Promise<(BlockControls | undefined)[]> {
  return blocks.map(() => undefined);
}
