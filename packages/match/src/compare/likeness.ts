import { editDistance, jaroWinkler } from '@zdir/strings';

// A million records make ten million pairs, nearly all unlike. So each test first rules those out without allocating.

/** Longer values are compared by their starts. */
const MAX_LENGTH = 200;
const NEAR_BY_JARO_WINKLER = 0.86;
/** A word needs so many letters before two typos leave it recognisable. */
const TWO_TYPOS_FROM = 6;

/** Whether adding, dropping or changing one character, or swapping two neighbours, turns one text into the other. */
export function isOneEdit(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a.charCodeAt(start) === b.charCodeAt(start)) start++;
  let end = 0;
  while (start + end < shorter && a.charCodeAt(a.length - 1 - end) === b.charCodeAt(b.length - 1 - end)) end++;
  const left = Math.max(a.length, b.length) - start - end;
  if (left <= 1) return true;
  return left === 2 && a.length === b.length && a[start] === b[start + 1] && a[start + 1] === b[start];
}

function lettersOf(text: string): number {
  let mask = 0;
  for (let i = 0; i < text.length; i++) mask |= 1 << text.charCodeAt(i);
  return mask;
}

function countBits(mask: number): number {
  let count = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** Whether two words are alike enough to be spellings of one. */
export function areNear(a: string, b: string): boolean {
  const own = lettersOf(a);
  const other = lettersOf(b);
  if (countBits(own ^ other) > countBits(own & other)) return false;
  const first = a.slice(0, MAX_LENGTH);
  const second = b.slice(0, MAX_LENGTH);
  if (jaroWinkler(first, second) >= NEAR_BY_JARO_WINKLER) return true;
  const mayBeTwoEdits = Math.max(a.length, b.length) >= TWO_TYPOS_FROM && Math.abs(a.length - b.length) <= 2;
  return mayBeTwoEdits && countBits(own ^ other) <= 4 && editDistance(first, second) <= 2;
}

const PAIR_SLOTS = 4096;
let pairCounts: Uint8Array | undefined;

const pairAt = (text: string, i: number): number => (text.charCodeAt(i) * 97 + text.charCodeAt(i + 1)) % PAIR_SLOTS;

/** Dice's coefficient: the share of neighbouring characters that two texts have in common, wherever they stand. */
export function sharedPairs(a: string, b: string): number {
  const own = Math.min(a.length, MAX_LENGTH) - 1;
  const other = Math.min(b.length, MAX_LENGTH) - 1;
  if (own < 1 || other < 1) return 0;
  pairCounts ??= new Uint8Array(PAIR_SLOTS);
  const counts = pairCounts;
  for (let i = 0; i < own; i++) (counts[pairAt(a, i)] as number)++;
  let shared = 0;
  for (let i = 0; i < other; i++) {
    const slot = pairAt(b, i);
    if (counts[slot] === 0) continue;
    (counts[slot] as number)--;
    shared++;
  }
  for (let i = 0; i < own; i++) counts[pairAt(a, i)] = 0;
  return (2 * shared) / (own + other);
}
