import type { Finder, Lattice } from './span.js';
import { nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

const isType = (lattice: Lattice, index: number): boolean =>
  lattice.is(index, 'plainType') || lattice.is(index, 'otherType');

/** `N`, `Northwest`, `N W`, before or after a name. */
export const findDirection: Finder = (lattice, start) => {
  if (!lattice.is(start, 'direction')) return;
  const isQuadrant =
    lattice.is(start, 'northOrSouth') &&
    lattice.continues(start + 1, 'direction') &&
    !lattice.is(start + 1, 'northOrSouth');
  for (const end of isQuadrant ? [start + 1, start + 2] : [start + 1]) {
    if (!lattice.is(start, 'lateDirection')) lattice.add('preDirection', start, end, WEIGHTS.preDirection);
    const isShortQuadrant = lattice.is(start, 'short') && (end > start + 1 || !lattice.is(start, 'letter'));
    if (!lattice.breaksAt(start)) lattice.add('postDirection', start, end, WEIGHTS.postDirection);
    else if (lattice.breaksAt(end) || isShortQuadrant) lattice.add('postDirection', start, end, WEIGHTS.directionAfterBreak);
  }
};

function typeWeight(lattice: Lattice, index: number): number | undefined {
  // "The Green" is a name.
  if (lattice.is(index - 1, 'link')) return lattice.is(index, 'plainType') ? WEIGHTS.plainType : undefined;
  const followsType = lattice.is(index - 1, 'plainType') && !lattice.is(index - 1, 'title');
  if (lattice.is(index, 'plainType')) return WEIGHTS.plainType;
  if (lattice.is(index, 'otherType')) return followsType || lattice.is(index - 1, 'title') ? WEIGHTS.secondType : WEIGHTS.otherType;
  if (lattice.is(index, 'frenchType') && lattice.is(index - 1, 'hasDigit')) return WEIGHTS.frenchType;
  if (lattice.is(index, 'nameEnding')) return WEIGHTS.nameEnding;
  return lattice.is(index, 'scenicType') ? WEIGHTS.scenicType : undefined;
}

export const findStreetType: Finder = (lattice, start) => {
  const weight = lattice.breaksAt(start) ? undefined : typeWeight(lattice, start);
  if (weight !== undefined) lattice.add('streetType', start, start + 1, weight);
};

/** The `rue` of `rue Peel`. */
export const findFrenchType: Finder = (lattice, start) => {
  if (lattice.is(start, 'frenchType')) lattice.add('leadingType', start, start + 1, WEIGHTS.frenchType);
};

/** `5th`, and the numbers of `110 St`, `300 S`, `8 Mile Rd` and `Old 41 Rd`. */
function isNumberOfName(lattice: Lattice, index: number, start: number): boolean {
  if (lattice.is(index, 'ordinal') || lattice.is(index, 'wholeStreet')) return true;
  if (index === start + 1 && lattice.is(start, 'leadingType')) return true;
  if (lattice.breaksAt(index + 1)) return index === start;
  if (isType(lattice, index + 1) || lattice.is(index + 1, 'frenchType') || lattice.is(index + 1, 'counted')) return true;
  return index === start && lattice.is(index + 1, 'direction') && lattice.is(index - 1, 'direction');
}

/** What one word adds to the name that starts at `start`. */
function wordWeight(lattice: Lattice, index: number, start: number): number {
  if (lattice.is(index, 'hasDigit')) {
    if (isNumberOfName(lattice, index, start)) return 0;
    return index === start ? WEIGHTS.digitsBeforeName : WEIGHTS.digitsInName;
  }
  if (lattice.is(index, 'careOf') || lattice.is(index, 'serial')) return WEIGHTS.misplaced;
  if (lattice.is(index, 'unit') || lattice.is(index, 'box')) return WEIGHTS.labelInName;
  if (lattice.is(index, 'numberSign') && !lattice.is(index, 'direction')) return WEIGHTS.labelInName;
  return index > start && lattice.is(index, 'plainType') ? WEIGHTS.typeInsideName : 0;
}

/** What the first and last words say of a name. */
function edgeWeight(lattice: Lattice, start: number, end: number): number {
  const last = end - 1;
  if (last === start) {
    if (lattice.is(start, 'wholeStreet')) return WEIGHTS.typeInName;
    if (lattice.is(start, 'direction')) return WEIGHTS.directionAsName;
    if (lattice.is(start, 'link')) return WEIGHTS.linkAtEnd;
    return lattice.is(start, 'plainType') ? WEIGHTS.typeAsName : 0;
  }
  let weight = lattice.is(start, 'leadingType') ? WEIGHTS.typeInName : 0;
  if (lattice.is(start, 'direction')) weight += WEIGHTS.directionAtEdge;
  if (lattice.continues(end, 'plainType')) return weight;
  if (lattice.is(last, 'link')) return weight + WEIGHTS.linkAtEnd;
  if (lattice.is(last, 'townStart')) return weight + WEIGHTS.townStartAtEnd;
  if (lattice.is(last, 'building') || lattice.is(last, 'officeBuilding')) return weight + WEIGHTS.buildingInStreet;
  // The letter of "Calle A" and the direction of "Via del Norte" are names.
  const isNeeded = lattice.is(last - 1, 'link') || (last === start + 1 && lattice.is(start, 'leadingType'));
  if (isNeeded) return weight + WEIGHTS.preDirection;
  return lattice.is(last, 'letter') ? weight + WEIGHTS.letterEndsName : weight;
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

/** Whether the words from `start` to `index` are such as `Highway`, `County Road` and `Old NC`, which a number follows. */
function takesNumber(lattice: Lattice, start: number, index: number): boolean {
  const is = lattice.is.bind(lattice);
  if (index === start) return is(index, 'road') || is(index, 'plainType') || is(index, 'state') || is(index, 'roadOwner');
  const isOwned = is(index - 1, 'roadOwner') || is(index - 1, 'road') || (is(index - 1, 'state') && is(index - 1, 'short'));
  if (is(index, 'road')) return isOwned || is(index - 1, 'state') || (isType(lattice, index) && !is(index, 'roadBranch'));
  if (is(index, 'ownedRoad')) return isOwned;
  const isInitials = index === start + 1 && is(start, 'letter') && is(index, 'letter') && !is(start, 'direction');
  return isInitials || (is(index - 1, 'roadOwner') && is(index, 'state') && is(index, 'short') && !isType(lattice, index));
}

/** Whether the token names a road, as the `9` of `Route 9` and the `B` of `Avenue B` do. */
function namesRoad(lattice: Lattice, start: number, id: number): boolean {
  if (lattice.breaksAt(id) || lattice.is(id, 'ordinal')) return false;
  if (lattice.is(id, 'hasDigit')) return !lattice.is(id, 'serial');
  const isLed = id === start + 1;
  if (isLed && !lattice.is(start, 'road') && (!lattice.is(start, 'plainType') || lattice.is(start, 'title'))) return false;
  if (!isLed && !lattice.is(id - 2, 'roadOwner')) return false;
  if (lattice.is(id, 'direction')) return lattice.is(id, 'letter') && !lattice.is(id - 1, 'roadBranch');
  return (lattice.is(id, 'short') || lattice.is(id, 'numberWord')) && !lattice.is(id, 'plainType') && !lattice.is(id, 'link');
}

function addRoad(lattice: Lattice, start: number, afterId: number, weight: number): void {
  let end = lattice.continues(afterId, 'fraction') ? afterId + 1 : afterId;
  if (lattice.continues(end, 'and') && lattice.continues(end + 1, 'digits')) lattice.add('street', start, end + 2, weight);
  lattice.add('street', start, end, weight);
  // The direction of "I 49 S Service Rd" is inside its name.
  if (lattice.continues(end, 'direction') && lattice.continues(end + 1, 'roadBranch')) end++;
  while (lattice.continues(end, 'roadBranch')) lattice.add('street', start, ++end, weight + WEIGHTS.numberSuffix);
}

/** A numbered road, such as `County Road 12` or `Old US 41 Business`. */
export const findNumberedRoad: Finder = (lattice, start) => {
  const limit = nameLimit(lattice, start);
  let inner = lattice.is(start, 'direction') ? WEIGHTS.directionAtEdge : 0;
  for (let i = start; i < limit - 1 && !lattice.is(i, 'hasDigit'); i++) {
    const id = lattice.is(i + 1, 'numberSign') && lattice.is(i + 2, 'hasDigit') ? i + 2 : i + 1;
    if (takesNumber(lattice, start, i) && namesRoad(lattice, start, id)) {
      addRoad(lattice, start, id + 1, WEIGHTS.numberedRoad + inner);
    }
    if (!lattice.is(i, 'road') && !lattice.is(i, 'roadOwner') && !lattice.is(i, 'ownedRoad')) inner += wordWeight(lattice, i, start);
  }
};

/** `& Vine St`, with its first word. */
export const findCrossStreet: Finder = (lattice, start) => {
  if (!lattice.is(start, 'and') || lattice.breaksAt(start + 1)) return;
  const name = start + 1;
  let inner = 0;
  for (let end = name + 1; end <= nameLimit(lattice, name); end++) {
    const type = lattice.is(end - 1, 'direction') ? end - 2 : end - 1;
    const isTyped = type > name && isType(lattice, type);
    const isRoad = end - 1 > name && lattice.is(end - 2, 'road') && lattice.is(end - 1, 'hasDigit');
    inner += isRoad ? 0 : wordWeight(lattice, end - 1, name);
    const evidence = isTyped || isRoad ? WEIGHTS.typeInName : 0;
    lattice.add('crossStreet', start, end, WEIGHTS.crossStreet + inner + evidence);
  }
};
