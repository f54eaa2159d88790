import type { Blog, SiteFolder } from '../model.ts';

/** A file on disk, in a zip or on the web. Nothing of it is read until it is needed. */
export interface InputFile {
  /** Absolute and with `/`, running on through a zip as if that were a folder; or a web address. */
  path: string;
  size: number;
  /** Whether the user named this very file, which is then never passed over as a stray. */
  named: boolean;
  /** An image's name before Takeout shortened it. */
  trueName?: string;
  read(): Promise<Buffer>;
}

/** A file that should hold posts. */
export interface Source extends InputFile {
  /** What Takeout's settings beside it say. */
  blog?: Blog;
  /** The static site that it is a post or a page of. */
  folder?: SiteFolder;
  /** The root of the mirror that it lies in. */
  mirror?: string;
}

/** An input that could not be read, or that was passed over, and why. */
export interface Problem {
  file: string;
  message: string;
  /** The paths of the files that it stands for, if nothing shows them to be public posts. */
  noPosts?: string[];
}
