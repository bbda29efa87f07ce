import { lookupTitle, type Name, parseName, tryParseName } from '@zdir/people';
import { fold } from '../fingerprint.js';
import type { Row } from './row.js';

/** Words that no person's name ends in, and words that it never has. */
const ORGANIZATION =
  /[\s,](inc|llc|l\.l\.c|llp|pllc|ltd|limited|corp|gmbh|plc|s\.a|& ?(co|sons?))\.?$|\s(co\.|company)$|\b(corporation|incorporated|university|college|hospital|clinic|institute|foundation|association|associates|department|services|solutions|systems|technologies|industries|enterprises|holdings|partners|group|insurance|consulting)\b|\b(bank|church|city|school|office) of\b/i;

/** One line, and the plain apostrophe and hyphen for those that a word processor puts in. */
const tidy = (text: string): string =>
  /[^ -~]| {2}/.test(text) ? text.replace(/\s+/g, ' ').replace(/[‘’]/g, "'").replace(/[‐‑–]/g, '-') : text;

const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,]+/)
    .map(fold)
    .filter(Boolean);

/** Whether the parts say all that a whole name does, an initial standing for a name. */
function says(name: Name, whole: string): boolean {
  const known = wordsOf(Object.values(name).join(' '));
  return wordsOf(whole).every((word) =>
    known.some((part) => part === word || (word.length === 1 && part.startsWith(word))),
  );
}

/** A Title column may hold `Dr.` or `Sales Manager`. */
function prefixOf(row: Row): string | undefined {
  const index = row.layout.at.prefix;
  const text = tidy(row.text(index));
  const isJob =
    text && fold(row.header(index as number)) === 'title' && !text.split(' ').every((word) => lookupTitle(word));
  if (isJob) row.keep(index);
  return (!isJob && text) || undefined;
}

/** Reads the name from one column or several, and the organisation. Separate columns are believed as they are. */
export function readName(row: Row): void {
  const {
    contact,
    layout: { at },
    settings,
  } = row;
  const part = (index: number | undefined): string | undefined => tidy(row.text(index)) || undefined;
  const given: Name = {
    prefix: prefixOf(row),
    first: part(at.first),
    middle: part(at.middle),
    last: part(at.last),
    suffix: part(at.suffix),
    nickname: part(at.nickname),
  };
  const whole = part(at.name);
  contact.organization = part(at.organization);
  contact.name = given;
  if (!whole || at.name === undefined) return;

  if (given.first ?? given.last) {
    if (says(given, whole)) return;
    // `Name, Surname`: the first of them is then the first name.
    if (at.first === undefined && !wordsOf(whole).includes(wordsOf(given.last ?? '')[0] ?? '')) {
      contact.name = { ...given, first: whole };
      return;
    }
  } else if (fold(whole) === fold(contact.organization) || ORGANIZATION.test(whole)) {
    if (contact.organization && fold(whole) !== fold(contact.organization)) row.keep(at.name);
    contact.organization ??= whole;
    return;
  }

  const hasParts = Boolean(given.first ?? given.last);
  const parsed = hasParts
    ? tryParseName(whole, settings)
    : row.attempt(at.name, whole, (text) => parseName(text, settings));
  if (!parsed && !hasParts) return;
  const agrees = (part: 'first' | 'last'): boolean => !given[part] || fold(given[part]) === fold(parsed?.[part]);
  if (!parsed || !agrees('first') || !agrees('last')) {
    row.keep(at.name);
    return;
  }
  const {
    prefix = parsed.prefix,
    first = parsed.first,
    middle = parsed.middle,
    last = parsed.last,
    suffix = parsed.suffix,
    nickname = parsed.nickname,
  } = given;
  contact.name = { prefix, first, middle, last, suffix, nickname };
  const overridden = hasParts || (given.prefix ?? given.middle ?? given.suffix ?? given.nickname);
  if (overridden && !says(contact.name, whole)) row.keep(at.name);
}
