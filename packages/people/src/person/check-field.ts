import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { lookupLanguage } from '@zdir/geo/language-code';
import { Time } from '@zdir/time';
import { parseEmail } from '../email/parse-email.js';
import { NAME_PARTS, type Name } from '../name/name.js';
import { parseName } from '../name/parse-name.js';
import { parsePhone } from '../phone/parse-phone.js';
import { PhoneNumber, type PhoneParts } from '../phone/phone-number.js';
import { type ExtendedDatum, type Kind, type PersonEvent, SCALARS, type ScalarField } from './fields.js';
import { SocialSecurityNumber } from './social-security-number.js';

const isText = (value: unknown): value is string => typeof value === 'string';
const refuse = (field: string, wanted: string): ZError =>
  new ZError('INVALID_VALUE', `Cannot set a person's ${field}: it must be ${wanted}`);

const integer =
  (min: number, max: number) =>
  (value: unknown): number | undefined => {
    const number = isText(value) && /^\s*[+-]?\d+\s*$/.test(value) ? Number(value) : (value as number);
    return Number.isInteger(number) && number >= min && number <= max ? number : undefined;
  };
const oneOf =
  (letters: string) =>
  (value: unknown): string | undefined =>
    isText(value) && value.length === 1 && letters.includes(value.toUpperCase()) ? value.toUpperCase() : undefined;

/** By its text, so that a Time of another installed copy of its package does too. */
const toTime = (value: unknown): Time | undefined =>
  value instanceof Time ? value : Time.tryParse(String(value), { twoDigitYear: 'past' });

/** What each kind must be, and how to get it from a value or its text. */
const KINDS: Readonly<Record<Kind, readonly [wanted: string, read: (value: unknown) => unknown]>> = {
  text: ['text', (value) => (isText(value) ? value : undefined)],
  ssn: [
    'nine digits, grouped 3-2-4',
    (value) => SocialSecurityNumber.tryParse(isText(value) ? value : (value as SocialSecurityNumber).reveal?.()),
  ],
  sex: ['M, F, B or ?', oneOf('MFB?')],
  marital: ['M, U or S', oneOf('MUS')],
  count: ['a whole number from 0 to 32767', integer(0, 32_767)],
  id: ['a whole number from 1', integer(1, Number.MAX_SAFE_INTEGER)],
  friendly: ['a whole number from -100 to 100', integer(-100, 100)],
  country: ['a country or its code', (value) => lookupCountry(String(value))?.code],
  language: ['a language or its ISO 639 code', (value) => lookupLanguage(String(value))?.code],
  date: ['a date that exists', (value) => toTime(value)?.dateOnly()],
  boolean: [
    'true or false, Y or N',
    (value) => (/^(y|yes|true|n|no|false)$/i.test(String(value)) ? /^[yt]/i.test(String(value)) : undefined),
  ],
};

function toName(value: unknown): Name {
  if (isText(value)) return parseName(value);
  const name = value as Record<string, unknown>;
  for (const part in name) {
    const fits = NAME_PARTS.includes(part as keyof Name) && (name[part] === undefined || isText(name[part]));
    if (!fits) throw refuse('name', `text, or texts under ${NAME_PARTS.join(', ')}`);
  }
  return Object.isFrozen(name) ? name : Object.freeze({ ...name });
}

const ITEMS: Readonly<Record<string, (item: never) => unknown>> = {
  phones(item: string | PhoneParts) {
    if (item instanceof PhoneNumber) return item;
    return isText(item) ? parsePhone(item) : PhoneNumber.of(item);
  },
  emails: (item: string) => parseEmail(item).address,
  events(item: PersonEvent) {
    const { type, date: given, description } = item ?? {};
    const date = given === undefined ? undefined : toTime(given);
    if (!isText(type) || (given !== undefined && !date) || !isText(description ?? ''))
      throw refuse('event', 'a type, with any date and description');
    return Object.freeze({ type, date, description });
  },
  extendedData(item: ExtendedDatum) {
    if (!isText(item?.name) || !isText(item.value)) throw refuse('extended data', 'a name and a value, both text');
    return Object.freeze({ name: item.name, value: item.value });
  },
};

/** The typed form of a field's value, which may be given as text. No error shows a value that could be a secret. */
export function checkField(field: string, value: unknown): unknown {
  if (field === 'name') return toName(value);
  if (Object.hasOwn(ITEMS, field)) {
    if (!Array.isArray(value)) throw refuse(field, 'a list');
    return Object.freeze(value.map(ITEMS[field] as (item: unknown) => unknown));
  }
  if (!Object.hasOwn(SCALARS, field))
    throw new ZError('INVALID_ARGUMENT', `Cannot set ${ZError.quote(field)}: a person has no such field`);
  const [wanted, read] = KINDS[SCALARS[field as ScalarField][0]];
  const checked = read(value);
  if (checked === undefined) throw refuse(field, wanted);
  return checked;
}
