import { ZError } from '@zdir/core';
import { FileAddress } from '../address/file-address.js';
import { type PathLike, toPath } from '../address/path-like.js';
import { fileExists } from '../files/entries.js';
import { move } from '../files/move.js';
import { attempt, refusal } from '../system-error.js';
import type { ImageType } from './formats/header.js';
import { imageInfo } from './image-info.js';

const EXTENSIONS: Readonly<Record<ImageType, readonly string[]>> = {
  jpg: ['jpg', 'jpeg', 'jpe', 'jfif'],
  png: ['png', 'apng'],
  gif: ['gif'],
  tiff: ['tiff', 'tif'],
  bmp: ['bmp', 'dib'],
  ico: ['ico'],
  webp: ['webp'],
  heic: ['heic', 'heif', 'hif', 'heics'],
  avif: ['avif', 'avifs'],
  svg: ['svg'],
};

/** Formats built on TIFF or JPEG, whose own extension is right although their first bytes say otherwise. */
const KINDRED = /^(dng|nef|nrw|cr2|arw|srw|pef|3fr|erf|mef|mos|iiq|svs|btf|tf8|gtiff|mpo|jps|thm)$/i;

/**
 * The type that a name's extension claims, in any case. The file need not exist.
 *
 * ```ts
 * import { guessImageType } from '@zdir/fs';
 *
 * guessImageType('holiday.JPG'); // => 'jpg'
 * ```
 */
export function guessImageType(path: PathLike): ImageType | undefined {
  const extension = /[^\\/]\.(\w+)$/.exec(String(path))?.[1]?.toLowerCase() ?? '';
  return (Object.keys(EXTENSIONS) as ImageType[]).find((type) => EXTENSIONS[type].includes(extension));
}

/**
 * Renames an image whose extension belies its content, never over another file, and gives its path. Another image
 * type's extension is replaced; any other ending, as in `scan.2024`, stays before the new one. `dry` renames nothing.
 *
 * ```ts
 * import { fixImageExtension, writeFile } from '@zdir/fs';
 *
 * await writeFile('logo.png', '<svg/>');
 * await fixImageExtension('logo.png'); // => 'logo.svg'
 * ```
 *
 * @throws `ALREADY_EXISTS` if the right name is taken, and `INVALID_FORMAT` if it is no image.
 */
export async function fixImageExtension(path: PathLike, options: { readonly dry?: boolean } = {}): Promise<string> {
  // Released commands pass their whole context, which states `dry`. Without that, another option may be a misspelling of it.
  if (options.dry === undefined) ZError.checkOptions(options, ['dry']);
  const file = toPath(path);
  const { type } = await imageInfo(file);
  const claimed = guessImageType(file);
  const address = FileAddress.parse(file);
  if (claimed === type || KINDRED.test(address.extension ?? '')) return file;
  const fixed = String(address.with(claimed ? { extension: type } : { name: `${address.name}.${type}` }));
  if (!options.dry) await move(file, fixed);
  else if (await fileExists(fixed))
    await attempt(`move "${file}" to "${fixed}"`, () => Promise.reject(refusal('EEXIST')));
  return fixed;
}
