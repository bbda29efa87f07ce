import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** The most groups of digits in a reference number. */
const LONGEST_REFERENCE = 4;

/** Whether digits are those of a number such as `Acct # 1234 5678`. */
export function isInReference(lattice: Lattice, index: number): boolean {
  let first = index;
  while (lattice.at(first - 1).hasDigit && !lattice.breaksAt(first) && index - first < LONGEST_REFERENCE) first--;
  return lattice.at(lattice.at(first - 1).numberSign ? first - 2 : first - 1).reference;
}

/** Whether a name starts with two initials, as `A & B Tower` does. */
export function isInitials(lattice: Lattice, index: number): boolean {
  const isPair = lattice.at(index).letter && lattice.goesOn(index + 1).and && lattice.goesOn(index + 2).letter;
  return isPair && !lattice.breaksAt(index + 3);
}

/** What one word takes from a name that is not a street's. */
function wordWeight(lattice: Lattice, index: number, start: number): number {
  const pause = index > start && lattice.pausesAt(index) ? WEIGHTS.pauseInName : 0;
  if (lattice.at(index).hasDigit) {
    // An ordinal may start a name, as in "1st Choice Dental".
    const isWord = lattice.at(index).numberedName || (index === 0 && lattice.at(index).ordinal);
    return isInReference(lattice, index) || isWord ? pause : pause + WEIGHTS.digitsInName;
  }
  if (lattice.at(index).careOf && index > start) return WEIGHTS.misplaced;
  if (lattice.at(index).box || lattice.at(index).unit) return pause + WEIGHTS.labelInName;
  const isType = (lattice.at(index).plainType && index > start) || lattice.at(index).wholeStreet;
  return isType && !lattice.at(index).site ? pause + WEIGHTS.typeAsName : pause;
}

function endWeight(lattice: Lattice, end: number): number {
  if (lattice.breaksAt(end)) return 0;
  // Registers put a town's article last and in brackets: "Rozas (Las)".
  if (lattice.at(end - 1).link && lattice.pausesAt(end - 1) && lattice.pausesAt(end)) return 0;
  if (
    lattice.at(end - 1).link ||
    lattice.at(end - 1).careOf ||
    (lattice.at(end - 1).numberSign && lattice.at(end - 2).reference)
  )
    return WEIGHTS.linkAtEnd;
  return lattice.at(end - 1).townStart ? WEIGHTS.townStartEndsName : 0;
}

/** Calls `propose` for each end of a name that starts at `start`, with the weight of its words. */
function forEachName(lattice: Lattice, start: number, propose: (end: number, weight: number) => void): void {
  const limit = nameLimit(lattice, start);
  let inner = lattice.goesOn(start).link && !lattice.at(start - 1).hasDigit ? WEIGHTS.linkAtStart : 0;
  for (let end = start + 1; end <= limit; end++) {
    inner += wordWeight(lattice, end - 1, start);
    propose(end, inner + endWeight(lattice, end));
  }
}

/** Whether a word says that the name is a recipient's, as `c/o`, `Inc` and `Acct` do. */
export function isMarkedRecipient(lattice: Lattice, start: number, end: number): boolean {
  if (lattice.at(start).careOf || lattice.at(start).reference) return end > start + 1;
  for (let i = start; i < end; i++) if (lattice.at(i).organization) return true;
  return false;
}

export const findRecipient: Finder = (lattice, start) => {
  // The first word of "Studio 5, High Street" is nobody's name.
  const labelsUnit = lattice.at(start).looseUnit && lattice.goesOn(start + 1).hasDigit && lattice.breaksAt(start + 2);
  const oneWordWeight = WEIGHTS.oneWordRecipient + (labelsUnit ? WEIGHTS.labelInName : 0);
  forEachName(lattice, start, (end, weight) => {
    const isMarked = isMarkedRecipient(lattice, start, end);
    const unmarked = end === start + 1 ? oneWordWeight : 0;
    lattice.add('recipient', start, end, WEIGHTS.recipient + weight + (isMarked ? WEIGHTS.markedRecipient : unmarked));
  });
};

function buildingWeight(lattice: Lattice, start: number, end: number): number | undefined {
  const isLettered = end - start > 2 && (lattice.at(end - 1).direction || lattice.at(end - 1).letter);
  const last = isLettered ? end - 2 : end - 1;
  if (last === start) return lattice.at(start).building ? WEIGHTS.unmarkedBuilding : undefined;
  if (lattice.at(last).building || lattice.at(last).officeBuilding || lattice.at(start).buildingStart) {
    return WEIGHTS.building;
  }
  if (lattice.at(last).site) return WEIGHTS.siteAsBuilding;
  const isSite = lattice.at(last).scenicType || lattice.at(last).otherType || lattice.at(start).link;
  return isSite ? WEIGHTS.unmarkedBuilding : undefined;
}

export const findBuilding: Finder = (lattice, start) => {
  if (lattice.at(start).careOf) return;
  forEachName(lattice, start, (end, words) => {
    const weight = buildingWeight(lattice, start, end);
    if (weight === undefined) return;
    lattice.add('building', start, end, weight + words);
    // In "Oak Tower 2 Suite 5" the number is the building's, because the unit has its own.
    const hasNumber = lattice.at(end - 1).building && lattice.goesOn(end).digits && lattice.at(end + 1).unit;
    if (hasNumber && end > start + 1) lattice.add('building', start, end + 1, weight + words);
  });
};

/** `900 Union Tower` and `Two Elm Center` are names. The number before an office building is a room's. */
export const findNumberedBuilding: Finder = (lattice, start) => {
  const isWord = lattice.at(start).numberWord;
  if ((!lattice.at(start).hasDigit && !isWord) || lattice.at(start).ordinal || lattice.breaksAt(start + 1)) return;
  forEachName(lattice, start + 1, (end, words) => {
    const add = (weight: number): void => lattice.add('building', start, end, weight + words);
    if (end === start + 2) return;
    if (lattice.at(end - 1).building) add(WEIGHTS.number + WEIGHTS.numberedBuilding);
    else if (isWord && lattice.at(end - 1).center && !lattice.goesOn(end).plainType) add(WEIGHTS.numberedCenter);
    else if (lattice.at(end - 1).site) add(WEIGHTS.siteAsBuilding);
  });
};

/** The number of `Zona 4` and `Col. Valle 2 Sección` is the district's. */
function endsInOwnNumber(lattice: Lattice, start: number, end: number): boolean {
  const number = lattice.at(end - 1).counted ? end - 2 : end - 1;
  return lattice.at(number).hasDigit && !lattice.at(number).longNumber && (end === start + 2 || number < end - 1);
}

/** A district is any name where `unmarked` gives it a weight, and else only one that a word such as `Col.` marks. */
export function districtFinder(unmarked: number | undefined): Finder {
  return (lattice, start) => {
    if (unmarked === undefined && !lattice.at(start).districtStart) return;
    let overrun = 0;
    forEachName(lattice, start, (end, words) => {
      const isMarked = (lattice.at(start).districtStart && end > start + 1) || lattice.at(end - 1).districtEnd;
      const isNumbered = isMarked && endsInOwnNumber(lattice, start, end);
      const weight = isMarked ? WEIGHTS.markedDistrict : unmarked;
      // A direction or a street's type alone belongs to the name before it or the town after it.
      if (end === start + 1 && (lattice.goesOn(start).direction || lattice.goesOn(start).plainType)) return;
      // It should have ended at a building's word or a street's type.
      const inner = lattice.at(end - 2);
      if (end - 2 > start && (inner.building || inner.plainType)) overrun += WEIGHTS.buildingInName;
      if (weight !== undefined)
        lattice.add('district', start, end, weight + words + overrun - (isNumbered ? WEIGHTS.digitsInName : 0));
    });
  };
}

/** Words that few towns have in their names. */
function oddCityWord(lattice: Lattice, index: number, start: number): number {
  const { careOf, organization, box, floor, numberSign, direction } = lattice.at(index);
  if (careOf || organization || box || floor || (numberSign && !direction)) return WEIGHTS.misplaced;
  if (lattice.at(index).building || lattice.at(index).station) return WEIGHTS.buildingInName;
  if (index === start) return lattice.at(index).plainType && !lattice.at(index).title ? WEIGHTS.typeInsideName : 0;
  // The `NW` of "4th Street Dr NW" ends a street.
  return direction && lattice.at(index).short && lattice.at(index - 1).plainType
    ? WEIGHTS.codeAsCity
    : WEIGHTS.extraCityWord;
}

/** What it weighs against an unknown town that a known one ends at the same word. */
function overlapWeight({ knownCities }: Lattice, start: number, end: number): number {
  for (const city of knownCities) {
    if (city.end !== end) continue;
    if (city.start < start) return WEIGHTS.endOfKnownCity;
    if (city.weight >= WEIGHTS.cityOfPostCode && city.start > start + 1) return WEIGHTS.wordsBeforeKnownCity;
  }
  return 0;
}

/** What the last word says against a town, if it is more often a street's, a building's or a unit's. */
function cityEndWeight(lattice: Lattice, start: number, last: number): number {
  const { short, bareUnit, unit, direction, numberSign, plainType, site, letter } = lattice.at(last);
  if (last > start) {
    if (plainType) return WEIGHTS.streetAsCity;
    // "12 Oak St Elm Square" and "12 Oak St Shed A" end the text with no sign that a town is meant.
    const trailsText = !lattice.breaksAt(start) && last === lattice.shapes.length - 1;
    return trailsText && (site || letter) ? WEIGHTS.siteAsCity : 0;
  }
  const isCode = short || bareUnit || unit || direction || numberSign;
  return (isCode ? WEIGHTS.codeAsCity : 0) + (plainType && !lattice.breaksAt(start) ? WEIGHTS.streetAsCity : 0);
}

/** A town that no table has. */
export const findUnknownCity: Finder = (lattice, start) => {
  let odd = 0;
  forEachName(lattice, start, (end, words) => {
    const last = end - 1;
    odd += lattice.at(last).hasDigit ? Number.NEGATIVE_INFINITY : oddCityWord(lattice, last, start);
    const isMarked = last === start ? lattice.at(start).townEnd : lattice.at(start).townLabel;
    const weight = isMarked ? WEIGHTS.markedCity : WEIGHTS.unknownCity + cityEndWeight(lattice, start, last);
    if (Number.isFinite(odd))
      lattice.add('city', start, end, weight + words + odd + overlapWeight(lattice, start, end));
  });
};

/** Whatever fits nowhere is kept, so every text has a reading. */
export const findLeftOver: Finder = (lattice, start) => {
  if (lattice.at(start).codeLabel && lattice.at(start + 1).hasDigit)
    lattice.add('filler', start, start + 1, WEIGHTS.filler);
  // The slash of "Oak St / Suite 5" joins no streets.
  if (lattice.at(start).and && lattice.at(start - 1).plainType && lattice.at(start + 1).unit)
    lattice.add('filler', start, start + 1, WEIGHTS.filler);
  // "Corner of" and "NW corner of" only introduce two streets.
  const corner = lattice.at(start).direction ? start + 1 : start;
  if (lattice.at(corner).corner && !lattice.breaksAt(corner + 1))
    lattice.add('filler', start, corner + 1, WEIGHTS.filler);
  const limit = nameLimit(lattice, start);
  for (let end = start + 1; end <= limit; end++) {
    const isCounty = end > start + 1 && lattice.at(end - 1).county && lattice.breaksAt(start) && lattice.breaksAt(end);
    lattice.add(
      'unparsed',
      start,
      end,
      WEIGHTS.unparsed + (end - start) * WEIGHTS.unparsedWord + (isCounty ? WEIGHTS.county : 0),
    );
  }
};
