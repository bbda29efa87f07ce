import { readFile } from 'node:fs/promises';
import { isSameFile } from '../files/compare.js';
import { Refusal } from '../system-error.js';
import { peekInto, peekingFile } from './byte-source.js';
import type { ImageInfo } from './formats/header.js';
import { inspect, isSideways } from './inspect.js';
import { scale } from './scale.js';
import { type ImageSize, targetSize } from './target-size.js';

interface Settings {
  readonly target: string;
  readonly maxPixels: number;
  readonly signal: AbortSignal | undefined;
}

/** The bytes of a resized image. If they lack something, they may go anywhere but over the original. */
export async function resize(
  path: string,
  size: ImageSize | string,
  { target, maxPixels, signal }: Settings,
): Promise<{ bytes: Buffer; info: ImageInfo }> {
  const { info, header } = await peekingFile(path, inspect);
  const displayed = targetSize(size, info);
  const [width, height] = isSideways(info.orientation) ? [displayed[1], displayed[0]] : displayed;
  const original = await readFile(path, { signal });
  // Encoding again at the same size would only lose quality.
  if (width === header.width && height === header.height) return { bytes: original, info };
  const { bytes, losses } = await scale({ bytes: original, type: info.type, header, width, height, maxPixels });
  if (losses.length > 0 && (target === path || (await isSameFile(path, target)))) {
    throw new Refusal('UNSUPPORTED', `it would lose ${losses.join(' and ')}; write a copy with the option "to"`);
  }
  return { bytes, info: (await inspect(peekInto(bytes))).info };
}
