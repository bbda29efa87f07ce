import { type PathLike, toPath } from '../address/path-like.js';
import { attempt, Refusal } from '../system-error.js';
import { cutShort, damaged, type Peek, peekInto, peekingFile } from './byte-source.js';
import { readBmp, readGif, readIco } from './formats/fixed-headers.js';
import type { Header } from './formats/header.js';
import { readJpeg } from './formats/jpeg.js';
import { readPng } from './formats/png.js';
import { readTiff } from './formats/tiff.js';
import { readWebp } from './formats/webp.js';

/** Each is also the type's usual extension. */
export type ImageType = 'jpg' | 'png' | 'gif' | 'tiff' | 'bmp' | 'ico' | 'webp';

export interface ImageInfo {
  readonly type: ImageType;
  /** As displayed, after turning by `orientation`. */
  readonly width: number;
  readonly height: number;
  readonly storedWidth: number;
  readonly storedHeight: number;
  /** The EXIF orientation, 1 to 8, if the file has one. */
  readonly orientation: number | undefined;
}

const SIGNATURE_BYTES = 18;

/** Each format's first bytes, in hexadecimal. */
const FORMATS: readonly (readonly [ImageType, RegExp, (peek: Peek) => Promise<Header>])[] = [
  ['jpg', /^ffd8ff/, readJpeg],
  ['png', /^89504e470d0a1a0a/, readPng],
  ['gif', /^474946383[79]61/, readGif],
  ['webp', /^52494646.{8}57454250/, readWebp],
  ['tiff', /^(49492[ab]00|4d4d002[ab])/, readTiff],
  ['bmp', /^424d.{24}(0c|10|28|34|38|40|6c|7c)000000/, readBmp],
  ['ico', /^00000100(?!0000)/, readIco],
];

export async function inspect(peek: Peek): Promise<{ info: ImageInfo; header: Header }> {
  const head = (await peek(0, SIGNATURE_BYTES)).subarray(0, SIGNATURE_BYTES);
  const signature = head.toString('hex');
  const [type, , read] = FORMATS.find(([, pattern]) => pattern.test(signature)) ?? [];
  if (!type || !read) {
    if (head.length < SIGNATURE_BYTES && /^($|ffd8|8950|474946|52494646|424d)/.test(signature)) throw cutShort();
    throw new Refusal('INVALID_FORMAT', 'it is no JPEG, PNG, GIF, TIFF, BMP, ICO or WebP image');
  }
  const header = await read(peek);
  const { width: storedWidth, height: storedHeight, orientation: tag = 0 } = header;
  if (!(storedWidth > 0 && storedHeight > 0)) throw damaged(`its size is ${storedWidth}x${storedHeight}`);
  const orientation = tag >= 1 && tag <= 8 ? tag : undefined;
  const [width, height] = orientation && orientation > 4 ? [storedHeight, storedWidth] : [storedWidth, storedHeight];
  return { info: { type, width, height, storedWidth, storedHeight, orientation }, header };
}

/** An image's type, by its content, and its size. It reads only the headers, so damage among the pixels goes unseen. */
export async function imageInfo(image: PathLike | Uint8Array): Promise<ImageInfo> {
  if (ArrayBuffer.isView(image)) return (await attempt('read the image', () => inspect(peekInto(image)))).info;
  const path = toPath(image);
  return (await attempt(`read the image "${path}"`, () => peekingFile(path, inspect))).info;
}
