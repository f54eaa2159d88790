import { z } from 'astro/zod';
import { InputError } from '../input-error.ts';
import type { Client } from './client.ts';

/** One file of a gist. `language` is GitHub's name for it. */
export interface GistFile {
  name: string;
  language?: string;
  content: string;
}

const MAX_BYTES = 10 * 1024 * 1024;

const answer = z.object({
  files: z.record(
    z.string(),
    z.object({
      language: z.string().nullish(),
      content: z.string().default(''),
      truncated: z.boolean().default(false),
      raw_url: z.string().default(''),
    }),
  ),
});

function readAnswer(body: Buffer): z.output<typeof answer> {
  try {
    return answer.parse(JSON.parse(body.toString()));
  } catch {
    throw new InputError('the answer is not a gist');
  }
}

/** Gets a gist's files from GitHub's API. */
export async function fetchGist(id: string, client: Client): Promise<GistFile[]> {
  const token = process.env.REPRINT_GITHUB_TOKEN;
  const { files } = await client.get(client.network.gistApi + id, {
    maxBytes: MAX_BYTES,
    headers: { accept: 'application/vnd.github+json', ...(token && { authorization: `Bearer ${token}` }) },
    read: ({ body }) => readAnswer(body),
  });
  const raw = (url: string): Promise<string> => client.get(url, { maxBytes: MAX_BYTES, read: ({ body }) => `${body}` });
  return Promise.all(
    Object.entries(files).map(async ([name, file]) => ({
      name,
      language: file.language ?? undefined,
      // The API gives at most a megabyte of each file.
      content: file.truncated ? await raw(file.raw_url) : file.content,
    })),
  );
}
