import type { Keeper } from './kept.js';

interface Chunk {
  readonly type: string;
  readonly bytes: Buffer;
}

const SIGNATURE_BYTES = 8;
/** The length, the type and the checksum. */
const FRAME_BYTES = 12;
const DEPTH_AT = 24;
const COLOUR_TYPE_AT = 25;
const PALETTE_TYPE = 3;

const PIXELS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Hints that are written in terms of the pixel format, and hold only while that stays the same. */
const HINTS = ['bKGD', 'sBIT'];
/** What is worked out from the old pixels, and holds nothing else. */
const DERIVED = ['hIST', 'iDOT'];
/** Chunks whose names forbid copying them blindly, but which hold at any size. */
const LASTING = ['gAMA', 'cHRM', 'sRGB', 'iCCP', 'cICP', 'mDCV', 'cLLI', 'sPLT', 'tIME', 'sTER'];

function chunksOf(file: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + FRAME_BYTES <= file.length && chunks.at(-1)?.type !== 'IEND'; ) {
    const end = at + FRAME_BYTES + file.readUInt32BE(at);
    if (end <= file.length)
      chunks.push({ type: file.toString('latin1', at + 4, at + 8), bytes: file.subarray(at, end) });
    at = end;
  }
  return chunks;
}

export const keepPng: Keeper = (original, scaled) => {
  const hasSameFormat =
    original.readUInt16BE(DEPTH_AT) === scaled.readUInt16BE(DEPTH_AT) && scaled[COLOUR_TYPE_AT] !== PALETTE_TYPE;
  const all = chunksOf(original);
  const kept: Chunk[] = [];
  const losses = new Set<string>();
  for (const chunk of all.filter(({ type }) => !PIXELS.includes(type) && !DERIVED.includes(type))) {
    const isHint = HINTS.includes(chunk.type);
    // A name that ends in a small letter declares its chunk safe to copy.
    if (isHint ? hasSameFormat : LASTING.includes(chunk.type) || /[a-z]$/.test(chunk.type)) kept.push(chunk);
    else if (!isHint) losses.add(`its ${JSON.stringify(chunk.type)} chunk`);
  }
  const [header, ...pixels] = chunksOf(scaled).filter(({ type }) => PIXELS.includes(type));
  const chunks = [header as Chunk, ...kept, ...pixels].map(({ bytes }) => bytes);
  const trailer = original.subarray(all.reduce((end, { bytes }) => end + bytes.length, SIGNATURE_BYTES));
  return { bytes: Buffer.concat([scaled.subarray(0, SIGNATURE_BYTES), ...chunks, trailer]), losses: [...losses] };
};
