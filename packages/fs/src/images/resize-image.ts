import { readFile } from 'node:fs/promises';
import { type PathLike, toPath } from '../address/path-like.js';
import { writeFile } from '../files/write.js';
import { attempt } from '../system-error.js';
import { peekInto, peekingFile } from './byte-source.js';
import { type ImageInfo, inspect } from './image-info.js';
import { scale } from './scale.js';
import { type ImageSize, targetSize } from './target-size.js';

export interface ResizeOptions {
  /** Write here, in the same format, and leave the original. */
  readonly to?: PathLike;
  /** Let `to` replace a file. */
  readonly overwrite?: boolean;
  /** The most pixels before or after, counting all frames. The default is 100 million. */
  readonly maxPixels?: number;
  /** Do all but write. */
  readonly dry?: boolean;
  readonly signal?: AbortSignal;
}

/**
 * Resizes an image, by default in place and atomically, and describes the result. Sizes are as displayed. The format,
 * frames, orientation and other metadata stay. `size` may be a parameter string, such as `HOW=PERCENT amount=50`.
 * Needs the package sharp.
 */
export function resizeImage(path: PathLike, size: ImageSize | string, options: ResizeOptions = {}): Promise<ImageInfo> {
  const { to, overwrite = false, maxPixels = 100_000_000, dry = false, signal } = options;
  return attempt(`resize "${path}"`, async () => {
    const { info, header } = await peekingFile(toPath(path), inspect);
    const displayed = targetSize(size, info);
    const [width, height] = (info.orientation ?? 1) > 4 ? [displayed[1], displayed[0]] : displayed;
    const bytes = await readFile(toPath(path), { signal });
    // Encoding again at the same size would only lose quality.
    const same = width === header.width && height === header.height;
    const result = same ? bytes : await scale({ bytes, type: info.type, header, width, height, maxPixels });
    const after = await inspect(peekInto(result));
    if (!dry) await writeFile(to ?? path, result, { overwrite: to === undefined || overwrite, signal });
    return after.info;
  });
}
