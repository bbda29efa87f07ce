import type { Comparison, FieldValues } from '../model.js';
import { areNear, isOneEdit, sharedPairs } from './likeness.js';

/** For a code or a number: `typo` is one edit. */
export const byCode: Comparison = {
  levels: { typo: { same: 0.03, chance: 1e-6 } },
  compare: (a, b) => (isOneEdit(a, b) ? 'typo' : undefined),
};

/** For one word, such as a surname: `typo` is one edit, and `near` two or a high Jaro-Winkler similarity. */
export const bySpelling: Comparison = {
  levels: { typo: { same: 0.06, chance: 5e-4 }, near: { same: 0.02, chance: 2e-3 } },
  compare(a, b) {
    if (isOneEdit(a, b)) return 'typo';
    return areNear(a, b) ? 'near' : undefined;
  },
};

const CLOSE_TEXT = 0.75;
const NEAR_TEXT = 0.5;

/** For longer text: `typo` is one edit; `close` and `near` share most or half of their pairs of neighbouring characters. */
export const byText: Comparison = {
  levels: {
    typo: { same: 0.05, chance: 1e-5 },
    close: { same: 0.05, chance: 2e-4 },
    near: { same: 0.03, chance: 3e-3 },
  },
  compare(a, b) {
    if (isOneEdit(a, b)) return 'typo';
    const share = sharedPairs(a, b);
    if (share >= CLOSE_TEXT) return 'close';
    return share >= NEAR_TEXT ? 'near' : undefined;
  },
};

/** A shorter word with one letter changed is another word. */
const TYPO_IN_WORD_FROM = 5;
const MOST_WORDS = 40;
const CLOSE_WORDS = 0.8;
const WITHIN_WORDS = 0.9;
const NEAR_WORDS = 0.5;
const SOME_WORDS = 0.25;

const isSameWord = (a: string, b: string): boolean =>
  a === b || (Math.min(a.length, b.length) >= TYPO_IN_WORD_FROM && isOneEdit(a, b));

/** The share of the weight of some words that lies in those that the others have too. */
function shareIn(words: readonly string[], others: readonly string[], values: FieldValues): number {
  let shared = 0;
  let total = 0;
  for (const word of words) {
    const weight = values.weightOf(word);
    total += weight;
    if (others.some((other) => isSameWord(word, other))) shared += weight;
  }
  return shared / total;
}

/**
 * For titles and the names of organisations, given as words with a space between. They may stand in any order, and a rare
 * word counts for more. At `close` both have nearly all, at `within` one has all of the other's, and `near` and `some` have less.
 */
export const byWords: Comparison = {
  levels: {
    close: { same: 0.12, chance: 5e-5 },
    within: { same: 0.15, chance: 2e-4 },
    near: { same: 0.08, chance: 1e-3 },
    some: { same: 0.04, chance: 5e-3 },
  },
  compare(a, b, values) {
    if (isOneEdit(a.replaceAll(' ', ''), b.replaceAll(' ', ''))) return 'close';
    const first = a.split(' ', MOST_WORDS);
    const second = b.split(' ', MOST_WORDS);
    const own = shareIn(first, second, values);
    if (own === 0) return undefined;
    const other = shareIn(second, first, values);
    if (Math.min(own, other) >= CLOSE_WORDS) return 'close';
    if (Math.max(own, other) >= WITHIN_WORDS) return 'within';
    const share = (own + other) / 2;
    if (share >= NEAR_WORDS) return 'near';
    return share >= SOME_WORDS ? 'some' : undefined;
  },
};

/** Where the year, month and day stand in `1959-01-17`. */
const YEAR = 0;
const MONTH = 5;
const DAY = 8;

const sharePart = (a: string, at: number, b: string, otherAt = at): boolean =>
  a.charCodeAt(at) === b.charCodeAt(otherAt) && a.charCodeAt(at + 1) === b.charCodeAt(otherAt + 1);

/** For dates as `1959-01-17`: `typo` is one edit, or the day and month swapped. Then come `two parts` and `year`. */
export const byDate: Comparison = {
  levels: {
    typo: { same: 0.04, chance: 8e-4 },
    'two parts': { same: 0.01, chance: 3e-3 },
    year: { same: 0.01, chance: 0.013 },
  },
  compare(a, b) {
    const sameYear = sharePart(a, YEAR, b) && sharePart(a, YEAR + 2, b);
    if (isOneEdit(a, b) || (sameYear && sharePart(a, MONTH, b, DAY) && sharePart(a, DAY, b, MONTH))) return 'typo';
    if (Number(sameYear) + Number(sharePart(a, MONTH, b)) + Number(sharePart(a, DAY, b)) === 2) return 'two parts';
    return sameYear ? 'year' : undefined;
  },
};
