import { peekInto } from '../byte-source.js';
import { EXTENSION, gifBlocks } from '../formats/gif.js';
import type { Keeper } from './kept.js';

const COMMENT = 0xfe;
const APPLICATION = 0xff;

/** Keeps comments and the blocks of applications, such as XMP. sharp writes the one for looping itself. */
export const keepGif: Keeper = async (original, scaled) => {
  const kept: Buffer[] = [];
  for await (const { kind, start, end } of gifBlocks(peekInto(original))) {
    const block = original.subarray(start, end);
    const isMetadata =
      block[1] === COMMENT || (block[1] === APPLICATION && block.toString('latin1', 3, 11) !== 'NETSCAPE');
    if (kind === EXTENSION && isMetadata) kept.push(block);
  }
  // Readers look for them before the first picture, and for the looping block before all others.
  let at = scaled.length - 1;
  for await (const { kind, start } of gifBlocks(peekInto(scaled))) {
    at = start;
    if (kind !== EXTENSION || scaled[start + 1] !== APPLICATION) break;
  }
  return { bytes: Buffer.concat([scaled.subarray(0, at), ...kept, scaled.subarray(at)]), losses: [] };
};
