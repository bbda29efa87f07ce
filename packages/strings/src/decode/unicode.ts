import { type Codec, joinBytes } from './codec.js';

export const INVALID = 0;
export const INCOMPLETE = -1;

interface Form {
  /** The size in bytes of the character at an index, or INVALID, or INCOMPLETE. */
  sizeAt(bytes: Uint8Array, index: number): number;
  /** Where the last character begins if more of it is to come, else the length. */
  wholeLength(bytes: Uint8Array): number;
  /** Undefined unless every character is whole and valid. */
  read(bytes: Uint8Array): string | undefined;
}

/** After these lead bytes, a lower second byte would make an overlong form. */
const LEAST_SECOND_BYTE: ReadonlyMap<number, number> = new Map([
  [0xe0, 0xa0],
  [0xf0, 0x90],
]);
/** After these, a higher one would make a surrogate or pass the last code point. */
const MOST_SECOND_BYTE: ReadonlyMap<number, number> = new Map([
  [0xed, 0x9f],
  [0xf4, 0x8f],
]);

function sizeAfterLead(lead: number): number {
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Follows the Unicode Standard's table of well-formed sequences: no overlong forms and no surrogates. */
export function utf8SizeAt(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] as number;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return INVALID;
  const size = sizeAfterLead(lead);
  let least = LEAST_SECOND_BYTE.get(lead) ?? 0x80;
  let most = MOST_SECOND_BYTE.get(lead) ?? 0xbf;
  for (let i = 1; i < size; i++) {
    const byte = bytes[index + i];
    if (byte === undefined) return INCOMPLETE;
    if (byte < least || byte > most) return INVALID;
    least = 0x80;
    most = 0xbf;
  }
  return size;
}

/** The unsigned number in `size` bytes. */
export function unitAt(bytes: Uint8Array, index: number, size: number, little: boolean): number {
  let unit = 0;
  for (let i = 0; i < size; i++) unit = unit * 256 + (bytes[index + (little ? size - 1 - i : i)] as number);
  return unit;
}

/** The platform's decoder, given whole characters only, so that it carries nothing from one call to the next. */
export function nativeReader(encoding: string, stream = false): Form['read'] {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return stream ? decoder.decode(bytes, { stream }) + decoder.decode() : decoder.decode(bytes);
    } catch (error) {
      if ((error as Error).name === 'TypeError') return undefined;
      throw error;
    }
  };
}

function utf8(): Form {
  // Node has two decoders. The plain one is the faster on ASCII, and the streaming one on anything else.
  const readPlain = nativeReader('utf-8');
  const readStreaming = nativeReader('utf-8', true);
  let wasAscii = true;
  return {
    sizeAt: utf8SizeAt,
    wholeLength(bytes) {
      for (let i = Math.max(0, bytes.length - 3); i < bytes.length; i++) {
        if (utf8SizeAt(bytes, i) === INCOMPLETE) return i;
      }
      return bytes.length;
    },
    read(bytes) {
      const text = wasAscii ? readPlain(bytes) : readStreaming(bytes);
      // After a fault the plain one reads on, since the streaming one may hold a part of a character.
      wasAscii = text === undefined || text.length === bytes.length;
      return text;
    },
  };
}

function utf16(little: boolean): Form {
  const kindAt = (bytes: Uint8Array, index: number): number => unitAt(bytes, index, 2, little) & 0xfc00;
  return {
    sizeAt(bytes, index) {
      if (index + 2 > bytes.length) return INCOMPLETE;
      const kind = kindAt(bytes, index);
      if (kind !== 0xd800) return kind === 0xdc00 ? INVALID : 2;
      if (index + 4 > bytes.length) return INCOMPLETE;
      return kindAt(bytes, index + 2) === 0xdc00 ? 4 : INVALID;
    },
    wholeLength(bytes) {
      const even = bytes.length - (bytes.length % 2);
      return even > 0 && kindAt(bytes, even - 2) === 0xd800 ? even - 2 : even;
    },
    read: nativeReader(little ? 'utf-16le' : 'utf-16be'),
  };
}

export const isScalar = (point: number): boolean => point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);

function utf32(little: boolean): Form {
  return {
    sizeAt(bytes, index) {
      if (index + 4 > bytes.length) return INCOMPLETE;
      return isScalar(unitAt(bytes, index, 4, little)) ? 4 : INVALID;
    },
    wholeLength: (bytes) => bytes.length - (bytes.length % 4),
    read(bytes) {
      let text = '';
      for (let index = 0; index < bytes.length; ) {
        const points: number[] = [];
        for (; index < bytes.length && points.length < 4096; index += 4) points.push(unitAt(bytes, index, 4, little));
        if (!points.every(isScalar)) return undefined;
        text += String.fromCodePoint(...points);
      }
      return text;
    },
  };
}

function ascii(): Form {
  const read = nativeReader('utf-8');
  return {
    sizeAt: (bytes, index) => ((bytes[index] as number) < 0x80 ? 1 : INVALID),
    wholeLength: (bytes) => bytes.length,
    read(bytes) {
      const text = read(bytes);
      return text?.length === bytes.length ? text : undefined;
    },
  };
}

function formOf(encoding: string): Form | undefined {
  if (encoding === 'utf-8') return utf8();
  if (encoding === 'us-ascii') return ascii();
  if (encoding.startsWith('utf-16')) return utf16(encoding.endsWith('le'));
  return encoding.startsWith('utf-32') ? utf32(encoding.endsWith('le')) : undefined;
}

/** The codec of UTF-8, UTF-16, UTF-32 or ASCII; undefined for any other encoding. */
export function unicodeCodec(encoding: string): Codec | undefined {
  const form = formOf(encoding);
  if (!form) return undefined;
  let carried = new Uint8Array();
  let offset = 0;
  return (chunk, last) => {
    const bytes = joinBytes(carried, chunk);
    const whole = form.wholeLength(bytes);
    const text = last && whole < bytes.length ? undefined : form.read(bytes.subarray(0, whole));
    if (text !== undefined) {
      carried = new Uint8Array(bytes.subarray(whole));
      offset += whole;
      return { text };
    }
    let valid = 0;
    let size = form.sizeAt(bytes, 0);
    for (; size > 0; size = form.sizeAt(bytes, valid)) valid += size;
    const fault = { offset: offset + valid, truncated: size === INCOMPLETE };
    return { text: form.read(bytes.subarray(0, valid)) ?? '', fault };
  };
}
