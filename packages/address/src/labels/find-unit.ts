import { isInitials, isInReference } from './find-name.js';
import type { Finder, Label, Lattice } from './span.js';
import { WEIGHTS } from './weights.js';

/** Whether the word could be the whole name of a unit, such as `4B`, `C`, `C-D`, `II` or `Two`. */
export function isUnitName(lattice: Lattice, index: number): boolean {
  if (lattice.at(index).hasDigit || lattice.at(index).letter || lattice.at(index).numberWord) return true;
  return (
    lattice.at(index).short &&
    !lattice.at(index).link &&
    !lattice.at(index).plainType &&
    !lattice.at(index).floor &&
    !lattice.at(index).numberSign
  );
}

const isSide = (lattice: Lattice, index: number): boolean => lattice.at(index).bareUnit || lattice.at(index).direction;

/** Adds a span from `start` for each way that the name at `id` could end: `4`, `4 B`, `4 Rear`, `4 & 5`, `Two Hundred`. */
function addNames(lattice: Lattice, label: Label, [start, id]: readonly [number, number], weight: number): void {
  lattice.add(label, start, id + 1, weight);
  const next = id + 1;
  if (lattice.breaksAt(next)) return;
  if (lattice.at(next).and && !lattice.breaksAt(next + 1) && isUnitName(lattice, next + 1)) {
    lattice.add(label, start, next + 2, weight);
  } else if (lattice.at(id).numberWord && lattice.at(next).multiplier) {
    lattice.add(label, start, next + 1, weight + WEIGHTS.numberInWords);
  } else if (isSide(lattice, next) || lattice.at(next).letter) {
    lattice.add(label, start, next + 1, weight + WEIGHTS.secondUnitWord);
  } else if (lattice.at(next).hasDigit && !lattice.at(next).ordinal && !lattice.at(next).serial) {
    lattice.add(label, start, next + 1, weight + WEIGHTS.secondUnitWord);
  }
}

/** The index of the name that the label at `index` introduces, past any `#`. */
export function nameAfter(lattice: Lattice, index: number): number | undefined {
  const hasSign = lattice.goesOn(index + 1).numberSign && isUnitName(lattice, index + 2);
  const id = hasSign ? index + 2 : index + 1;
  // A dash or comma may stand between a label and its number, but then nothing else follows.
  const isCutOff =
    lattice.breaksAt(id) && !(lattice.at(id).hasDigit && (lattice.pausesAt(id) || lattice.breaksAt(id + 1)));
  return isCutOff ? undefined : id;
}

function labelWeight(lattice: Lattice, index: number): number | undefined {
  if (lattice.at(index).unit || lattice.at(index).buildingLabel) return WEIGHTS.unit;
  return lattice.at(index).looseUnit ? WEIGHTS.looseUnit : undefined;
}

function addLabelled(lattice: Lattice, [start, labelAt]: readonly [number, number], weight: number): void {
  const label = lattice.at(labelAt).buildingLabel ? 'buildingNumber' : 'unit';
  const id = nameAfter(lattice, labelAt);
  if (id === undefined || id >= lattice.shapes.length || (lattice.at(id).ordinal && lattice.goesOn(id + 1).floor))
    return;
  // The French `ét` of a floor folds to the `et` of "Bois et Vaux".
  const isLoose = lattice.at(labelAt).looseUnit || lattice.at(labelAt).link;
  if (isUnitName(lattice, id)) {
    const isWeak = isLoose && !lattice.at(id).hasDigit && (!lattice.at(id).letter || lattice.at(id).direction);
    if (!isWeak) addNames(lattice, label, [start, id], weight);
  } else if (!isLoose && !lattice.at(id).plainType && labelWeight(lattice, id) === undefined) {
    // "Apt Rear", "Suite LL 20", "Unit Garden"
    const isKnown = isSide(lattice, id) || lattice.goesOn(id + 1).digits;
    if (isKnown) addNames(lattice, label, [start, id], Math.min(weight, WEIGHTS.unitNamedByWord));
    else if (label === 'unit' && lattice.breaksAt(id + 1)) lattice.add(label, start, id + 1, WEIGHTS.namedUnit);
  }
}

/** `Apt 4`, `Bldg C`, `Rear`, `Lower Unit`, `2º andar`. */
export const findUnit: Finder = (lattice, start) => {
  const weight = labelWeight(lattice, start);
  if (weight !== undefined) addLabelled(lattice, [start, start], weight);
  // The `Flat` of "Ground Floor Flat" needs no number.
  const isFlatOfFloor = lattice.goesOn(start).lateUnit && lattice.at(start - 1).floor;
  if (lattice.at(start).bareUnit || isFlatOfFloor) lattice.add('unit', start, start + 1, WEIGHTS.unitWithoutName);
  else if (lattice.at(start).unit)
    lattice.add('unit', start, start + 1, lattice.goesOn(start + 2).floor ? WEIGHTS.namedUnit : WEIGHTS.loneLabel);
  if (lattice.breaksAt(start + 1) || weight !== undefined) return;

  const isOrdinal = lattice.at(start).ordinal || lattice.at(start).mayBeOrdinal;
  const isNamed = lattice.at(start).bareUnit || isOrdinal || lattice.at(start).floorName;
  const hasOwnName =
    !lattice.breaksAt(start + 2) && lattice.at(start + 2).hasDigit && !(isOrdinal && lattice.at(start + 2).longNumber);
  const isLate = lattice.at(start + 1).lateUnit;
  // In "Top Flat 12 Mill Road" the number may be the house's.
  if (isNamed && (isLate ? start === 0 || !hasOwnName : !hasOwnName && lattice.at(start + 1).unit)) {
    lattice.add('unit', start, start + 2, WEIGHTS.looseUnit);
  } else if (
    isLate &&
    lattice.at(start).hasDigit &&
    (!lattice.at(start + 1).unit || (lattice.breaksAt(start) && lattice.breaksAt(start + 2)))
  ) {
    lattice.add('unit', start, start + 2, WEIGHTS.unit);
  }
};

/** `Board Room`, `Main Conference Room` and `Conference Room D`, after the street. */
export const findNamedRoom: Finder = (lattice, start) => {
  const followsPart = lattice.breaksAt(start) || lattice.at(start - 1).floor;
  if (
    start === 0 ||
    !followsPart ||
    lattice.at(start).hasDigit ||
    lattice.at(start).unit ||
    lattice.breaksAt(start + 1)
  )
    return;
  const label = lattice.at(start + 1).unit || lattice.at(start + 1).hasDigit ? start + 1 : start + 2;
  if (lattice.goesOn(label).lateUnit && lattice.breaksAt(label + 1))
    lattice.add('unit', start, label + 1, WEIGHTS.namedUnit);
  else if (lattice.at(start + 1).unit) addLabelled(lattice, [start, start + 1], WEIGHTS.qualifiedUnit);
};

/** `#4`, `No 4`, `# Lot 9`, and the `St 400` that people write for a suite. */
export const findSignedUnit: Finder = (lattice, start) => {
  const isShortSuite = lattice.at(start).title && (lattice.breaksAt(start) || lattice.at(start - 1).plainType);
  if (isShortSuite && lattice.goesOn(start + 1).digits) lattice.add('unit', start, start + 2, WEIGHTS.looseUnit);
  if (!lattice.at(start).numberSign || lattice.at(start - 1).reference) return;
  const isWord = lattice.at(start).direction;
  if (lattice.goesOn(start + 1).unit || lattice.goesOn(start + 1).floor) {
    if (!isWord) lattice.add('filler', start, start + 1, 0);
  } else if (!isWord || lattice.at(start + 1).hasDigit) {
    addLabelled(lattice, [start, start], isWord ? WEIGHTS.looseUnit : WEIGHTS.unit);
  }
};

/** `4B` and `Annex 4`, which only their place shows to be units. */
export const findBareUnit: Finder = (lattice, start) => {
  if (lattice.at(start).serial || lattice.at(start).numberedName || isInReference(lattice, start)) return;
  if (lattice.breaksAt(start) && isInitials(lattice, start)) return;
  // The `East` of "3rd Floor East" is a side of the floor.
  const isSideOfFloor = lattice.goesOn(start).direction && lattice.at(start - 1).floor && lattice.breaksAt(start + 1);
  if (isSideOfFloor) lattice.add('bareUnit', start, start + 1, WEIGHTS.bareUnit);
  if (lattice.at(start).hasDigit || lattice.at(start).letter) {
    addNames(lattice, 'bareUnit', [start, start], WEIGHTS.bareUnit);
    return;
  }
  if (
    lattice.at(start).short &&
    lattice.breaksAt(start + 1) &&
    isUnitName(lattice, start) &&
    !lattice.at(start).direction
  ) {
    lattice.add('bareUnit', start, start + 1, WEIGHTS.unlistedUnit);
  }
  const isNamed = lattice.goesOn(start + 1).hasDigit || lattice.goesOn(start + 1).letter;
  const isLabel = !lattice.at(start).road && !lattice.at(start).plainType && !lattice.at(start).reference;
  if (isNamed && isLabel && !lattice.at(start + 1).direction && !lattice.at(start + 1).serial) {
    lattice.add('bareUnit', start, start + 2, WEIGHTS.unlistedUnit);
  }
};

/** `Annex # 4` as a line of its own, under a label that no list has. */
export const findUnlistedSignedUnit: Finder = (lattice, start) => {
  const { hasDigit, unit, box, road, route, reference, direction } = lattice.at(start);
  if (start === 0 || hasDigit || unit || box || road || route || reference || direction) return;
  const isSigned = lattice.goesOn(start + 1).numberSign && lattice.goesOn(start + 2).hasDigit;
  if (isSigned && lattice.breaksAt(start) && lattice.breaksAt(start + 3))
    lattice.add('bareUnit', start, start + 3, WEIGHTS.namedUnit);
};

/** The state's code in `22 Fl NY NY` names no floor. */
function namesFloor(lattice: Lattice, index: number): boolean {
  const { ordinal, state } = lattice.goesOn(index);
  return !lattice.breaksAt(index) && !state && (ordinal || isUnitName(lattice, index));
}

/** `Floor 2`, `3rd Fl`, `Ground Floor`. */
export const findFloor: Finder = (lattice, start) => {
  if (lattice.at(start).floor) {
    const id = nameAfter(lattice, start);
    if (id !== undefined && namesFloor(lattice, id))
      lattice.add('floor', start, id + 1, lattice.at(id).longNumber ? WEIGHTS.bareUnit : WEIGHTS.floor);
  }
  if (!lattice.goesOn(start + 1).floor) return;
  if (lattice.at(start).ordinal || lattice.at(start).floorName) lattice.add('floor', start, start + 2, WEIGHTS.floor);
  else if (lattice.at(start).hasDigit) lattice.add('floor', start, start + 2, WEIGHTS.looseUnit);
};
