import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** The numbers of `5 de Mayo`, `Calle 42`, `Rodovia MA 203` and `26th Lane` are parts of names. */
function isNumberOfName(lattice: Lattice, index: number, start: number): boolean {
  if (lattice.at(index).ordinal || lattice.goesOn(index + 1).counted) return true;
  if (lattice.at(index).wholeStreet) return true;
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
    if (lattice.pausesAt(i) && lattice.at(i).leadingType && lattice.at(i - 1).wholeStreet) return true;
  }
  return false;
}

function edgeWeight(lattice: Lattice, start: number, end: number): number {
  const last = end - 1;
  const hasSide = last > start && lattice.at(last).direction;
  if (
    last > start &&
    lattice.at(start).plainType &&
    !lattice.at(start).title &&
    !lattice.at(start).leadingType &&
    !lattice.breaksAt(start) &&
    !lattice.at(start - 1).hasDigit
  )
    return WEIGHTS.misplaced;
  let weight = endingWeight(lattice, start, hasSide ? last - 1 : last);
  const isLed = lattice.at(start).leadingType || (lattice.at(start).hasDigit && lattice.at(start + 1).leadingType);
  if ((last > start && isLed) || hasTwoNames(lattice, start, end)) weight = WEIGHTS.typedStreet;
  else if (lattice.at(start).leadingType || (lattice.at(start).plainType && !lattice.at(start).title))
    weight += WEIGHTS.typeAsName;
  else if (lattice.at(start).link)
    weight +=
      lattice.breaksAt(start) && lattice.breaksAt(end) && end === start + 2
        ? WEIGHTS.articleAndName
        : WEIGHTS.linkAtStart;
  const isOnlyLine =
    start === 0 && lattice.at(end).longNumber && !lattice.breaksAt(end + 1) && !lattice.at(end + 1).hasDigit;
  if (lattice.breaksAt(end)) return isOnlyLine && weight <= 0 ? weight + WEIGHTS.onlyLine : weight;
  if (lattice.at(last).link || lattice.at(last).numberSign) weight += WEIGHTS.linkAtEnd;
  return lattice.at(last).townStart && !lattice.at(last).plainType ? weight + WEIGHTS.townStartEndsStreet : weight;
}

/** Abroad a street is one span, with its type: `Mill Road`, `Rua das Flores`, `Hauptstraße`. */
export const findWorldStreet: Finder = (lattice, start) => {
  const limit = nameLimit(lattice, start);
  let inner = 0;
  for (let end = start + 1; end <= limit; end++) {
    inner += wordWeight(lattice, end - 1, start);
    lattice.add('street', start, end, inner + edgeWeight(lattice, start, end));
  }
};
