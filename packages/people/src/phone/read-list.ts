import { Refusal } from '../refusal.js';
import { EXTENSION_WORDS, toPlain } from './dissect.js';
import type { Home } from './home-country.js';
import type { PhoneNumber } from './phone-number.js';
import { type Previous, readFollowing } from './read-following.js';
import { readOne } from './read-one.js';
import { spellOutRanges } from './spell-out-ranges.js';
import { isInPlan } from './world-plans.js';

/** `or` and `and`, in the languages of our titles. */
const CONJUNCTIONS = ['or', 'OR', 'and', 'AND', 'oder', 'und', 'ou', 'et', 'of', 'en', 'o', 'y', 'e'];
/** Google Contacts writes `:::` between the numbers of one cell. */
const SEPARATOR = new RegExp(
  `(?:[,;/\\\\|&、・]|:::|(?<= )(?:${CONJUNCTIONS.join('|')})(?= [(+\\d]))[ ,;/\\\\|&]*`,
  'g',
);
/** A text with none of these, which reads as one number, is one. */
const MAY_SEPARATE = /[^\w ().:+#-]| [a-z]{1,4} [(+\d]/;
/** Notes, and labels in brackets, in which a separator separates nothing. */
const ENCLOSED = /\{[^{}]*\}|\([^()\d]*\)/g;
const NOTE_OR_TEXT = /\{[^{}]*\}|[^{}]+/g;
/** A separator that only leads to an extension, to a parameter of a URI, or to digits that are dialled after a pause. */
const CONTINUES = new RegExp(
  String.raw`^(?:[,;/] ?\(?(?:${EXTENSION_WORDS})[.:= -]*\d|;[a-z-]+=|,,(?![, ]*[(+]?\d+[ ).-]+\d)|, ?\d+#|, ?#)`,
  'i',
);
const DIGITS_AFTER_COMMA = /^,( ?)(\d{1,6})(?![ .-]?\d)/;

/** With fewer digits, what stands before a slash is an area code. */
const MIN_WHOLE_LENGTH = 7;
/** The lines of one office are at most this far apart. */
const NEIGHBOURING_LINES = 100;
const LOCAL_LENGTH = 6;
/** More than any one number needs with its label, which bounds the search for its end. */
const MAX_WORDS = 12;

interface Cut {
  readonly phone: PhoneNumber;
  /** Where the next number starts. */
  readonly next: number;
}

type Reader = (text: string) => PhoneNumber | Refusal;

/** After a comma, a few digits are an extension unless they are a neighbouring line or a local number. */
function isExtension(rest: string, phone: PhoneNumber): boolean {
  const [, space, digits] = DIGITS_AFTER_COMMA.exec(rest) ?? [];
  if (digits === undefined || phone.extension) return false;
  if (digits.length === LOCAL_LENGTH && phone.countryCode !== '1') return false;
  const distance = Math.abs(Number(digits) - Number(phone.nationalNumber.slice(-digits.length)));
  return !space || distance >= Math.min(NEIGHBOURING_LINES, 10 ** (digits.length - 1) + 1);
}

/** In `202/555-0143` the first three digits are an area code, also where they could end the number before them. */
const startsAreaCode = (before: string, rest: string): boolean =>
  /^\d{3}$/.test(before) && /^\/\d{3}[ ./-]?\d{4}(?!\d)/.test(rest);

/** So is `0171` in `0171/2345678`, if it makes a valid number with what follows the slash. */
function startsTrunkCode(before: string, rest: string, read: Reader): boolean {
  const [, local] = /^\/ ?([1-9][\d -]*)/.exec(rest) ?? [];
  if (local === undefined || !/^0\d{1,5} ?$/.test(before) || local.trim().length <= before.trim().length) return false;
  const whole = read(`${before}/${local}`.trim());
  return !(whole instanceof Refusal) && isInPlan(whole.e164);
}

function cutAtSeparator(text: string, masked: string, read: Reader): Cut | undefined {
  let tries = 0;
  for (const { 0: separator, index } of masked.matchAll(SEPARATOR)) {
    if (++tries > MAX_WORDS) break;
    const rest = masked.slice(index);
    if (!/\d/.test(rest) || CONTINUES.test(rest)) continue;
    const phone = read(text.slice(0, index).trim());
    if (phone instanceof Refusal || isExtension(rest, phone)) continue;
    const mayBeAreaCode = /^[/\\] ?\d/.test(rest) && phone.nationalNumber.length < MIN_WHOLE_LENGTH;
    const before = masked.slice(0, index);
    if (mayBeAreaCode || startsAreaCode(before, rest) || startsTrunkCode(before, rest, read)) continue;
    return { phone, next: index + separator.length };
  }
  return undefined;
}

/** With only a space between two numbers, both must be whole, and the first must be in its country's plan. */
function cutAtSpace(text: string, masked: string, read: Reader): Cut | undefined {
  const places = Array.from(masked.matchAll(/ (?:- )?|(?<=\d)(?=\+)/g)).slice(0, MAX_WORDS);
  // A label between two numbers belongs to the second if the first has its label before it too.
  if (!/^\p{L}/u.test(text)) places.reverse();
  for (const { 0: gap, index } of places) {
    const next = index + gap.length;
    const phone = read(text.slice(0, index));
    if (phone instanceof Refusal || phone.nationalNumber.length < MIN_WHOLE_LENGTH || !isInPlan(phone.e164)) continue;
    const digitsLeft = masked.slice(next).replace(/\D/g, '').length;
    const endsInItsOwnLabel = /^\p{L}[^\d]*:/u.test(masked.slice(index - 1)) && !/\d/.test(masked[index - 1] ?? '');
    if (digitsLeft >= phone.nationalNumber.length && !endsInItsOwnLabel) return { phone, next };
  }
  return undefined;
}

/** Plain characters, with a semicolon for each line break between digits. Notes in braces stay as typed. */
function toOneLine(text: string, home: Home): string {
  const line = text.replace(NOTE_OR_TEXT, (piece) => {
    if (piece.startsWith('{')) return piece;
    const unbroken = piece.trim().replace(/[\r\n\t]+/g, ' ; ');
    return ` ${toPlain(spellOutRanges(unbroken, home))} `;
  });
  return line.trim();
}

const withoutEndSeparators = (text: string): string => text.replace(/^[ ,;/|]+|(?<![ ,;/|])[ ,;/|]+$/g, '');

/** Reads all the numbers in a text. If one of them cannot be read, that is the answer: none is passed over. */
export function readList(text: string, home: Home): PhoneNumber[] | Refusal {
  const only = MAY_SEPARATE.test(text) ? undefined : readOne(text, home);
  if (only && !(only instanceof Refusal)) return [only];
  const phones: PhoneNumber[] = [];
  let previous: Previous | undefined;
  const read: Reader = (piece) => (previous ? readFollowing(piece, previous, home) : readOne(piece, home));
  let rest = withoutEndSeparators(toOneLine(text, home));
  for (;;) {
    const masked = rest.replace(ENCLOSED, (enclosed) => '_'.repeat(enclosed.length));
    let cut = cutAtSeparator(rest, masked, read);
    if (!cut) {
      // What was a line break inside a single number is a space again.
      const last = read(rest.replaceAll(' ; ', ' '));
      if (!(last instanceof Refusal)) return [...phones, last];
      cut = cutAtSpace(rest, masked, read);
      if (!cut && phones.length === 0) return last;
      if (!cut) return new Refusal(`number ${phones.length + 1} of its list is wrong: ${last.reason}`, last.code);
    }
    phones.push(cut.phone);
    previous = { phone: cut.phone, text: rest.slice(0, cut.next) };
    rest = withoutEndSeparators(rest.slice(cut.next));
  }
}
