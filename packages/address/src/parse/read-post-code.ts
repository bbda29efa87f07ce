import { DIGITS, HAS_DIGIT } from '../words/lexicon.js';
import { at, type Token } from './tokenize.js';

export interface PostCode {
  readonly start: number;
  readonly code: string;
  readonly zip4: string | undefined;
  readonly country: 'US' | 'CA';
  /** `padded` has been given the zeros that a spreadsheet would have dropped. */
  readonly form: 'whole' | 'padded' | 'malformed';
}

const CANADIAN = /^[A-Z]\d[A-Z]\d[A-Z]\d$/;

const zip = (start: number, code: string, zip4?: string): PostCode => ({
  start,
  code: code.length < 5 ? code.padStart(5, '0') : code,
  zip4,
  country: 'US',
  form: code.length === 5 ? 'whole' : code.length < 5 ? 'padded' : 'malformed',
});

const canadian = (start: number, key: string): PostCode => ({
  start,
  code: `${key.slice(0, 3)} ${key.slice(3)}`,
  zip4: undefined,
  country: 'CA',
  form: 'whole',
});

function fromDigits(start: number, digits: string): PostCode | undefined {
  if (digits.length < 3) return undefined;
  return digits.length > 6 && digits.length < 10
    ? zip(start, digits.slice(0, -4), digits.slice(-4))
    : zip(start, digits);
}

/** What could be a post code of the US or Canada that ends at `end`. The caller weighs whether it is one. */
export function readPostCode(tokens: readonly Token[], end: number): PostCode | undefined {
  const last = at(tokens, end - 1);
  if (!(last.kind & HAS_DIGIT)) return undefined;
  const previous = at(tokens, end - 2);
  if (last.kind & DIGITS && last.key.length === 5) return zip(end - 1, last.key);
  if (/^\d{5}-\d{4}$/.test(last.text)) return zip(end - 1, last.text.slice(0, 5), last.text.slice(6));
  if (last.key.length === 4 && /^-?\d{4}\.?$/.test(last.text) && /^\d{5}-?$/.test(previous.text)) {
    return zip(end - 2, previous.key, last.key);
  }
  if (last.kind & DIGITS) {
    const isSplit = previous.kind & DIGITS && !last.opens && previous.key.length === 3 && last.key.length === 2;
    // Padded, so that it is believed only beside its own state or city.
    return isSplit ? { ...zip(end - 2, previous.key + last.key), form: 'padded' } : fromDigits(end - 1, last.key);
  }
  if (CANADIAN.test(last.key)) return canadian(end - 1, last.key);
  if (last.key.length === 3 && CANADIAN.test(previous.key + last.key))
    return canadian(end - 2, previous.key + last.key);
  const [, digits, zip4] = /^'?(\d{3,9})(?:\.0+|-(\d{4})?)?\W?$/.exec(last.text) ?? [];
  if (digits) return zip4 ? zip(end - 1, digits, zip4) : fromDigits(end - 1, digits);
  if (!/^\d{5}-\d+$/.test(last.text)) return undefined;
  return { start: end - 1, code: last.text, zip4: undefined, country: 'US', form: 'malformed' };
}
