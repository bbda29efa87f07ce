import { ZError } from '@zdir/core';
import { type PathLike, toPath } from '../address/path-like.js';
import { writeFile } from '../files/write.js';
import { attempt } from '../system-error.js';
import type { ImageInfo } from './formats/header.js';
import type { ImageSize } from './target-size.js';

export interface ResizeOptions {
  /** Write here, in the same format, and leave the original. A copy may lack what a resize in place refuses to lose. */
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
 * frames, colours, depth, density and metadata stay, or else the original is not replaced. `size` may be a parameter
 * string, such as `HOW=PERCENT amount=50`. Needs the package sharp.
 *
 * ```ts
 * import sharp from 'sharp';
 * import { resizeImage } from '@zdir/fs';
 *
 * await sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } }).toFile('a.png');
 * (await resizeImage('a.png', { width: 20 })).height; // => 15
 * ```
 *
 * @throws `UNSUPPORTED` with what would be lost, `LIMIT_EXCEEDED` past `maxPixels`, or `MISSING_DEPENDENCY`.
 */
export function resizeImage(path: PathLike, size: ImageSize | string, options: ResizeOptions = {}): Promise<ImageInfo> {
  const { to, overwrite = false, maxPixels = 100_000_000, dry = false, signal } = options;
  return attempt(`resize "${path}"`, async () => {
    ZError.checkOptions(options, ['to', 'overwrite', 'maxPixels', 'dry', 'signal']);
    const target = toPath(to ?? path);
    const { resize } = await import('./resize.js');
    const { bytes, info } = await resize(toPath(path), size, { target, maxPixels, signal });
    if (!dry) await writeFile(target, bytes, { overwrite: to === undefined || overwrite, signal });
    return info;
  });
}
