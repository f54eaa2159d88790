import type { Code, Link, Paragraph, Parent } from 'mdast';
import { extname } from 'node:path';
import { languageId } from '../../../../src/languages/names.ts';
import type { Client } from '../../fetch/client.ts';
import type { GistFile } from '../../fetch/gist.ts';
import { causeOf } from '../../files/problem.ts';
import { InputError } from '../../input-error.ts';
import type { Finding } from '../../model.ts';
import { listing } from '../../sources/stand-ins.ts';
import type { ContentFolder } from '../folder.ts';

const GIST_ID = /^https?:\/\/gist\.github\.com\/(?:[\w-]+\/)?([\da-z]{1,64})(?:\.js|\/[\da-f]{40})?\/?(?:[?#]|$)/i;

/** The link of a paragraph that stands for a gist. */
export function gistLink({ children: [link, ...others] }: Paragraph): Link | undefined {
  return link?.type === 'link' && link.title === 'gist' && others.length === 0 ? link : undefined;
}

function toCode({ name, language, content }: GistFile): Code {
  // GitHub calls a file that was given no name gistfile1.txt.
  const unnamed = /^gistfile\d+(\.|$)/.test(name);
  const lang = languageId(language?.replaceAll(' ', '-') ?? '') ?? languageId(extname(name).slice(1));
  return listing(content.replace(/\r\n?/g, '\n'), lang === 'text' ? undefined : lang, unnamed ? undefined : name);
}

function filesShown(files: GistFile[], url: string): GistFile[] {
  const wanted = new URL(url).searchParams.get('file');
  const shown = wanted ? files.filter(({ name }) => name === wanted) : files;
  if (shown.length === 0) throw new InputError(`it has no file ${wanted ?? 'at all'}`);
  if (shown.some(({ name }) => name.endsWith('.ipynb'))) throw new InputError('a notebook is no listing');
  return shown;
}

/** Turns gists into code blocks. What is fetched is kept in `content/gists`, so that later runs need no network. */
export class GistStore {
  readonly #folder: ContentFolder;
  readonly #client?: Client;
  readonly #gists = new Map<string, Promise<GistFile[] | undefined>>();

  constructor(folder: ContentFolder, client?: Client) {
    this.#folder = folder;
    this.#client = client;
  }

  /** Puts a gist's code in place of its paragraph, and returns what there is to report. */
  async expand(paragraph: Paragraph, parent: Parent): Promise<Finding[]> {
    const subject = gistLink(paragraph)!.url;
    const id = GIST_ID.exec(subject)?.[1];
    try {
      if (id && !this.#gists.has(id)) this.#gists.set(id, this.#load(id));
      const files = id && (await this.#gists.get(id));
      if (!files) return [{ kind: 'missing', code: 'gist', message: "A gist's code is not in the inputs.", subject }];
      parent.children.splice(parent.children.indexOf(paragraph), 1, ...filesShown(files, subject).map(toCode));
      return [{ kind: 'restored', code: 'gist-stored', message: `Code was copied from ${subject}.`, subject }];
    } catch (error) {
      return [{ kind: 'missing', code: 'gist-failed', message: `A gist stays a link: ${causeOf(error)}.`, subject }];
    }
  }

  async #load(id: string): Promise<GistFile[] | undefined> {
    const file = `gists/${id}.json`;
    const stored = this.#folder.read(file);
    if (stored !== undefined) return parseStored(stored, file);
    if (!this.#client) return undefined;
    const { fetchGist } = await import('../../fetch/gist.ts');
    const files = await fetchGist(id, this.#client);
    this.#folder.write(file, `${JSON.stringify({ files }, null, 2)}\n`);
    return files;
  }
}

function parseStored(text: string, file: string): GistFile[] {
  try {
    const { files } = JSON.parse(text) as { files: GistFile[] };
    return files.map(({ name, language, content }) => ({ name: name.trim(), language, content: content.trimEnd() }));
  } catch {
    throw new InputError(`${file} is damaged; delete it, and run again with --fetch`);
  }
}
