import { lookupCountry } from '@zdir/geo/country';
import type { AddressParts } from '../parts.js';
import { FRENCH_TYPE, lexicon, numberWords, ORDINAL, standardUnits } from '../words/lexicon.js';
import { codeAfterCity } from '../words/post-code-forms.js';
import { fold } from '../words/word-list.js';

type Piece = string | undefined;

const present = (pieces: readonly Piece[]): string[] => pieces.filter((piece): piece is string => !!piece);
const spaced = (...pieces: Piece[]): string => present(pieces).join(' ');

function isTypeFirst({ street = '', streetType, streetTypeFirst }: AddressParts): boolean {
  if (streetTypeFirst || streetType === undefined) return !!streetTypeFirst;
  return lexicon().get(fold(streetType)) === FRENCH_TYPE && !/^\d/.test(street);
}

/** The street's name with its directions and type, in their order. */
export function streetName(parts: AddressParts): string {
  const { preDirection, street, streetType, postDirection } = parts;
  return isTypeFirst(parts)
    ? spaced(preDirection, streetType, street, postDirection)
    : spaced(preDirection, street, streetType, postDirection);
}

function unitOf({ buildingNumber, floor, unitType, unit }: AddressParts, isStandard: boolean): string {
  const isNamed =
    floor !== undefined &&
    /^\p{L}{3}/u.test(floor) &&
    (!numberWords().has(fold(floor)) || lexicon().get(fold(floor)) === ORDINAL);
  const label = isStandard ? 'FL' : 'Floor';
  const isRoomName =
    /^(?:room|rm|suite|ste)$/i.test(unitType ?? '') &&
    /^\p{L}{4,}(?: \p{L}+)*$/u.test(unit ?? '') &&
    !numberWords().has(fold(unit ?? ''));
  const room = isRoomName ? spaced(unit, unitType) : spaced(unitType, unit);
  return spaced(
    buildingNumber && `${isStandard ? 'BLDG' : 'Bldg'} ${buildingNumber}`,
    floor && (isNamed ? `${floor} ${label}` : `${label} ${floor}`),
    (unitType ?? '#') === '#' ? unit && `${isStandard ? '# ' : '#'}${unit}` : room,
  );
}

function deliveryOf({ route, poBox }: AddressParts): string {
  const station = route?.search(/\b(?:stn|station|succ|succursale|rpo)\b/i) ?? -1;
  const before = station < 0 ? route : route?.slice(0, station).trim();
  return spaced(
    before,
    poBox && `${before ? 'Box' : 'PO Box'} ${poBox}`,
    station < 0 ? undefined : route?.slice(station),
  );
}

/** All that stands above the city. The postal service wants the unit on the street's line with no comma. */
export function streetLines(parts: AddressParts, isStandard = false): string[] {
  const { number, building, crossStreet, lines = [] } = parts;
  const name = spaced(streetName(parts), crossStreet && `& ${crossStreet}`);
  const isKilometre = number !== undefined && /^km\b/i.test(number);
  const street = name === '' ? spaced(number, building) : isKilometre ? `${name}, ${number}` : spaced(number, name);
  const unit = unitOf(parts, isStandard);
  // With no comma, a label that is not the postal service's would read as part of the name before it.
  const isApart =
    isStandard &&
    (name === '' || !(parts.unitType === undefined || parts.unitType === '#' || standardUnits().has(parts.unitType)));
  return present([
    parts.recipient,
    parts.urbanization,
    name === '' ? undefined : building,
    ...(isApart ? [street, unit] : [present([street, unit]).join(isStandard ? ' ' : ', ')]),
    ...lines,
    lines.length === 0 ? parts.district : undefined,
    deliveryOf(parts),
    parts.unparsed,
  ]);
}

function cityLine({ city, region, postCode, zip4, country, doubts }: AddressParts, isStandard: boolean): string {
  const code = present([postCode, zip4]).join('-');
  const isUnknown = country === undefined && doubts?.includes('country-unknown');
  if (country === 'US' || country === 'CA' || (country === undefined && !isUnknown)) {
    return spaced(present([city, region]).join(isStandard ? ' ' : ', '), code);
  }
  const place = present([city, region]).join(region && /^[A-Z]{2,3}$/.test(region) ? ' ' : ', ');
  const isAfter =
    country === undefined ? !/^(?:\d{5}|\d+[- ]\w+|[A-Z]+-\d+)$/.test(code) : codeAfterCity().has(country);
  return isAfter ? spaced(place, code) : spaced(code, place);
}

/** The lines of a mailing label, as it is written in the country `from`. */
export function labelLines(parts: AddressParts, from: string, isStandard = false): string[] {
  const { country, unparsed } = parts;
  // Leftover words that hold a second address go below the city, where they cannot be taken for this one's.
  const isBelow = unparsed !== undefined && parts.postCode !== undefined && /\b[A-Z]{2},? \d{5}\b/i.test(unparsed);
  const above = streetLines(isBelow ? { ...parts, unparsed: undefined } : parts, isStandard);
  const lines = present([...above, cityLine(parts, isStandard), isBelow ? unparsed : undefined]);
  if (country !== undefined && (country !== from || lines.length === 0))
    lines.push(lookupCountry(country)?.name ?? country);
  return lines;
}
