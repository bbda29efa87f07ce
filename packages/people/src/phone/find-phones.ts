import type { CountryCode } from 'libphonenumber-js';
import { orThrow, refuseInput } from '../refusal.js';
import { checkCountry, type ParsePhoneOptions } from './parse-phone.js';
import { fromParts, type PhoneNumber } from './phone-number.js';
import { worldPlans } from './world-plans.js';

export interface FoundPhone {
  readonly phone: PhoneNumber;
  /** Where it stands in the text. */
  readonly index: number;
  readonly length: number;
}

const MAX_LENGTH = 1_000_000;

/** The numbers in running text. Only those that a numbering plan has room for count, so dates and amounts are passed over. */
export function findPhones(text: string, options: Pick<ParsePhoneOptions, 'country'> = {}): FoundPhone[] {
  orThrow(refuseInput(text, MAX_LENGTH), 'the phone numbers of', text);
  // The library takes digits after a comma or semicolon for an extension, which in prose are the next number.
  const prose = text.replace(/[,;](?!ext=)/g, '\n');
  return worldPlans()
    .findPhoneNumbersInText(prose, checkCountry(options.country)[0] as CountryCode)
    .map(({ number, startsAt, endsAt }) => ({
      phone: fromParts({
        countryCode: number.countryCallingCode,
        nationalNumber: number.nationalNumber,
        extension: number.ext,
      }),
      index: startsAt,
      length: endsAt - startsAt,
    }));
}
