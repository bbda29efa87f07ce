import { INVALID, isScalar, unitAt, utf8SizeAt } from './unicode.js';

/** How many bytes at the start of a text are searched for signs of UTF-16 and UTF-32. */
export const HEAD_SIZE = 1024;

const MARKS = [
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-32le', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32be', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
] as const;

/** The byte-order mark at the start, or `'wait'` if more bytes could change the answer. */
export function findMark(head: Uint8Array, last: boolean): (typeof MARKS)[number] | 'wait' | undefined {
  for (const mark of MARKS) {
    if (!mark.bytes.every((byte, i) => i >= head.length || head[i] === byte)) continue;
    if (head.length >= mark.bytes.length) return mark;
    if (!last) return 'wait';
  }
  return undefined;
}

const isControl = (code: number): boolean => code < 0x09 || (code > 0x0d && code < 0x20 && code !== 0x1b);

/** Punctuation, symbols, kana, the common ideographs, Hangul, full-width forms and the halves of emoji. */
const isCommonAboveAlphabets = (unit: number): boolean =>
  (unit >= 0x2010 && unit <= 0x203a) ||
  (unit >= 0x3000 && unit <= 0x30ff) ||
  (unit >= 0x4e00 && unit <= 0x9fff) ||
  (unit >= 0xac00 && unit <= 0xd7a3) ||
  (unit >= 0xd83c && unit <= 0xd83e) ||
  (unit >= 0xdc00 && unit <= 0xdfff) ||
  (unit >= 0xff01 && unit <= 0xff9f);

/** The code units, less any zeros that pad the end. */
function unitsOf(head: Uint8Array, size: number, little: boolean): number[] {
  const units = Array.from({ length: Math.floor(head.length / size) }, (_, i) => unitAt(head, i * size, size, little));
  return units.slice(0, units.findLastIndex((unit) => unit !== 0) + 1);
}

/** What the head looks like as UTF-16 in one byte order. All but `lineBreak` and `score` are shares of the units. */
function profile(head: Uint8Array, little: boolean) {
  const units = unitsOf(head, 2, little);
  let controls = 0;
  let alphabetic = 0;
  let common = 0;
  let score = 0;
  for (const [i, unit] of units.entries()) {
    if (isControl(unit)) controls++;
    else if (unit < 0x1a00) alphabetic++;
    else if (isCommonAboveAlphabets(unit)) common++;
    // Swapped bytes make ASCII rare, and scatter neighbouring letters over many blocks.
    if (unit < 0x80) score += 3;
    else if (unit >> 8 === (units[i - 1] ?? 0) >> 8) score += 2;
    else if (isCommonAboveAlphabets(unit)) score++;
  }
  const count = units.length || 1;
  return {
    encoding: little ? 'utf-16le' : 'utf-16be',
    controls: controls / count,
    alphabetic: alphabetic / count,
    familiar: (alphabetic + common) / count,
    lineBreak: units.includes(0x0a) || units.includes(0x0d),
    score,
  };
}

const profiles = (head: Uint8Array) => [profile(head, true), profile(head, false)].sort((a, b) => b.score - a.score);

function couldBeUtf8(head: Uint8Array): boolean {
  let size = 1;
  for (let i = 0; i < head.length && size > 0; i += size) size = utf8SizeAt(head, i);
  return size !== INVALID;
}

function isUtf32(head: Uint8Array, little: boolean): boolean {
  const units = unitsOf(head, 4, little);
  return units.length > 1 && units.every((unit) => isScalar(unit) && unit < 0x40000 && !isControl(unit));
}

/** Settles a named `utf-16` or `utf-32` that has no byte-order mark. */
export function detectByteOrder(family: string, head: Uint8Array): string {
  if (family === 'utf-16') return profiles(head)[0]?.encoding as string;
  return unitsOf(head, 4, true).every(isScalar) ? 'utf-32le' : 'utf-32be';
}

/** Recognises UTF-16 and UTF-32 that have no byte-order mark. */
export function detectWide(head: Uint8Array): string | undefined {
  // Nearly all wide text has bytes that narrow text lacks: the zero of a space or a digit, the 04 of Cyrillic.
  const hasControls = head.some(isControl);
  if (!hasControls && (head.length < 32 || couldBeUtf8(head))) return undefined;
  if (head.length < 8 && head.length % 2 === 1) return undefined;
  if (isUtf32(head, true)) return 'utf-32le';
  if (isUtf32(head, false)) return 'utf-32be';
  // Any two Latin letters make an ideograph, so ideographs count only where the bytes are unlike narrow text.
  const manySymbols = head.filter((byte) => byte >= 0x80 && byte < 0xc0).length > head.length / 12;
  return profiles(head).find(({ controls, alphabetic, familiar, lineBreak }) => {
    if (!hasControls) return manySymbols && familiar === 1;
    if (controls > 0.1) return false;
    return alphabetic > 0.5 || (familiar >= 0.9 && (lineBreak || !couldBeUtf8(head)));
  })?.encoding;
}
