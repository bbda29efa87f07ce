import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** The numbers of `5 de Mayo`, `Calle 42`, `Rodovia MA 203` and `26th Lane` are parts of names. */
function isNumberOfName(lattice: Lattice, index: number, start: number): boolean {
  if (lattice.at(index).ordinal || lattice.goesOn(index + 1).counted) return true;
  if (lattice.at(index).wholeStreet) return true;
  // The code of a road comes before a distance along it: "A-7 km 12".
  if (!lattice.at(index).digits && lattice.at(index + 1).distance) return true;
  // The year of "8 Mai 1945".
  if (
    lattice.at(index - 1).counted &&
    lattice.at(index - 2).hasDigit &&
    index - 2 > start &&
    lattice.at(index).longNumber
  )
    return true;
  if (index === start)
    return (
      lattice.at(index).mayBeOrdinal || lattice.goesOn(index + 1).plainType || lattice.goesOn(index + 1).leadingType
    );
  // Where the house number came first, one that ends the line is the street's: "5 Pasir Street 51".
  const followsHouse = lattice.at(start - 1).hasDigit && !lattice.breaksAt(start);
  if (followsHouse && lattice.breaksAt(index + 1) && lattice.at(index).digits && !lattice.at(index).longNumber)
    return true;
  // The streets of a grid are named as "Norte 67" is.
  if (lattice.at(index - 1).direction && lattice.at(index + 1).digits && index <= start + 2) return true;
  const afterType = lattice.at(index - 1).short && !lattice.at(index - 1).numberSign ? index - 1 : index;
  const isRoad = lattice.at(index - 1).road || (index === start + 1 && lattice.at(start).plainType);
  return isRoad || (lattice.at(start).leadingType && (index === start + 1 || afterType === start + 1));
}

function wordWeight(lattice: Lattice, index: number, start: number): number {
  const pause = index > start && lattice.pausesAt(index) ? WEIGHTS.pauseInName : 0;
  if (lattice.at(index).hasDigit) return isNumberOfName(lattice, index, start) ? pause : pause + WEIGHTS.digitsInName;
  if (lattice.at(index).careOf || lattice.at(index).noNumber) return WEIGHTS.misplaced;
  if (lattice.at(index).box || lattice.at(index).organization) return pause + WEIGHTS.labelInName;
  if (index === start && lattice.at(index).unit && lattice.at(index + 1).hasDigit) return WEIGHTS.misplaced;
  // "Elm House Surgery" is one building.
  if (index === start && lattice.goesOn(index).building && lattice.at(index - 1).building)
    return WEIGHTS.buildingInName;
  if (index === start || pause < 0) return pause;
  if (lattice.at(index - 1).districtEnd && lattice.at(index).wholeStreet) return WEIGHTS.labelInName;
  // The street should have ended at the word before.
  const isPast = index - 1 > start && lattice.at(index - 1).plainType && !lattice.at(index - 1).leadingType;
  const isPastWhole = lattice.at(index - 1).wholeStreet && !lattice.at(start).leadingType;
  if ((isPast || isPastWhole) && !lattice.at(index).direction && !lattice.at(index).plainType) {
    return pause + WEIGHTS.typeInsideName;
  }
  return index - 1 > start && lattice.at(index - 1).building ? pause + WEIGHTS.buildingInName : pause;
}

/** The evidence of the type that ends a name at `last`. */
function endingWeight(lattice: Lattice, start: number, last: number): number {
  if (lattice.at(last).wholeStreet) return WEIGHTS.typedStreet;
  if (last === start) return 0;
  if (lattice.at(last).plainType) return WEIGHTS.typedStreet;
  if (lattice.at(last).otherType) return WEIGHTS.weaklyTypedStreet;
  if (
    lattice.at(last).hasDigit &&
    (lattice.at(last - 1).road || lattice.at(last - 1).plainType) &&
    isNumberOfName(lattice, last, start)
  )
    return WEIGHTS.typedStreet;
  return lattice.at(last).scenicType ? WEIGHTS.scenicType : 0;
}

/** Where two languages are spoken, a street has both its names with a dash between: `Romstraße - Via Roma`. */
function hasTwoNames(lattice: Lattice, start: number, end: number): boolean {
  for (let i = start + 1; i < end - 1; i++) {
    const endsFirstName = lattice.at(i - 1).wholeStreet || (i - 1 > start && lattice.at(i - 1).plainType);
    if (lattice.pausesAt(i) && lattice.at(i).leadingType && endsFirstName) return true;
  }
  return false;
}

/** Whether a name starts with the type that should have ended the words before it. */
function startsAtType(lattice: Lattice, start: number): boolean {
  const { plainType, title, leadingType } = lattice.at(start);
  return plainType && !title && !leadingType && !lattice.breaksAt(start) && !lattice.at(start - 1).hasDigit;
}

/** The evidence of a name's type, at either end. */
function typeWeight(lattice: Lattice, start: number, end: number): number {
  const last = end - 1;
  const first = lattice.at(start);
  const isLed = first.leadingType || (first.hasDigit && lattice.at(start + 1).leadingType);
  if ((last > start && isLed) || hasTwoNames(lattice, start, end)) return WEIGHTS.typedStreet;
  const hasSide = last > start && lattice.at(last).direction;
  const ending = endingWeight(lattice, start, hasSide ? last - 1 : last);
  if (first.leadingType || (first.plainType && !first.title)) return ending + WEIGHTS.typeAsName;
  if (!first.link) return ending;
  const isOwnLine = lattice.breaksAt(start) && lattice.breaksAt(end) && end === start + 2;
  return ending + (isOwnLine ? WEIGHTS.articleAndName : WEIGHTS.linkAtStart);
}

/** What the first and last words say of a name. */
function edgeWeight(lattice: Lattice, start: number, end: number): number {
  if (end > start + 1 && startsAtType(lattice, start)) return WEIGHTS.misplaced;
  let weight = typeWeight(lattice, start, end);
  const precedesCodeAndCity = lattice.at(end).longNumber && !lattice.breaksAt(end + 1) && !lattice.at(end + 1).hasDigit;
  if (start === 0 && precedesCodeAndCity && weight <= 0) weight += WEIGHTS.onlyLine;
  if (lattice.breaksAt(end)) return weight;
  const last = lattice.at(end - 1);
  if (last.link || last.numberSign) weight += WEIGHTS.linkAtEnd;
  return last.townStart && !last.plainType ? weight + WEIGHTS.townStartEndsStreet : weight;
}

/** What the towns in the text say of a street that ends at `end`. */
function townWeight(lattice: Lattice, start: number, end: number): number {
  const last = end - 1;
  const { knownCities } = lattice;
  if (lattice.at(last).title && knownCities.some((town) => town.start >= start && town.start < last && town.end > end))
    return WEIGHTS.typeInsideTown;
  if (last === start || !lattice.at(last).direction || !lattice.at(last - 1).plainType) return 0;
  const startsTown = (index: number): boolean => knownCities.some((town) => town.start === index);
  if (startsTown(last) || lattice.breaksAt(end) || lattice.at(end).hasDigit) return 0;
  return startsTown(end) ? WEIGHTS.directionBeforeTown : WEIGHTS.directionBeforeName;
}

/** The words of a street's usual name, with its type. */
const USUAL_WORDS = 2;

/** The words by which a street is longer than most, if no comma, house number or building bounds it. */
function countExtraWords(lattice: Lattice, start: number, end: number): number {
  const before = lattice.at(start - 1);
  const followsHouse = before.hasDigit && !lattice.at(start - 2).unit;
  if (lattice.breaksAt(end) || followsHouse || before.building) return 0;
  let words = 0;
  for (let i = start; i < end; i++) {
    const { direction, townStart, title } = lattice.at(i);
    const isPrefix = i === start && (townStart || title);
    if (!direction && !isPrefix) words++;
  }
  return Math.max(0, words - USUAL_WORDS);
}

/**
 * Abroad a street is one span, with its type: `Mill Road`, `Rua das Flores`, `Hauptstraße`. `extraWord` is what each word
 * weighs by which it is longer than most.
 */
export function worldStreetFinder(extraWord: number): Finder {
  return (lattice, start) => {
    const limit = nameLimit(lattice, start);
    let inner = 0;
    for (let end = start + 1; end <= limit; end++) {
      inner += wordWeight(lattice, end - 1, start);
      const outer = edgeWeight(lattice, start, end) + townWeight(lattice, start, end);
      lattice.add('street', start, end, inner + outer + extraWord * countExtraWords(lattice, start, end));
    }
  };
}
