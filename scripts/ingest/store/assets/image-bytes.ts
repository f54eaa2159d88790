import type { Client } from '../../fetch/client.ts';
import { checkSize, LIMITS } from '../../files/limits.ts';
import type { InputFile } from '../../files/model.ts';
import { imageExtension } from '../../files/signature.ts';
import { InputError } from '../../input-error.ts';

/** An image, known to be one. */
export interface Picture {
  bytes: Buffer;
  extension: string;
}

/** Whether an image is on a host, as against in its address or on the disk that a page was saved to. */
export const isRemote = (url: string): boolean => /^https?:\/\//i.test(url);

/** Whether an address holds its image. */
export const isData = (url: string): boolean => /^data:/i.test(url);

async function toPicture(bytes: Buffer): Promise<Picture> {
  const extension = imageExtension(bytes);
  if (!extension) throw new InputError('it is not an image');
  if (extension !== 'svg') return { bytes, extension };
  // An SVG can hold scripts, which would run as the new site's own.
  const { default: sharp } = await import('sharp');
  try {
    return { bytes: await sharp(bytes).png().toBuffer(), extension: 'png' };
  } catch {
    throw new InputError('it is an SVG that cannot be drawn');
  }
}

function dataOf(url: string): Buffer {
  checkSize(url.length * 0.75, LIMITS.imageBytes);
  const comma = url.indexOf(',');
  const raw = Buffer.from(url.slice(comma + 1)).toString('latin1');
  const data = raw.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(data, /;\s*base64$/i.test(url.slice(0, comma)) ? 'base64' : 'latin1');
}

async function fromFiles(files: InputFile[]): Promise<Picture | undefined> {
  let found: Buffer | undefined;
  for (const file of files) {
    checkSize(file.size, LIMITS.imageBytes);
    const bytes = await file.read();
    // Pasted screenshots are all called image.png, and the wrong picture is worse than none.
    if (found && !found.equals(bytes)) throw new InputError('several different files among the inputs have its name');
    found = bytes;
  }
  return found && toPicture(found);
}

/** Gets an image from its own address, the files that may be it or, given a client, its host. Nothing if it is in none. */
export async function findPicture(url: string, files: InputFile[], client?: Client): Promise<Picture | undefined> {
  if (isData(url)) return toPicture(dataOf(url));
  if (!client || !isRemote(url)) return fromFiles(files);
  const local = await fromFiles(files).catch(() => undefined);
  return local ?? client.get(url, { maxBytes: LIMITS.imageBytes, read: ({ body }) => toPicture(body) });
}
