import { Refusal } from '../../system-error.js';
import { damaged } from '../byte-source.js';
import { type Pixels, rowBytes } from './pixels.js';
import { unpackRuns } from './run-lengths.js';

/** The bit depths that each compression number allows: none, RLE8, RLE4, and bit fields without and with alpha. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 2, 4, 8, 16, 24, 32],
  1: [8],
  2: [4],
  3: [16, 32],
  6: [16, 32],
};

/** Red, green, blue and alpha, as masks on a pixel's bits. */
function readMasks(file: Buffer, bits: number, compression: number): number[] {
  if (compression < 3) return bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const hasAlpha = compression === 6 || file.readUInt32LE(14) >= 56;
  return [0, 1, 2, 3].map((i) => (i < 3 || hasAlpha ? field(file, 54 + 4 * i) : 0));
}

const field = (file: Buffer, at: number): number => (at + 4 <= file.length ? file.readUInt32LE(at) : 0);

/** Gives the function that finds a pixel's colour by its row's offset and its bit in that row, through any palette. */
function pixelReader(file: Buffer, rows: Buffer, depth: number): (row: number, bit: number) => number {
  if (depth > 8) return (row, bit) => rows.readUIntLE(row + bit / 8, depth / 8);
  const headerBytes = field(file, 14);
  const palette = file.subarray(14 + headerBytes, field(file, 10));
  const entryBytes = headerBytes === 12 ? 3 : 4;
  return (row, bit) => {
    const byte = rows[row + Math.floor(bit / 8)] as number;
    const entry = ((byte >> (8 - depth - (bit % 8))) & (2 ** depth - 1)) * entryBytes;
    if (entry + 3 > palette.length) throw damaged('a pixel lies outside its palette');
    return palette.readUIntLE(entry, 3);
  };
}

/** Decodes a Windows or OS/2 bitmap whose size has been read and checked. sharp cannot. */
export function decodeBmp(file: Buffer, width: number, height: number): Pixels {
  const start = field(file, 10);
  const headerBytes = field(file, 14);
  const bits = field(file, headerBytes === 12 ? 24 : 28) & 0xffff;
  const compression = headerBytes < 40 ? 0 : field(file, 30);
  if (!DEPTHS[compression]?.includes(bits)) {
    throw new Refusal('UNSUPPORTED', `it is a BMP of ${bits} bits with compression ${compression}`);
  }
  const packed = compression === 1 || compression === 2;
  const rows = packed ? unpackRuns(file.subarray(start), bits, [width, height]) : file.subarray(start);
  const depth = packed ? 8 : bits;
  const stride = packed ? width : rowBytes(width, bits);
  if (rows.length < stride * (height - 1) + Math.ceil((width * depth) / 8))
    throw new Refusal('TRUNCATED', 'it ends before its pixels do');

  const pixelAt = pixelReader(file, rows, depth);
  const masks = readMasks(file, bits, compression);
  const channels = masks[3] ? 4 : 3;
  const data = Buffer.alloc(width * height * channels);
  const topDown = headerBytes > 12 && file.readInt32LE(22) < 0;
  for (let y = 0, to = 0; y < height; y++) {
    const row = (topDown ? y : height - 1 - y) * stride;
    for (let bit = 0; bit < width * depth; bit += depth) {
      const pixel = pixelAt(row, bit);
      for (let channel = 0; channel < channels; channel++) {
        const mask = masks[channel] as number;
        data[to++] = mask && Math.round((((pixel & mask) >>> 0) / mask) * 255);
      }
    }
  }
  return { data, width, height, channels };
}
