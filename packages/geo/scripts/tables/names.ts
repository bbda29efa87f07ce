import { foldPlace } from '../../src/reading/fold.js';

/** Composed characters, single spaces, and nothing invisible. */
export function tidy(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Four decimal places are about ten metres. */
export const degrees = (value: string | number): number => Number(Number(value).toFixed(4));

/** Those candidates that a look-up would not already find through `known` or an earlier candidate. */
export function newNames(known: readonly string[], candidates: readonly (string | undefined)[]): string[] {
  const keys = new Set(['', ...known.map(foldPlace)]);
  return candidates
    .map((candidate) => tidy(candidate ?? ''))
    .filter((name) => !keys.has(foldPlace(name)) && keys.add(foldPlace(name)));
}
