import { at, type Token } from '../tokens/token.js';

export interface PostCode {
  readonly start: number;
  readonly code: string;
  readonly zip4: string | undefined;
  readonly country: 'US' | 'CA';
  /** `padded` has been given the zeros that a spreadsheet would have dropped. */
  readonly form: 'whole' | 'padded' | 'malformed';
}

const CANADIAN = /^[a-z]\d[a-z]\d[a-z]\d$/;
const CANADIAN_HALF = 3;
const ZIP_LENGTH = 5;
const ENDING_LENGTH = 4;
/** A spreadsheet drops at most two zeros from a code that is in use. */
const SHORTEST_PADDED = 3;

function zip(start: number, code: string, zip4?: string): PostCode {
  if (code.length >= ZIP_LENGTH)
    return { start, code, zip4, country: 'US', form: code.length === ZIP_LENGTH ? 'whole' : 'malformed' };
  return { start, code: code.padStart(ZIP_LENGTH, '0'), zip4, country: 'US', form: 'padded' };
}

function canadian(start: number, key: string): PostCode {
  const code = `${key.slice(0, CANADIAN_HALF)} ${key.slice(CANADIAN_HALF)}`.toUpperCase();
  return { start, code, zip4: undefined, country: 'CA', form: 'whole' };
}

function fromDigits(start: number, digits: string): PostCode | undefined {
  if (digits.length < SHORTEST_PADDED) return undefined;
  if (digits.length < SHORTEST_PADDED + ENDING_LENGTH || digits.length > ZIP_LENGTH + ENDING_LENGTH)
    return zip(start, digits);
  return zip(start, digits.slice(0, -ENDING_LENGTH), digits.slice(-ENDING_LENGTH));
}

/** What could be a post code of the US or Canada that ends at `end`. The caller weighs whether it is one. */
export function readPostCode(tokens: readonly Token[], end: number): PostCode | undefined {
  const { is, key, text } = at(tokens, end - 1);
  if (!is.hasDigit) return undefined;
  const previous = at(tokens, end - 2);
  if (key.length === ENDING_LENGTH && previous.key.length === ZIP_LENGTH && /^\d{9}$/.test(previous.key + key)) {
    return zip(end - 2, previous.key, key);
  }
  if (is.digits) return fromDigits(end - 1, key);
  if (CANADIAN.test(key)) return canadian(end - 1, key);
  if (key.length === CANADIAN_HALF && CANADIAN.test(previous.key + key)) return canadian(end - 2, previous.key + key);
  const [, digits, zip4] = /^'?(\d{3,9})(?:\.0+|-(\d{4})?)?\W?$/.exec(text) ?? [];
  if (digits) return zip4 ? zip(end - 1, digits, zip4) : fromDigits(end - 1, digits);
  return /^\d{5}-\d+$/.test(text)
    ? { start: end - 1, code: text, zip4: undefined, country: 'US', form: 'malformed' }
    : undefined;
}
