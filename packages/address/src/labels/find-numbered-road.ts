import { isType, wordWeight } from './find-north-american-street.js';
import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** Whether the words from `start` to `index` are such as `Highway`, `County Road` and `Old NC`, which a number follows. */
function takesNumber(lattice: Lattice, start: number, index: number): boolean {
  if (index === start)
    return (
      lattice.at(index).road ||
      lattice.at(index).plainType ||
      lattice.at(index).state ||
      lattice.at(index).roadOwner ||
      lattice.at(index).letter
    );
  const isOwned =
    lattice.at(index - 1).roadOwner ||
    lattice.at(index - 1).road ||
    (lattice.at(index - 1).state && lattice.at(index - 1).short);
  if (lattice.at(index).road)
    return isOwned || lattice.at(index - 1).state || (isType(lattice, index) && !lattice.at(index).roadBranch);
  if (lattice.at(index).ownedRoad) return isOwned;
  const isInitials =
    index === start + 1 && lattice.at(start).letter && lattice.at(index).letter && !lattice.at(start).direction;
  return (
    isInitials ||
    (lattice.at(index - 1).roadOwner && lattice.at(index).state && lattice.at(index).short && !isType(lattice, index))
  );
}

/** Whether the token names a road, as the `9` of `Route 9` and the `B` of `Avenue B` do. */
function namesRoad(lattice: Lattice, start: number, id: number): boolean {
  if (lattice.breaksAt(id) || lattice.at(id).ordinal) return false;
  if (lattice.at(id).hasDigit) return !lattice.at(id).serial && !(lattice.at(id - 1).direction && id === start + 1);
  const isLed = id === start + 1;
  if (isLed && !lattice.at(start).road && (!lattice.at(start).plainType || lattice.at(start).title)) return false;
  if (!isLed && !lattice.at(id - 2).roadOwner) return false;
  if (lattice.at(id).direction) return lattice.at(id).letter && !lattice.at(id - 1).roadBranch;
  return (
    (lattice.at(id).short || lattice.at(id).numberWord) &&
    !lattice.at(id).plainType &&
    !lattice.at(id).link &&
    !lattice.at(id).floor
  );
}

function addRoad(lattice: Lattice, start: number, afterId: number, weight: number): void {
  let end = lattice.goesOn(afterId).fraction ? afterId + 1 : afterId;
  if (lattice.goesOn(end).and && lattice.goesOn(end + 1).digits) lattice.add('street', start, end + 2, weight);
  lattice.add('street', start, end, weight);
  if (lattice.at(start - 1).plainType && lattice.at(start).road)
    lattice.add('unparsed', start, end, WEIGHTS.otherNameOfRoad);
  // The direction of "Hwy 12 N Frontage Rd" is inside its name.
  if (lattice.goesOn(end).direction && lattice.goesOn(end + 1).roadBranch) end++;
  while (lattice.goesOn(end).roadBranch) lattice.add('street', start, ++end, weight + WEIGHTS.roadBranch);
}

/** The `Road` of `Oak Road Route 9` is none, because it ends another street. */
function isWordOfRoad(lattice: Lattice, index: number): boolean {
  const { road, roadOwner, ownedRoad } = lattice.at(index);
  return road || roadOwner || (ownedRoad && !lattice.at(index + 1).road);
}

/** A numbered road, such as `County Road 12` or `Old US 41 Business`. */
export const findNumberedRoad: Finder = (lattice, start) => {
  // "RM 2" and "FL 2" are roads only after a house number.
  const { unit, looseUnit, floor } = lattice.at(start);
  if ((unit || looseUnit || floor) && lattice.breaksAt(start)) return;
  const limit = nameLimit(lattice, start);
  let inner = lattice.at(start).direction ? WEIGHTS.directionStartsName : 0;
  for (let i = start; i < limit - 1 && !lattice.at(i).hasDigit; i++) {
    const isSigned = lattice.at(i + 1).numberSign && (lattice.at(i).road || lattice.at(i).ownedRoad);
    if (takesNumber(lattice, start, i)) {
      if (namesRoad(lattice, start, i + 1)) addRoad(lattice, start, i + 2, WEIGHTS.numberedRoad + inner);
      const isNumbered = isSigned && (lattice.goesOn(i + 2).hasDigit || lattice.goesOn(i + 2).letter);
      const isOwn =
        (i === start && !lattice.at(i).route && !(lattice.breaksAt(i) && lattice.at(i + 3).box)) ||
        lattice.at(i - 1).roadOwner;
      if (isNumbered && isOwn) addRoad(lattice, start, i + 3, WEIGHTS.numberedRoad + WEIGHTS.signedRoad + inner);
    }
    if (!isWordOfRoad(lattice, i)) inner += wordWeight(lattice, i, start);
  }
};
