import { Refusal } from '../refusal.js';
import { countryOfCallingCode } from './codes.js';
import { type Dissected, dissect } from './dissect.js';
import { type Home, homeOf } from './home-country.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { readOne } from './read-one.js';
import { isInPlan, parseByPlan } from './world-plans.js';

/** From this many digits, a short form may be a whole local number, and not only the end of one. */
const LOCAL_LENGTH = 6;
/** From this many digits, a number may have an area code of its own. */
const NATIONAL_LENGTH = 8;

/** Germany and Austria, where a hyphen sets off the digits that a switchboard dials, and these differ in length. */
const DIRECT_DIAL_CODES = ['49', '43'];

/** The number before this one in a list, and how it was typed. */
export interface Previous {
  readonly phone: PhoneNumber;
  readonly text: string;
}

const isValid = (phone: PhoneNumber | Refusal | undefined): phone is PhoneNumber =>
  phone !== undefined && !(phone instanceof Refusal) && isInPlan(phone.e164);

/** After a number from abroad, one with no calling code may be of that country too. */
function readWhole(text: string, previous: PhoneNumber, home: Home): PhoneNumber | Refusal {
  const atHome = readOne(text, home);
  if (previous.countryCode === home.callingCode || isValid(atHome)) return atHome;
  const country = countryOfCallingCode(previous.countryCode);
  const abroad = country === undefined ? undefined : readOne(text, homeOf(country));
  return isValid(abroad) ? abroad : atHome;
}

/** A local number in the area of the previous one. It need not be as long as that one, as Brazil's mobiles show. */
function inSameArea(digits: string, { countryCode, e164 }: PhoneNumber): string | undefined {
  if (countryCode === '1' || !e164 || digits.length < LOCAL_LENGTH) return undefined;
  const area = parseByPlan(e164)?.formatInternational().split(' ')[1];
  return area && isInPlan(`+${countryCode}${area}${digits}`) ? area + digits : undefined;
}

function completeShortForm(digits: string, parts: Dissected, previous: PhoneNumber): PhoneNumber | Refusal {
  const { countryCode } = previous;
  const { type, label, rank, notes, extension } = parts;
  const remarks = { countryCode, type, label, rank, notes };
  // `x12/13` names two extensions of one number.
  if (previous.extension && !extension && digits.length <= previous.extension.length) {
    const other = previous.extension.slice(0, -digits.length) + digits;
    return fromParts({ ...remarks, nationalNumber: previous.nationalNumber, extension: other });
  }
  const nationalNumber = inSameArea(digits, previous) ?? previous.nationalNumber.slice(0, -digits.length) + digits;
  const phone = fromParts({ ...remarks, nationalNumber, extension });
  if (digits.length < NATIONAL_LENGTH || (countryCode !== '1' && isInPlan(phone.e164))) return phone;
  return new Refusal('it is neither a whole number nor the end of the one before it');
}

/** In `030 123456-0 / -99`, the digits after the hyphen replace all that follows the previous number's hyphen. */
function completeDirectDial(parts: Dissected, { phone, text }: Previous): PhoneNumber | undefined {
  const [, line] = /^- ?(\d+)$/.exec(parts.body) ?? [];
  const [, previousLine] = /- ?(\d+)\D*$/.exec(text) ?? [];
  const { countryCode } = phone;
  if (!line || !previousLine || !DIRECT_DIAL_CODES.includes(countryCode)) return undefined;
  if (previousLine.length >= LOCAL_LENGTH || line.length >= LOCAL_LENGTH) return undefined;
  return fromParts({
    ...parts,
    countryCode,
    nationalNumber: phone.nationalNumber.slice(0, -previousLine.length) + line,
  });
}

/** Reads a number of a list that is not the first. It may give only the digits in which it differs from the previous. */
export function readFollowing(text: string, before: Previous, home: Home): PhoneNumber | Refusal {
  const parts = dissect(text);
  if (parts instanceof Refusal) return parts;
  const directDial = completeDirectDial(parts, before);
  if (directDial) return directDial;
  const previous = before.phone;
  const digits = parts.body.replace(/[ .-]/g, '');
  const isShorter = /^\d+$/.test(digits) && digits.length < previous.nationalNumber.length;
  if (!isShorter) return readWhole(text, previous, home);
  // A number from another country or area may simply be shorter.
  const mayBeWhole = digits.length >= (digits.startsWith('0') ? NATIONAL_LENGTH : NATIONAL_LENGTH + 1);
  const whole = mayBeWhole ? readWhole(text, previous, home) : undefined;
  return isValid(whole) ? whole : completeShortForm(digits, parts, previous);
}
