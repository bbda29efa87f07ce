import { isInitials } from './find-name.js';
import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

export const isType = (lattice: Lattice, index: number): boolean =>
  lattice.at(index).plainType || lattice.at(index).otherType;

/** `N`, `Northwest`, `N W`, before or after a name. */
export const findDirection: Finder = (lattice, start) => {
  if (!lattice.at(start).direction) return;
  const isQuadrant =
    lattice.at(start).northOrSouth &&
    lattice.goesOn(start + 1).direction &&
    !lattice.at(start + 1).northOrSouth &&
    lattice.at(start).short === lattice.at(start + 1).short;
  for (const end of isQuadrant ? [start + 1, start + 2] : [start + 1]) {
    const quadrant = end > start + 1 && lattice.at(start).letter && lattice.at(start + 1).letter ? WEIGHTS.quadrant : 0;
    if (!lattice.at(start).lateDirection) lattice.add('preDirection', start, end, WEIGHTS.preDirection);
    const isShortQuadrant = lattice.at(start).short && (end > start + 1 || !lattice.at(start).letter);
    if (!lattice.breaksAt(start)) lattice.add('postDirection', start, end, WEIGHTS.postDirection + quadrant);
    else if (lattice.breaksAt(end) || isShortQuadrant)
      lattice.add('postDirection', start, end, WEIGHTS.directionAfterBreak);
    else if (lattice.at(start).letter) lattice.add('postDirection', start, end, WEIGHTS.directionBeforeCity);
  }
};

function typeWeight(lattice: Lattice, index: number): number | undefined {
  // "The Green" is a name.
  if (lattice.at(index - 1).link) return lattice.at(index).plainType ? WEIGHTS.plainType : undefined;
  const mayStartName = lattice.at(index - 1).direction && lattice.at(index - 2).digits && lattice.breaksAt(index - 2);
  if (mayStartName && lattice.at(index).title && !lattice.breaksAt(index + 1)) return WEIGHTS.titleAsType;
  if (mayStartName && lattice.at(index).typeOrName && lattice.at(index - 1).letter) return undefined;
  if (lattice.at(index).plainType) return WEIGHTS.plainType;
  // "Elm Park West" is the street on that side of a park.
  const side = lattice.goesOn(index + 1);
  if (lattice.at(index).typeOrName && !lattice.at(index).road && side.direction && !side.short) return undefined;
  // The `Route` of "Oak Rd Route 9" starts the street's other name.
  const startsRoad = lattice.at(index).road && side.digits;
  if (lattice.at(index).otherType)
    return lattice.at(index - 1).plainType && !startsRoad ? WEIGHTS.secondType : WEIGHTS.otherType;
  if (lattice.at(index).frenchType && lattice.at(index - 1).hasDigit) return WEIGHTS.frenchType;
  if (lattice.at(index).nameEnding) return WEIGHTS.nameEnding;
  return lattice.at(index).scenicType ? WEIGHTS.scenicType : undefined;
}

export const findStreetType: Finder = (lattice, start) => {
  const weight = lattice.breaksAt(start) ? undefined : typeWeight(lattice, start);
  if (weight !== undefined) lattice.add('streetType', start, start + 1, weight);
};

/** The `rue` of `rue Peel`. */
export const findFrenchType: Finder = (lattice, start) => {
  if (lattice.at(start).frenchType) lattice.add('leadingType', start, start + 1, WEIGHTS.frenchType);
};

/** `5th`, and the numbers of `110 St`, `300 S`, `8 Mile Rd` and `Old 41 Rd`. */
function isNumberOfName(lattice: Lattice, index: number, start: number): boolean {
  if (lattice.at(index).ordinal || lattice.at(index).wholeStreet) return true;
  if (index === start + 1 && lattice.at(start).leadingType) return true;
  if (lattice.breaksAt(index)) return false;
  if (lattice.breaksAt(index + 1)) return index === start && lattice.at(index - 1).direction;
  if (isType(lattice, index + 1) || lattice.at(index + 1).frenchType || lattice.at(index + 1).counted) return true;
  return index === start && lattice.at(index + 1).direction && lattice.at(index - 1).direction;
}

/** What one word adds to the name that starts at `start`. */
export function wordWeight(lattice: Lattice, index: number, start: number): number {
  if (lattice.at(index).hasDigit) {
    if (isNumberOfName(lattice, index, start)) return 0;
    return index === start ? WEIGHTS.digitsBeforeName : WEIGHTS.digitsInName;
  }
  if (lattice.at(index).careOf || lattice.at(index).serial) return WEIGHTS.misplaced;
  if (lattice.at(index).corner && !lattice.at(index - 1).hasDigit) return WEIGHTS.misplaced;
  if (lattice.at(index).and && index > start && lattice.breaksAt(start) && !lattice.at(start - 1).hasDigit)
    return WEIGHTS.andInName;
  if (lattice.at(index).unit || lattice.at(index).box) return WEIGHTS.labelInName;
  if (lattice.at(index).numberSign && !lattice.at(index).direction) return WEIGHTS.labelInName;
  return index > start && lattice.at(index).plainType ? WEIGHTS.typeInsideName : 0;
}

function oneWordWeight(lattice: Lattice, index: number): number {
  const hasType = lattice.goesOn(index + 1).plainType;
  if (lattice.at(index).wholeStreet) return WEIGHTS.typeInName;
  if (lattice.at(index).direction)
    return hasType && !lattice.at(index).short ? WEIGHTS.wholeDirectionAsName : WEIGHTS.directionAsName;
  if (lattice.at(index).hasDigit) {
    if (hasType || isNumberOfName(lattice, index, index)) return 0;
    // "12 N 10 Elmton": after a house number and a direction, a number alone is a name after all.
    const isDirected = lattice.at(index - 1).direction && lattice.at(index - 2).hasDigit && !lattice.breaksAt(index);
    return isDirected ? -WEIGHTS.digitsBeforeName : WEIGHTS.digitsAsName;
  }
  if (lattice.at(index).link) return WEIGHTS.linkAtEnd;
  if (lattice.at(index).letter) return hasType || lattice.at(index - 1).direction ? 0 : WEIGHTS.letterAsName;
  return lattice.at(index).plainType ? WEIGHTS.typeAsName : 0;
}

function firstWordWeight(lattice: Lattice, start: number): number {
  if (lattice.at(start).leadingType) return WEIGHTS.typeInName;
  if (isInitials(lattice, start)) return 0;
  if (lattice.at(start).direction) return WEIGHTS.directionStartsName;
  if (lattice.at(start).and) return isInitials(lattice, start - 1) ? WEIGHTS.misplaced : WEIGHTS.linkAtStart;
  const isInitial = lattice.at(start + 1).letter || lattice.at(start + 1).hasDigit || lattice.at(start + 1).link;
  return lattice.at(start).letter && !isInitial ? WEIGHTS.letterAtEdge : 0;
}

function lastWordWeight(lattice: Lattice, start: number, last: number): number {
  if (lattice.goesOn(last + 1).plainType) return 0;
  if (lattice.at(last).link) return WEIGHTS.linkAtEnd;
  if (lattice.at(last).townStart) return WEIGHTS.townStartEndsStreet;
  if (lattice.at(last).building || lattice.at(last).officeBuilding) return WEIGHTS.buildingInName;
  if (!lattice.at(last).letter && !lattice.at(last).direction) return 0;
  const isQuadrant = lattice.at(last).short && !lattice.at(last).letter;
  const isNeeded = lattice.at(last - 1).link || (last === start + 1 && lattice.at(start).leadingType && !isQuadrant);
  if (isNeeded) return WEIGHTS.neededWord;
  return lattice.at(last).short ? WEIGHTS.letterAtEdge : 0;
}

/** What the first and last words say of a name. */
function edgeWeight(lattice: Lattice, start: number, end: number): number {
  if (end === start + 1) return oneWordWeight(lattice, start);
  return firstWordWeight(lattice, start) + lastWordWeight(lattice, start, end - 1);
}

/** Any words up to a break may be the name of a street. */
export const findStreetName: Finder = (lattice, start) => {
  const limit = nameLimit(lattice, start);
  let inner = 0;
  for (let end = start + 1; end <= limit; end++) {
    inner += wordWeight(lattice, end - 1, start);
    lattice.add('street', start, end, inner + edgeWeight(lattice, start, end));
  }
};

/** `& Vine St`, with its first word. */
export const findCrossStreet: Finder = (lattice, start) => {
  if (!lattice.at(start).and || lattice.breaksAt(start + 1)) return;
  const name = start + 1;
  let inner = 0;
  for (let end = name + 1; end <= nameLimit(lattice, name); end++) {
    const type = lattice.at(end - 1).direction ? end - 2 : end - 1;
    const isTyped = type > name && isType(lattice, type);
    const isRoad = end - 1 > name && lattice.at(end - 2).road && lattice.at(end - 1).hasDigit;
    inner += isRoad ? 0 : wordWeight(lattice, end - 1, name);
    const evidence = isTyped || isRoad ? WEIGHTS.typeInName : 0;
    lattice.add('crossStreet', start, end, WEIGHTS.crossStreet + inner + evidence);
  }
};
