import type { Blog, SiteFolder } from '../model.ts';

/** A file on disk, in a zip or on the web. Nothing of it is read until it is needed. */
export interface InputFile {
  /** Absolute and with `/`, running on through a zip as if that were a folder; or a web address. */
  path: string;
  size: number;
  /** Whether the user named this very file, which is then read with no evidence that it is a post. */
  named: boolean;
  /** An image's name before Takeout shortened it. */
  trueName?: string;
  read(): Promise<Buffer>;
  /** Its first bytes, which are enough to tell its format. */
  readStart(): Promise<Buffer>;
}

/** A file that should hold posts. */
export interface Source extends Omit<InputFile, 'readStart'> {
  /** The folder or zip that was given, and that it was found in, with a slash at its end. */
  input?: string;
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
  /** Set if a static site's configuration keeps those files off the site. */
  excluded?: boolean;
}

/** Why a file is not read. `file` may be a folder that stands for it in the report. */
export interface Refusal extends Omit<Problem, 'noPosts'> {
  /** Set if it holds posts that are lost, so that the run must not pass for done. */
  fails?: boolean;
  /** Set if its posts may well be public, so that an earlier run's copies of them stay on the site. */
  holdsPosts?: boolean;
}
