import type { PostalAddress } from '@zdir/address';
import { lookupCountry } from '@zdir/geo/country';
import { countryOfCallingCode } from '@zdir/people';
import type { Row } from './row.js';

/** Some forms ask for the calling code where others ask for the country. */
export const isCallingCode = (cell: string): boolean => /^(?:\+|00)?[1-9]\d{0,2}$/.test(cell);

export function countryIn(cell: string): string | undefined {
  if (cell === '') return undefined;
  return isCallingCode(cell) ? countryOfCallingCode(cell.replace(/^(?:\+|00)/, '')) : lookupCountry(cell)?.code;
}

/** Takes the row's country from its first column that names one. */
export function readCountry(row: Row): void {
  for (const { at } of row.layout.addresses) {
    if (at.country !== undefined) row.namedCountry ??= countryIn(row.text(at.country));
  }
  row.country = row.namedCountry;
}

/** The country of an address, if the address shows it. A street alone only takes the default. */
export function countryShownBy({ country, region, postCode, city, doubts }: PostalAddress): string | undefined {
  const isUnsure = doubts?.some((doubt) => doubt.startsWith('country-') || doubt.endsWith('-unknown'));
  const isAmerican = country === 'US' || country === 'CA';
  const isShown = isAmerican ? region !== undefined : (city ?? postCode) !== undefined;
  return isShown && !isUnsure ? country : undefined;
}
