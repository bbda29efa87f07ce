import { lookupCountry } from '@zdir/geo/country';
import type { Atlas } from '../countries/atlas.js';
import type { AddressParts } from '../parts.js';
import { isNorthAmerican } from '../places/states.js';
import { northAmericanLines, northAmericanStreetLines } from './north-american-lines.js';
import { standardize, standardLine } from './standardize.js';
import { worldLines, worldStreetLines } from './world-lines.js';

export interface LabelStyle {
  /** The country that the mail is sent from. */
  readonly from: string;
  /** Capitals, no punctuation, and in North America the postal service's abbreviations. */
  readonly isStandard: boolean;
  readonly isOneLine: boolean;
}

/** An address with no country is North American, unless the parser found it foreign and kept its lines. */
export function isAbroad({ country, lines, doubts }: AddressParts): boolean {
  if (country !== undefined) return !isNorthAmerican(country);
  return lines !== undefined && (doubts?.includes('country-unknown') ?? false);
}

/** All that stands above the city. */
export function streetLines(parts: AddressParts, atlas: Atlas): string[] {
  return isAbroad(parts)
    ? worldStreetLines(parts, atlas.profileOf(parts.country))
    : northAmericanStreetLines(parts, false);
}

/** The lines of a mailing label. */
export function labelLines(parts: AddressParts, atlas: Atlas, { from, isStandard, isOneLine }: LabelStyle): string[] {
  const { country } = parts;
  const lines = isAbroad(parts)
    ? worldLines(parts, atlas.profileOf(country), isOneLine)
    : northAmericanLines(isStandard ? standardize(parts) : parts, isStandard);
  if (country !== undefined && (country !== from || lines.length === 0))
    lines.push(lookupCountry(country)?.name ?? country);
  return isStandard ? lines.map(standardLine) : lines;
}
