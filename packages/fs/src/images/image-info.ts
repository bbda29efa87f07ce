import { type PathLike, toPath } from '../address/path-like.js';
import { attempt } from '../system-error.js';
import { peekInto, peekingFile } from './byte-source.js';
import type { ImageInfo } from './formats/header.js';

/** The readers are loaded on first use, so that a program that handles only files does not wait for them. */
let readers: typeof import('./inspect.js') | undefined;

/**
 * An image's type, by its content, and its size. It reads only the headers, so damage among the pixels goes unseen.
 *
 * ```ts
 * import { imageInfo } from '@zdir/fs';
 *
 * (await imageInfo(Buffer.from('<svg viewBox="0 0 24 12"/>'))).width; // => 24
 * ```
 *
 * @throws `INVALID_FORMAT` if it is no image of a known type, and `TRUNCATED` if it ends too soon.
 */
export async function imageInfo(image: PathLike | Uint8Array): Promise<ImageInfo> {
  readers ??= await import('./inspect.js');
  const { inspect } = readers;
  if (ArrayBuffer.isView(image)) return (await attempt('read the image', () => inspect(peekInto(image)))).info;
  const path = toPath(image);
  return (await attempt(`read the image "${path}"`, () => peekingFile(path, inspect))).info;
}
