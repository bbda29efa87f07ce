import { need, type Peek } from '../byte-source.js';
import type { Header } from './header.js';

export const EXTENSION = 0x21;
const PICTURE = 0x2c;
const SCREEN_BYTES = 13;
const DESCRIPTOR_BYTES = 10;

export interface GifBlock {
  readonly kind: number;
  readonly start: number;
  readonly end: number;
}

const paletteBytes = (flags: number): number => (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);

/** Steps over pieces that each start with their length, to the empty one that ends them. */
async function endOfPieces(peek: Peek, start: number): Promise<number> {
  for (let at = start; ; ) {
    const bytes = await peek(at, 1);
    if (bytes.length === 0) return at;
    let step = 0;
    while (step < bytes.length && bytes[step] !== 0) step += (bytes[step] as number) + 1;
    at += step;
    if (step < bytes.length) return at + 1;
  }
}

/** The pictures and extensions, as far as the file goes. */
export async function* gifBlocks(peek: Peek): AsyncGenerator<GifBlock> {
  for (let start = SCREEN_BYTES + paletteBytes((await peek(10, 1))[0] ?? 0); ; ) {
    const head = await peek(start, DESCRIPTOR_BYTES);
    const kind = head[0];
    if (kind !== EXTENSION && kind !== PICTURE) return;
    const lead = kind === EXTENSION ? 2 : DESCRIPTOR_BYTES + paletteBytes(head[9] ?? 0) + 1;
    const end = await endOfPieces(peek, start + lead);
    yield { kind, start, end };
    start = end;
  }
}

/** A GIF does not state its number of frames, so they are counted. */
export async function readGif(peek: Peek): Promise<Header> {
  const head = await need(peek, 0, 10);
  let frames = 0;
  for await (const { kind } of gifBlocks(peek)) if (kind === PICTURE) frames++;
  return { width: head.readUInt16LE(6), height: head.readUInt16LE(8), frames };
}
