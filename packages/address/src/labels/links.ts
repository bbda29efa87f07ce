// What it weighs for a span to follow a reading. A link that cannot be weighs minus infinity.
import { isMarkedRecipient } from './find-name.js';
import { BITS, type Path, PLACE_BITS, STREET_BITS, spansOf } from './path.js';
import type { Extent, Label, Lattice, Span } from './span.js';
import { WEIGHTS } from './weights.js';

const NEVER = Number.NEGATIVE_INFINITY;

const has = (path: Path, bits: number): boolean => (path.seen & bits) !== 0;
const endsIn = (path: Path, bits: number): boolean => (path.bit & bits) !== 0;
const isAfterPlace = (path: Path): boolean => path.lastOrdered >= 0 && ((1 << path.lastOrdered) & PLACE_BITS) !== 0;
const isUnit = (label: Label | undefined): boolean =>
  label === 'unit' || label === 'bareUnit' || label === 'floor' || label === 'buildingNumber';

/** The parts of a street stand side by side. */
function streetLink(lattice: Lattice, path: Path, { label, start }: Span): number {
  const previous = path.span?.label;
  if (previous === 'preDirection' || previous === 'leadingType')
    return label === 'street' && !lattice.breaksAt(start) ? 0 : NEVER;
  if (label === 'streetType') {
    if (has(path, BITS.leadingType)) return NEVER;
    // Some registers write "Oak NW Ave".
    const isEarlyDirection =
      previous === 'postDirection' && lattice.at(start - 1).short && !lattice.at(start - 2).hasDigit;
    if (previous !== 'street' && !isEarlyDirection) return NEVER;
    return has(path, BITS.number) || lattice.at(start).plainType ? 0 : WEIGHTS.weakTypeWithoutNumber;
  }
  if (label === 'postDirection') return previous === 'street' || previous === 'streetType' ? 0 : NEVER;
  if (label !== 'crossStreet') return 0;
  if (!endsIn(path, STREET_BITS)) return NEVER;
  return has(path, BITS.number) ? WEIGHTS.misplaced : -WEIGHTS.noNumber;
}

/** A number stands beside its street, before or after it. */
function numberLink(lattice: Lattice, path: Path, { label, start, end, weight }: Span, bit: number): number {
  const previous = path.span?.label;
  const beside = lattice.breaksAt(start) ? WEIGHTS.numberApartFromStreet : WEIGHTS.numberBesideStreet;
  const hasStreet = has(path, STREET_BITS);
  if (label === 'number') {
    // The number of "Flat 4, Elm Square" is the flat's, though a street follows it.
    const followsLoneLabel = previous === 'unit' && path.span?.weight === WEIGHTS.loneLabel && !lattice.breaksAt(start);
    if (!hasStreet) return followsLoneLabel && lattice.breaksAt(end) ? WEIGHTS.misplaced : 0;
    return -WEIGHTS.noNumber + (endsIn(path, STREET_BITS) ? beside : WEIGHTS.numberAdrift);
  }
  const startsStreet = !hasStreet && (bit & STREET_BITS) !== 0;
  if (previous !== 'number' || hasStreet) return startsStreet && !has(path, BITS.number) ? WEIGHTS.noNumber : 0;
  if (startsStreet) return beside;
  // In India a house number often has a building or district after it, and no street.
  if (lattice.breaksAt(start) && (label === 'building' || label === 'district') && weight > 0) return beside;
  return label === 'building' && lattice.at(end - 1).officeBuilding
    ? beside + WEIGHTS.numberedBuilding
    : WEIGHTS.numberAdrift;
}

/** A unit with no label follows the street or another unit, or stands just before the house number. */
function bareUnitLink(lattice: Lattice, path: Path, { start, end }: Span): number {
  const previous = path.span?.label;
  if (previous === 'city' && !lattice.breaksAt(start)) return WEIGHTS.misplaced;
  if (has(path, STREET_BITS | BITS.poBox) || previous === 'building' || isUnit(previous)) return 0;
  const isSetOff = lattice.breaksAt(end) || lattice.pausesAt(end);
  if (lattice.at(start).hasDigit && isSetOff) return 0;
  return lattice.at(start).hasDigit ? WEIGHTS.nameRunsOn : WEIGHTS.misplaced;
}

/** Words that run on into a unit or box are hardly a town, unless a table has them. */
function lateWeight(lattice: Lattice, { span: previous }: Path, { label, start }: Span): number {
  const followsUnknownCity = previous?.label === 'city' && previous.weight <= 0 && !lattice.breaksAt(start);
  return WEIGHTS.afterPlace + (followsUnknownCity && (label === 'unit' || label === 'poBox') ? WEIGHTS.nameRunsOn : 0);
}

/** Whether a part that may stand anywhere stands where it usually does. */
function freeLink(lattice: Lattice, path: Path, span: Span): number {
  const late = isAfterPlace(path) ? lateWeight(lattice, path, span) : 0;
  const hasStreet = has(path, STREET_BITS);
  switch (span.label) {
    case 'recipient':
      if (isMarkedRecipient(lattice, span.start, span.end)) return late;
      return hasStreet || has(path, BITS.poBox | PLACE_BITS) ? WEIGHTS.misplaced + late : 0;
    case 'district':
      if (span.weight > 0) return late;
      if (isAfterPlace(path) && has(path, BITS.city)) return WEIGHTS.misplaced;
      return hasStreet || has(path, BITS.poBox | BITS.building) ? late : late + WEIGHTS.districtFirst;
    case 'bareUnit':
      return late + bareUnitLink(lattice, path, span);
    case 'station':
      return path.span?.label === 'city' || endsIn(path, BITS.poBox) ? 0 : NEVER;
    case 'unparsed':
      if (path.span?.label === 'city' && !lattice.breaksAt(span.start)) return late;
      return path.span?.label === 'unparsed' ? WEIGHTS.moreUnparsed : 0;
    case 'filler':
      return 0;
    default:
      return late;
  }
}

const isName = (label: Label | undefined): boolean =>
  label === 'recipient' || label === 'building' || label === 'district' || label === 'city' || label === 'unparsed';

/** Two names with no sign between them are more likely one. */
function runOnLink(lattice: Lattice, { span: previous }: Path, span: Span, bit: number): number {
  const { label, start } = span;
  if (!previous || lattice.breaksAt(start) || lattice.pausesAt(start)) return 0;
  // The "Upper" of ", Upper Elmton" is no unit.
  const isLoneWord =
    previous.end === previous.start + 1 && lattice.breaksAt(previous.start) && !lattice.at(previous.start).hasDigit;
  if (isUnit(previous.label) && label === 'city' && isLoneWord && lattice.at(previous.start).townStart)
    return WEIGHTS.misplaced;
  if (isUnit(previous.label))
    return label === 'recipient' || (label === 'unparsed' && previous.start === 0) ? WEIGHTS.unitRunsOn : 0;
  if (previous.label === 'street') {
    const isEnded =
      lattice.at(start - 1).hasDigit ||
      (lattice.at(start - 1).nameEnding && start - 1 > previous.start) ||
      (previous.weight > 0 && !lattice.at(previous.start).leadingType);
    return isName(label) && !isEnded ? WEIGHTS.nameRunsOn : 0;
  }
  if (previous.label === 'streetType' && label === 'unparsed') return WEIGHTS.nameRunsOn;
  if (previous.label === 'streetType') return isName(label) && label !== 'city' ? WEIGHTS.namesRunTogether : 0;
  return isName(previous.label) ? afterNameLink(lattice, previous, span, bit) : 0;
}

/**
 * Whether little shows that the first words of a line are a part of their own. So `Fontaine le Pin` and `La Roque Sainte Anne`
 * are one town each, though a table has only their last words.
 */
function mayStartTown(lattice: Lattice, { label, start, weight }: Span): boolean {
  if (!lattice.breaksAt(start)) return false;
  if (label === 'district') return weight <= WEIGHTS.unusualDistrict;
  return label === 'building' && start > 0 && lattice.at(start).link && weight <= WEIGHTS.unmarkedBuilding;
}

function afterNameLink(lattice: Lattice, previous: Span, { label, start, weight }: Span, bit: number): number {
  if (label === 'recipient' && previous.label === 'recipient' && !lattice.at(start).careOf) return WEIGHTS.misplaced;
  if (label === 'district' && previous.label === 'district' && !lattice.at(start).districtStart)
    return WEIGHTS.misplaced;
  const isSmallTown = label === 'city' && weight <= WEIGHTS.cityOfCountry;
  if (isSmallTown && mayStartTown(lattice, previous)) return WEIGHTS.townCutInTwo;
  if (label === 'region' && previous.label === 'city') return lattice.at(start).short ? 0 : WEIGHTS.regionRunsOn;
  // A name after "c/o" runs on to a break or a house number.
  if (lattice.at(previous.start).careOf && (bit & STREET_BITS) !== 0) return WEIGHTS.misplaced;
  const isOpenEnded = previous.label === 'recipient' && !lattice.at(start - 1).organization;
  if (
    (label === 'city' && isOpenEnded) ||
    (label === 'unit' && previous.label === 'district' && lattice.at(start).bareUnit)
  ) {
    return WEIGHTS.nameRunsOn;
  }
  return isName(label) || label === 'region' || (bit & STREET_BITS) !== 0 ? WEIGHTS.namesRunTogether : 0;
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

/** `bit` is that of the span's label. */
export function linkWeight(lattice: Lattice, path: Path, span: Span, bit: number): number {
  const street = streetLink(lattice, path, span);
  if (street === NEVER) return NEVER;
  const neighbours = street + numberLink(lattice, path, span, bit) + runOnLink(lattice, path, span, bit);
  if (bit & PLACE_BITS) return neighbours + placeLink(lattice, path, span);
  if ((bit & (STREET_BITS | BITS.number)) === 0) return neighbours + freeLink(lattice, path, span);
  // A name before the street is a recipient, unless a word marks it as a district.
  const followsDistrict = path.span?.label === 'district' && path.span.weight <= 0 && path.lastOrdered < 0;
  return followsDistrict ? neighbours + WEIGHTS.districtBeforeStreet : neighbours;
}

const hasTypedName = (path: Path): boolean =>
  spansOf(path).some(({ label, weight }) => label === 'street' && weight > 0);

function missingCityWeight(path: Path): number {
  if (has(path, BITS.city)) return 0;
  if (has(path, BITS.region) && has(path, BITS.street)) return WEIGHTS.missingCityAfterStreet;
  const last = endsIn(path, BITS.country) ? path.before?.span : path.span;
  return has(path, BITS.region | BITS.postCode) || last?.label === 'district' ? WEIGHTS.missingCity : 0;
}

/** What it weighs for a reading to end as it is. */
export function endWeight(path: Path, extent: Extent): number {
  const last = path.span?.label;
  if (last === 'preDirection' || last === 'leadingType') return NEVER;
  const hasStreet = has(path, STREET_BITS);
  let weight = last === 'number' && !hasStreet ? WEIGHTS.numberAdrift : 0;
  if (extent === 'whole') weight += missingCityWeight(path);
  if (has(path, BITS.poBox)) {
    const isBare = hasStreet && !has(path, BITS.streetType | BITS.leadingType) && !hasTypedName(path);
    return isBare ? weight + WEIGHTS.bareStreetWithBox : weight;
  }
  return hasStreet && extent === 'column' && !has(path, BITS.building) ? weight + WEIGHTS.streetInColumn : weight;
}
