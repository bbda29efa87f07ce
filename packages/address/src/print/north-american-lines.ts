import type { AddressParts } from '../parts.js';
import { standardUnits } from './standardize.js';
import { ownLines, present, spaced, streetName, type UnitLabels, unitLine } from './street-parts.js';

const USUAL: UnitLabels = { building: 'Bldg', floor: 'Floor', sign: '#' };
const STANDARD: UnitLabels = { building: 'BLDG', floor: 'FL', sign: '# ' };

function deliveryLine({ route, poBox }: AddressParts): string {
  const station = route?.search(/\b(?:stn|station|succ|succursale|rpo)\b/i) ?? -1;
  const before = station < 0 ? route : route?.slice(0, station).trim();
  return spaced(
    before,
    poBox && `${before ? 'Box' : 'PO Box'} ${poBox}`,
    station < 0 ? undefined : route?.slice(station),
  );
}

function streetLine({ number, building }: AddressParts, name: string): string {
  if (name === '') return spaced(number, building);
  return number !== undefined && /^km\b/i.test(number) ? `${name}, ${number}` : spaced(number, name);
}

/** All that stands above the city. In standard form the postal service wants the unit on the street's line with no comma. */
export function northAmericanStreetLines(parts: AddressParts, isStandard: boolean): string[] {
  const { unitType = '#' } = parts;
  const name = streetName(parts);
  const street = streetLine(parts, name);
  const unit = unitLine(parts, isStandard ? STANDARD : USUAL);
  // With no comma, a label that is not the postal service's would read as part of the name before it.
  const isApart = isStandard && (name === '' || !(unitType === '#' || standardUnits().has(unitType.toLowerCase())));
  return present([
    parts.recipient,
    parts.urbanization,
    name === '' ? undefined : parts.building,
    ...(isApart ? [street, unit] : [present([street, unit]).join(isStandard ? ' ' : ', ')]),
    ...ownLines(parts),
    parts.district,
    deliveryLine(parts),
    parts.unparsed,
  ]);
}

export function northAmericanLines(parts: AddressParts, isStandard: boolean): string[] {
  const { city, region, postCode, zip4, unparsed } = parts;
  // Leftover words that hold a second address go below the city, where they cannot be taken for this one's.
  const isBelow = unparsed !== undefined && postCode !== undefined && /\b[A-Z]{2},? \d{5}\b/i.test(unparsed);
  const above = northAmericanStreetLines(isBelow ? { ...parts, unparsed: undefined } : parts, isStandard);
  const cityLine = spaced(present([city, region]).join(isStandard ? ' ' : ', '), present([postCode, zip4]).join('-'));
  return present([...above, cityLine, isBelow ? unparsed : undefined]);
}
