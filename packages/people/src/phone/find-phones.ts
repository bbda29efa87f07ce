import { misspellingCheck } from '../check-options.js';
import { orThrow, refuseInput } from '../refusal.js';
import { homeOf } from './home-country.js';
import type { ParsePhoneOptions } from './parse-phone.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { findByPlan } from './world-plans.js';

export interface FoundPhone {
  readonly phone: PhoneNumber;
  /** Where it stands in the text. */
  readonly index: number;
  readonly length: number;
}

const MAX_LENGTH = 1_000_000;
const checkOptions = /* @__PURE__ */ misspellingCheck(['country']);

/** More lone digits, or more short figures, in a row than any number has. The library would try every stretch of them. */
const LONE_DIGITS = /(?<!\d)(?:\d[^\d\p{L}]{1,4}(?=\d(?!\d))){24,}/u;
const SPACED_FIGURES = /(?<![\d.-])(?:\d{1,6} +(?=\d{1,6} )){24,}/u;
const CHAINED_FIGURES = /(?<![\d.-])(?:\d{1,3}[.-]){24,}/u;
const ROWS_OF_FIGURES = new RegExp(`${LONE_DIGITS.source}|${SPACED_FIGURES.source}|${CHAINED_FIGURES.source}`, 'gu');
/** Four or more digits with only punctuation between them: no number has fewer. */
const CANDIDATE = /\p{Nd}(?:[^\p{L}\p{Nd}\n]{0,4}\p{Nd}){3,}/gu;
/** Room around a candidate for a plus and brackets before it, and for an extension after it. */
const MARGIN = 48;

/** The stretches of a text that may hold a number. */
function stretchesOf(text: string): { start: number; end: number }[] {
  const stretches: { start: number; end: number }[] = [];
  for (const { 0: candidate, index } of text.matchAll(CANDIDATE)) {
    const start = Math.max(0, index - MARGIN);
    const end = index + candidate.length + MARGIN;
    const last = stretches.at(-1);
    if (last && start <= last.end) last.end = end;
    else stretches.push({ start, end });
  }
  return stretches;
}

/**
 * The numbers in running text. Only those that a numbering plan has room for count, so dates and amounts are passed over.
 *
 * ```ts
 * import { findPhones } from '@zdir/people';
 *
 * findPhones('Call 202-555-0143 by 12/31/2007.').map(({ index }) => index); // => [5]
 * ```
 *
 * @throws `LIMIT_EXCEEDED` above a million characters, and `INVALID_ARGUMENT` for a bad option.
 */
export function findPhones(text: string, options: Pick<ParsePhoneOptions, 'country'> = {}): FoundPhone[] {
  checkOptions(options);
  const { country } = homeOf(options.country);
  orThrow(refuseInput(text, MAX_LENGTH), 'the phone numbers of', text);
  // The library takes digits after a comma or semicolon for an extension, which in prose are the next number.
  const prose = text.replace(/[,;](?!ext=)/g, '\n').replace(ROWS_OF_FIGURES, (row) => '\n'.repeat(row.length));
  return stretchesOf(prose).flatMap(({ start, end }) =>
    findByPlan(prose.slice(start, end), country).map(({ number, startsAt, endsAt }) => ({
      phone: fromParts({
        countryCode: number.countryCallingCode,
        nationalNumber: number.nationalNumber,
        extension: number.ext,
      }),
      index: start + startsAt,
      length: endsAt - startsAt,
    })),
  );
}
