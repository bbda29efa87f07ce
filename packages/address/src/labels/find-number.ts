import { segmentStart } from '../tokens/token.js';
import type { Finder, Lattice } from './span.js';
import { WEIGHTS } from './weights.js';

function isHouseNumber(lattice: Lattice, index: number): boolean {
  if (!lattice.at(index).hasDigit) return false;
  return !lattice.at(index).ordinal && !lattice.at(index).serial && !lattice.at(index).numberedName;
}

/** The `B` of `12 B Street Pl` is in the name of the street. That of `12 B St John Rd` is the house's. */
function isLetteredStreet(lattice: Lattice, index: number): boolean {
  const after = lattice.goesOn(index + 2);
  return lattice.goesOn(index + 1).gridType && (after.plainType || after.otherType);
}

/** Adds the number whose digits are at `digits`, alone and with the word that may complete it. */
function addNumber(lattice: Lattice, start: number, digits: number, weight: number): void {
  const next = digits + 1;
  lattice.add('number', start, next, weight);
  const isDashed = lattice.pausesAt(next) && !lattice.pausesAt(start) && isHouseNumber(lattice, next);
  if (lattice.breaksAt(next) && !isDashed) return;
  if (lattice.at(next).fraction || lattice.at(next).numberSuffix) {
    lattice.add('number', start, next + 1, weight + WEIGHTS.numberSuffix);
  } else if (
    isDashed ||
    (isHouseNumber(lattice, next) && lattice.breaksAt(start) && !lattice.goesOn(next + 1).plainType) ||
    (lattice.at(next).letter && !lattice.at(next).direction && !isLetteredStreet(lattice, next))
  ) {
    lattice.add('number', start, next + 1, weight + WEIGHTS.numberOfTwoWords);
  }
}

/** `12`, `12 1/2`, `12 & 14`, `Twelve`, `One Hundred`, `Mile 42`, and the grid numbers `W 5521` and `28 W 531` of Wisconsin and Illinois. */
export const findNorthAmericanNumber: Finder = (lattice, start) => {
  const isLate = lattice.at(segmentStart(lattice.shapes, start)).leadingType && !lattice.breaksAt(start);
  const weight = WEIGHTS.number + (isLate ? WEIGHTS.numberAfterLeadingType : 0);
  const digitsFollow = !lattice.breaksAt(start + 1) && isHouseNumber(lattice, start + 1);
  if (isHouseNumber(lattice, start) && !lattice.at(start).wholeStreet) {
    addNumber(lattice, start, start, weight);
    const isGrid = lattice.goesOn(start + 1).letter && lattice.goesOn(start + 2).longNumber;
    const isPair =
      lattice.breaksAt(start) &&
      lattice.at(start).digits &&
      lattice.goesOn(start + 1).and &&
      lattice.goesOn(start + 2).digits;
    if (isGrid || isPair) lattice.add('number', start, start + 3, weight + WEIGHTS.numberOfTwoWords);
  } else if (lattice.at(start).numberWord) {
    if (lattice.goesOn(start + 1).multiplier) lattice.add('number', start, start + 2, WEIGHTS.number);
    lattice.add('number', start, start + 1, WEIGHTS.numberInWords);
  } else if (lattice.at(start).distance && digitsFollow && !(start === 1 && lattice.at(0).digits)) {
    // After a house number, "Mile 6" is the name of a road.
    addNumber(
      lattice,
      start,
      start + 1,
      WEIGHTS.number + (start > 0 ? WEIGHTS.numberAfterLeadingType : WEIGHTS.numberSign),
    );
  } else if (lattice.at(start).numberSign && digitsFollow) {
    addNumber(lattice, start, start + 1, weight + WEIGHTS.numberSignOfUnit);
  } else if (lattice.at(start).letter && lattice.breaksAt(start) && digitsFollow) {
    addNumber(lattice, start, start + 1, weight + WEIGHTS.numberOfTwoWords);
  }
};

/** `12`, `12 a`, `12 bis`, `nº 12`, `km 5`, `s/n`. */
export const findWorldNumber: Finder = (lattice, start) => {
  const isLabelled = lattice.at(start).numberSign || lattice.at(start).distance;
  if (lattice.at(start).noNumber) {
    lattice.add('number', start, start + 1, WEIGHTS.number);
  } else if (isHouseNumber(lattice, start)) {
    addNumber(lattice, start, start, WEIGHTS.number);
  } else if (isLabelled && !lattice.breaksAt(start + 1) && isHouseNumber(lattice, start + 1)) {
    addNumber(lattice, start, start + 1, WEIGHTS.number + WEIGHTS.numberSign);
  }
  // "4 y 6" and "4 à 8" are the numbers of one house.
  if (lattice.at(start).digits && lattice.goesOn(start + 1).and && lattice.goesOn(start + 2).digits)
    lattice.add('number', start, start + 3, WEIGHTS.number + WEIGHTS.pairOfNumbers);
  // "km 14,5" has a decimal comma.
  const hasDecimals =
    lattice.at(start).distance &&
    lattice.goesOn(start + 1).digits &&
    lattice.breaksAt(start + 2) &&
    lattice.at(start + 2).digits;
  if (hasDecimals && (lattice.breaksAt(start + 3) || lattice.at(start + 3).longNumber))
    lattice.add('number', start, start + 3, WEIGHTS.number + WEIGHTS.numberSign);
  // A letter that ends the line is the number's, whatever else it could be.
  const endsInLetter =
    lattice.goesOn(start + 1).letter && (lattice.breaksAt(start + 2) || lattice.at(start + 2).hasDigit);
  if (lattice.at(start).digits && endsInLetter) lattice.add('number', start, start + 2, WEIGHTS.number);
};
