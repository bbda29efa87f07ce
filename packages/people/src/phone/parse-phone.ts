import { ZError } from '@zdir/core';
import { type CountryCode, parsePhoneNumberFromString } from 'libphonenumber-js';
import type { PhoneNumber } from './phone-number.js';

/** `country` is where a number with no `+` is dialled; the default is US. */
export function parsePhone(text: string, { country = 'US' }: { readonly country?: string } = {}): PhoneNumber {
  const phone = parsePhoneNumberFromString(text, country as CountryCode);
  if (!phone?.isPossible()) {
    throw new ZError('INVALID_FORMAT', `Cannot parse phone number ${ZError.quote(text)}: it is no complete number`);
  }
  const [, areaCode, exchange, suffix] = /^\+1(\d{3})(\d{3})(\d{4})$/.exec(phone.number) ?? [];
  return {
    countryCode: phone.countryCallingCode,
    areaCode,
    exchange,
    suffix,
    extension: phone.ext,
    e164: phone.number,
  };
}
