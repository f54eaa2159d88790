import type { EntryFacts } from '../../src/lib/graph/model.ts';
import type { ImageUse } from '../../src/lib/markdown/images.ts';

/** What all renderings of one build share. */
export interface RenderSetting {
  content: string;
  /** The site's address, with a trailing slash. */
  url: string;
  /** The cache folder for rendered bodies. */
  bodies: string;
}

/** All that the build keeps in memory of a published entry. */
export interface Rendered {
  /** Its digest is the body's, and names the body's file in the cache. */
  facts: EntryFacts;
  runtimes: string[];
  images: ImageUse;
}

/** What came of one Markdown file. A draft has neither a rendering nor a problem. */
export interface Outcome {
  /** A digest of the file. */
  source: string;
  rendered?: Rendered;
  problem?: string;
}
