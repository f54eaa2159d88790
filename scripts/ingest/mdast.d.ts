import 'mdast';
import 'mdast-util-math';
import type { Original } from './loss/original.ts';

/** What ingest's trees say beyond Markdown's own nodes. */
declare module 'mdast' {
  interface RootData {
    /** Dollar signs in the text must be escaped, since the post has mathematics. */
    math?: boolean;
    /** The markup sets some of the text from right to left. */
    rightToLeft?: boolean;
    /** What the body was made from, for the check for lost text. */
    originals?: Original[];
  }
  interface ImageData {
    width?: number;
    height?: number;
    /** The absolute path of its file, if that may be among the inputs. */
    file?: string;
  }
  interface LinkData {
    /** The absolute path of the image that it leads to, if that is among the inputs. */
    file?: string;
  }
  interface CodeData {
    /** The source is exact, so neither its indentation nor its declared language is second-guessed. */
    verbatim?: boolean;
    /** The source had lost its line breaks. */
    guessedBreaks?: boolean;
  }
}
