import { ZError } from '@zdir/core';
import { callingCodeOf, countryCodeOf } from './codes.js';

/** The country in which a number with no calling code is dialled. */
export interface Home {
  /** ISO 3166 alpha-2. */
  readonly country: string;
  readonly callingCode: string;
}

const UNITED_STATES: Home = { country: 'US', callingCode: '1' };

/** Each spelling of a country that was asked for. The limit keeps odd input from filling the memory. */
const homes = new Map<string, Home>();
const MAX_REMEMBERED = 1000;

function findHome(given: string): Home | undefined {
  const country = countryCodeOf(given);
  const callingCode = country && callingCodeOf(country);
  return country && callingCode ? { country, callingCode } : undefined;
}

/** Reads the option `country`: a code such as `GB`, `UK` or `GBR`, or a name. */
export function homeOf(given: string | undefined): Home {
  if (given === undefined || given === 'US') return UNITED_STATES;
  const known = homes.get(given);
  if (known) return known;
  const home = findHome(String(given));
  if (!home) {
    const shown = ZError.quote(String(given));
    throw new ZError('INVALID_ARGUMENT', `Cannot use the country ${shown}: give a code such as GB`);
  }
  if (homes.size < MAX_REMEMBERED) homes.set(given, home);
  return home;
}
