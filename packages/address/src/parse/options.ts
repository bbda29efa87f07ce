import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';

export interface ParseAddressOptions {
  /** The country of an address that does not show its own, as an ISO 3166 alpha-2 code. */
  readonly country?: string | undefined;
  /** Refuses a post code that is not in use, not in the state or not of the country's form, and an unknown state or country. */
  readonly strict?: boolean | undefined;
}

const INPUT_LIMIT = 2000;

export function checkLength(text: string): void {
  if (text.length <= INPUT_LIMIT) return;
  throw new ZError(
    'LIMIT_EXCEEDED',
    `Cannot parse address ${ZError.quote(text)}: it is over ${INPUT_LIMIT} characters long`,
  );
}

export function defaultCountry(options: ParseAddressOptions | undefined): string | undefined {
  const country = options?.country;
  if (country === undefined || country === 'US' || country === 'CA') return country;
  const code = lookupCountry(country)?.code;
  if (code) return code;
  throw new ZError(
    'INVALID_ARGUMENT',
    `Cannot parse address: the option country, ${ZError.quote(String(country))}, is no country`,
  );
}
