import { Refusal } from '../system-error.js';
import { cutShort, damaged, type Peek } from './byte-source.js';
import { readBmp, readIco } from './formats/fixed-headers.js';
import { readGif } from './formats/gif.js';
import type { Header, ImageInfo, ImageType } from './formats/header.js';
import { heifType, readHeif } from './formats/heif.js';
import { readJpeg } from './formats/jpeg.js';
import { readPng } from './formats/png.js';
import { isSvg, readSvg } from './formats/svg.js';
import { readTiff } from './formats/tiff.js';
import { readWebp } from './formats/webp.js';

const SIGNATURE_BYTES = 18;

const READERS: Readonly<Record<ImageType, (peek: Peek) => Promise<Header>>> = {
  jpg: readJpeg,
  png: readPng,
  gif: readGif,
  webp: readWebp,
  tiff: readTiff,
  bmp: readBmp,
  ico: readIco,
  heic: readHeif,
  avif: readHeif,
  svg: readSvg,
};

/** Each format's first bytes, in hexadecimal. */
const SIGNATURES: readonly (readonly [ImageType, RegExp])[] = [
  ['jpg', /^ffd8ff/],
  ['png', /^89504e470d0a1a0a/],
  ['gif', /^474946383[79]61/],
  ['webp', /^52494646.{8}57454250/],
  ['tiff', /^(49492[ab]00|4d4d002[ab])/],
  ['bmp', /^424d.{24}(0c|10|28|34|38|40|6c|7c)000000/],
  ['ico', /^00000100(?!0000)/],
];

async function typeOf(peek: Peek): Promise<ImageType> {
  const head = (await peek(0, SIGNATURE_BYTES)).subarray(0, SIGNATURE_BYTES);
  const signature = head.toString('hex');
  const isBoxed = head.toString('latin1', 4, 8) === 'ftyp';
  const type = isBoxed ? await heifType(peek) : SIGNATURES.find(([, pattern]) => pattern.test(signature))?.[0];
  if (type) return type;
  if (await isSvg(peek)) return 'svg';
  if (head.length < SIGNATURE_BYTES && /^($|ffd8|8950|474946|52494646|424d)/.test(signature)) throw cutShort();
  throw new Refusal('INVALID_FORMAT', 'it is no JPEG, PNG, GIF, TIFF, BMP, ICO, WebP, HEIC, AVIF or SVG image');
}

/** Orientations from 5 on turn the picture on its side. */
export const isSideways = (orientation: number | undefined): boolean => (orientation ?? 1) > 4;

export async function inspect(peek: Peek): Promise<{ info: ImageInfo; header: Header }> {
  const type = await typeOf(peek);
  const header = await READERS[type](peek);
  const { width: storedWidth, height: storedHeight, orientation: tag = 0 } = header;
  if (![storedWidth, storedHeight].every((side) => side > 0 && Number.isFinite(side))) {
    throw damaged(`its size is ${storedWidth}x${storedHeight}`);
  }
  const orientation = tag >= 1 && tag <= 8 ? tag : undefined;
  const width = isSideways(orientation) ? storedHeight : storedWidth;
  const height = isSideways(orientation) ? storedWidth : storedHeight;
  return { info: { type, width, height, storedWidth, storedHeight, orientation, frames: header.frames || 1 }, header };
}
