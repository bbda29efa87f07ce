import { reading } from '../../bytes/byte-reader.js';
import { splitLines } from '../../bytes/split-lines.js';
import type { ByteSource } from '../../ciphers/cipher.js';
import { type Codec, notEncoded } from './codec.js';
import { base64 } from './radix.js';

export const ARMOR_BEGIN = '-----BEGIN AGE ENCRYPTED FILE-----';
const ARMOR_END = '-----END AGE ENCRYPTED FILE-----';
export const UU_BEGIN = /^begin [0-7]{3,4} /;
const UU_LINE_BYTES = 45;

/** The lines between an opening and a closing one, with only blank lines around them. */
async function* between(
  text: ByteSource,
  name: string,
  [begins, end]: [(line: string) => boolean, string],
): AsyncGenerator<string[]> {
  let stage: 'before' | 'inside' | 'after' = 'before';
  for await (const lines of splitLines(text)) {
    const inside: string[] = [];
    for (const { bytes } of lines) {
      const line = bytes.toString('latin1');
      if (stage === 'inside' && line.trim() !== end) inside.push(line);
      else if (stage === 'inside') stage = 'after';
      else if (stage === 'before' && begins(line.trim())) stage = 'inside';
      else if (line.trim() !== '') throw notEncoded(name);
    }
    yield inside;
  }
  if (stage !== 'after') throw notEncoded(name);
}

export const armor: Codec = {
  async *encode(bytes) {
    yield Buffer.from(`${ARMOR_BEGIN}\n`);
    yield* base64.encode(bytes, true);
    yield Buffer.from(`${ARMOR_END}\n`);
  },
  decode(text) {
    async function* body(): AsyncGenerator<Buffer> {
      for await (const lines of between(text, 'armored', [(line) => line === ARMOR_BEGIN, ARMOR_END]))
        yield Buffer.from(lines.join(''), 'latin1');
    }
    return base64.decode(body());
  },
};

/** Six bits as a character from the space on, but with a backtick for the space itself, which mailers trim. */
const uuCharacter = (bits: number): string => String.fromCharCode((bits & 63 || 64) + 32);

function uuEncodeLine(bytes: Buffer): string {
  let line = uuCharacter(bytes.length);
  for (let at = 0; at < bytes.length; at += 3) {
    const group = ((bytes[at] as number) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    line += uuCharacter(group >> 18) + uuCharacter(group >> 12) + uuCharacter(group >> 6) + uuCharacter(group);
  }
  return `${line}\n`;
}

function uuDecodeLine(line: string): Buffer {
  if (/[^ -`]/.test(line)) throw notEncoded('uuencoded');
  const bits = (at: number): number => ((line.charCodeAt(at) || 32) - 32) & 63;
  const bytes = Buffer.alloc(bits(0) + 2);
  for (let at = 0, from = 1; at < bits(0); at += 3, from += 4) {
    bytes.writeUIntBE((bits(from) << 18) | (bits(from + 1) << 12) | (bits(from + 2) << 6) | bits(from + 3), at, 3);
  }
  return bytes.subarray(0, -2);
}

export const uuencode: Codec = {
  encode: (bytes) =>
    reading(bytes, async function* (reader) {
      yield Buffer.from('begin 644 data.e\n');
      for await (const part of reader.rest(UU_LINE_BYTES)) {
        let text = '';
        for (let at = 0; at < part.length; at += UU_LINE_BYTES)
          text += uuEncodeLine(part.subarray(at, at + UU_LINE_BYTES));
        yield Buffer.from(text, 'latin1');
      }
      yield Buffer.from('`\nend\n');
    }),
  async *decode(text) {
    for await (const lines of between(text, 'uuencoded', [(line) => UU_BEGIN.test(line), 'end']))
      yield Buffer.concat(lines.map(uuDecodeLine));
  },
};
