import { type Pixels, rowBytes } from './pixels.js';

const SRGB = 0x73524742;

/** A 24-bit bitmap or, with alpha, a 32-bit one with a version 4 header. */
export function encodeBmp({ data, width, height, channels }: Pixels): Buffer {
  const hasAlpha = channels === 4;
  const start = 14 + (hasAlpha ? 108 : 40);
  const stride = rowBytes(width, channels * 8);
  const file = Buffer.alloc(start + stride * height);
  const planesAndBits = 1 + ((channels * 8) << 16);
  const fields = [
    file.length,
    0,
    start,
    start - 14,
    width,
    height,
    planesAndBits,
    hasAlpha ? 3 : 0,
    stride * height,
    0,
    0,
    0,
    0,
  ];
  if (hasAlpha) fields.push(0xff0000, 0xff00, 0xff, 0xff000000, SRGB);
  file.write('BM');
  for (const [i, value] of fields.entries()) file.writeUInt32LE(value, 2 + 4 * i);
  for (let y = 0, from = 0; y < height; y++) {
    for (let x = 0, to = start + (height - 1 - y) * stride; x < width; x++, from += channels, to += channels) {
      file.writeUIntLE(data.readUIntBE(from, 3), to, 3);
      if (hasAlpha) file[to + 3] = data[from + 3] as number;
    }
  }
  return file;
}
