// What it weighs for a span to follow a reading. A link that cannot be weighs minus infinity.
import { isMarkedRecipient } from './find-name.js';
import { BITS, type Path, PLACE_BITS, STREET_BITS } from './path.js';
import type { Label, Lattice, Span } from './span.js';
import { WEIGHTS } from './weights.js';

const NEVER = Number.NEGATIVE_INFINITY;

const has = (path: Path, bits: number): boolean => (path.seen & bits) !== 0;
const isOneOf = (label: Label | undefined, bits: number): boolean => label !== undefined && (BITS[label] & bits) !== 0;
const isAfterPlace = (path: Path): boolean => path.lastOrdered >= 0 && ((1 << path.lastOrdered) & PLACE_BITS) !== 0;
const isUnit = (label: Label | undefined): boolean =>
  label === 'unit' || label === 'bareUnit' || label === 'floor' || label === 'buildingNumber';

/** The parts of a street stand side by side. */
function streetLink(lattice: Lattice, path: Path, { label, start }: Span): number {
  const previous = path.span?.label;
  if (previous === 'preDirection' || previous === 'leadingType') return label === 'street' && !lattice.breaksAt(start) ? 0 : NEVER;
  if (label === 'streetType') {
    if (has(path, BITS.leadingType)) return NEVER;
    // Some registers write "Oak NW Ave".
    return previous === 'street' || (previous === 'postDirection' && lattice.is(start - 1, 'short')) ? 0 : NEVER;
  }
  if (label === 'postDirection') return previous === 'street' || previous === 'streetType' ? 0 : NEVER;
  if (label !== 'crossStreet') return 0;
  if (!isOneOf(previous, STREET_BITS)) return NEVER;
  return has(path, BITS.number) ? WEIGHTS.misplaced : -WEIGHTS.noNumber;
}

/** A number stands beside its street, before or after it. */
function numberLink(lattice: Lattice, path: Path, { label, start, end }: Span): number {
  const previous = path.span?.label;
  const beside = lattice.breaksAt(start) ? WEIGHTS.numberApartFromStreet : WEIGHTS.numberBesideStreet;
  const hasStreet = has(path, STREET_BITS);
  if (label === 'number') {
    if (!hasStreet) return 0;
    return -WEIGHTS.noNumber + (isOneOf(previous, STREET_BITS) ? beside : WEIGHTS.numberAdrift);
  }
  const startsStreet = !hasStreet && isOneOf(label, STREET_BITS);
  if (previous !== 'number' || hasStreet) return startsStreet && !has(path, BITS.number) ? WEIGHTS.noNumber : 0;
  if (startsStreet) return beside;
  return label === 'building' && lattice.is(end - 1, 'officeBuilding') ? beside + WEIGHTS.numberedBuilding : WEIGHTS.numberAdrift;
}

/** A unit with no label follows the street or another unit, or stands just before the house number. */
function bareUnitLink(lattice: Lattice, path: Path, { start, end }: Span): number {
  const previous = path.span?.label;
  if (has(path, STREET_BITS | BITS.poBox) || previous === 'building' || isUnit(previous)) return 0;
  const isSetOff = lattice.breaksAt(end) || lattice.pausesAt(end);
  if (lattice.is(start, 'hasDigit') && isSetOff) return 0;
  return lattice.is(start, 'hasDigit') ? WEIGHTS.streetRunsOn : WEIGHTS.misplaced;
}

/** Whether a part that may stand anywhere stands where it usually does. */
function freeLink(lattice: Lattice, path: Path, span: Span): number {
  const late = isAfterPlace(path) ? WEIGHTS.afterPlace : 0;
  const hasStreet = has(path, STREET_BITS);
  switch (span.label) {
    case 'recipient':
      if (isMarkedRecipient(lattice, span.start, span.end)) return late;
      return hasStreet || has(path, BITS.poBox | PLACE_BITS) ? WEIGHTS.misplaced + late : 0;
    case 'district':
      return hasStreet || has(path, BITS.poBox | BITS.building) || span.weight > 0 ? late : late + WEIGHTS.noNumber / 2;
    case 'bareUnit':
      return late + bareUnitLink(lattice, path, span);
    case 'station':
      return path.span?.label === 'city' || isOneOf(path.span?.label, BITS.poBox) ? 0 : NEVER;
    case 'unparsed':
      // Words that go on from others are one remark.
      return path.span?.label === 'unparsed' ? -WEIGHTS.unparsed - 1 : 0;
    case 'filler':
      return 0;
    default:
      return late;
  }
}

const isName = (label: Label | undefined): boolean =>
  label === 'recipient' || label === 'building' || label === 'district' || label === 'city' || label === 'unparsed';

/** Two names with no sign between them are more likely one. */
function runOnLink(lattice: Lattice, { span: previous }: Path, { label, start }: Span): number {
  if (!previous || lattice.breaksAt(start) || lattice.pausesAt(start)) return 0;
  if (isUnit(previous.label)) return label === 'recipient' ? WEIGHTS.unitRunsOn : 0;
  if (previous.label === 'street') {
    const isEnded = lattice.is(start - 1, 'hasDigit') || (previous.weight > 0 && !lattice.is(previous.start, 'leadingType'));
    return isName(label) && !isEnded ? WEIGHTS.streetRunsOn : 0;
  }
  const isNameNext = isName(label) || label === 'region' || isOneOf(label, STREET_BITS);
  if (!isName(previous.label)) return isName(label) && label !== 'city' && previous.label === 'streetType' ? WEIGHTS.namesRunTogether : 0;
  if (label === 'region' && previous.label === 'city') return lattice.is(start, 'short') ? 0 : WEIGHTS.namesRunTogether / 2;
  return isNameNext ? WEIGHTS.namesRunTogether : 0;
}

function placeLink(lattice: Lattice, path: Path, { label, start }: Span): number {
  const previous = path.span?.label;
  if (label === 'city') {
    if (previous !== 'postCode' || lattice.breaksAt(start)) return 0;
    return WEIGHTS.cityAfterPostCode;
  }
  const followsCity = previous === 'city' && !has(path, BITS.postCode | BITS.region);
  return followsCity && label !== 'country' ? WEIGHTS.cityInPlace : 0;
}

export function linkWeight(lattice: Lattice, path: Path, span: Span): number {
  const street = streetLink(lattice, path, span);
  if (street === NEVER) return NEVER;
  const neighbours = street + numberLink(lattice, path, span) + runOnLink(lattice, path, span);
  if (isOneOf(span.label, PLACE_BITS)) return neighbours + placeLink(lattice, path, span);
  return isOneOf(span.label, STREET_BITS | BITS.number) ? neighbours : neighbours + freeLink(lattice, path, span);
}

/** What it weighs for a reading to end as it is. */
export function endWeight(path: Path, isStreetColumn: boolean): number {
  const last = path.span?.label;
  if (last === 'preDirection' || last === 'leadingType') return NEVER;
  const hasStreet = has(path, STREET_BITS);
  let weight = last === 'number' && !hasStreet ? WEIGHTS.numberAdrift : 0;
  if (has(path, BITS.region | BITS.postCode) && !has(path, BITS.city)) weight += WEIGHTS.missingCity;
  if (has(path, BITS.poBox)) {
    const isBare = hasStreet && !has(path, BITS.number | BITS.streetType);
    return isBare ? weight + WEIGHTS.bareStreetWithBox : weight;
  }
  return hasStreet && isStreetColumn && !has(path, BITS.building) ? weight + WEIGHTS.streetInColumn : weight;
}
