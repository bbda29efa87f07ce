import { ZError } from '@zdir/core';
import { memoized } from '../memoized.js';
import { callingCodeOf, countryCodeOf } from './codes.js';

/** The country in which a number with no calling code is dialled. */
export interface Home {
  /** ISO 3166 alpha-2. */
  readonly country: string;
  readonly callingCode: string;
}

const UNITED_STATES: Home = { country: 'US', callingCode: '1' };

const findHome = /* @__PURE__ */ memoized((given): Home | undefined => {
  const country = countryCodeOf(given);
  const callingCode = country && callingCodeOf(country);
  return country && callingCode ? { country, callingCode } : undefined;
});

/** Reads the option `country`: a code such as `GB`, `UK` or `GBR`, or a name. */
export function homeOf(given: string | undefined): Home {
  if (given === undefined || given === 'US') return UNITED_STATES;
  const home = findHome(String(given));
  if (!home) {
    const shown = ZError.quote(String(given));
    throw new ZError('INVALID_ARGUMENT', `Cannot use the country ${shown}: give a code such as GB`);
  }
  return home;
}
