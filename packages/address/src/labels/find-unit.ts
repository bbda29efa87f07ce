import type { Finder, Label, Lattice } from './span.js';
import { WEIGHTS } from './weights.js';

/** Whether the word could be the whole name of a unit, such as `4B`, `C`, `C-D`, `II` or `Two`. */
function isUnitName(lattice: Lattice, index: number): boolean {
  const is = lattice.is.bind(lattice);
  if (is(index, 'hasDigit') || is(index, 'letter') || is(index, 'numberWord')) return true;
  return is(index, 'short') && !is(index, 'link') && !is(index, 'plainType') && !is(index, 'floor') && !is(index, 'numberSign');
}

const isSide = (lattice: Lattice, index: number): boolean =>
  lattice.is(index, 'bareUnit') || lattice.is(index, 'direction');

/** Adds a span from `start` for each way that the name at `id` could end: `4`, `4 B`, `4 Rear`, `4 & 5`. */
function addNames(lattice: Lattice, label: Label, [start, id]: readonly [number, number], weight: number): void {
  lattice.add(label, start, id + 1, weight);
  const next = id + 1;
  if (lattice.breaksAt(next)) return;
  if (lattice.is(next, 'and') && !lattice.breaksAt(next + 1) && isUnitName(lattice, next + 1)) {
    lattice.add(label, start, next + 2, weight);
  } else if (isSide(lattice, next) || lattice.is(next, 'letter')) {
    lattice.add(label, start, next + 1, weight + WEIGHTS.secondUnitWord);
  } else if (lattice.is(next, 'hasDigit') && !lattice.is(next, 'ordinal') && !lattice.is(next, 'serial')) {
    lattice.add(label, start, next + 1, weight + WEIGHTS.secondUnitWord);
  }
}

/** The index of the name that the label at `index` introduces, past any `#`. */
function nameAfter(lattice: Lattice, index: number): number | undefined {
  const hasSign = lattice.continues(index + 1, 'numberSign') && isUnitName(lattice, index + 2);
  const id = hasSign ? index + 2 : index + 1;
  // A dash or comma may stand between a label and its number, but then nothing else follows.
  const isCutOff = lattice.breaksAt(id) && !(lattice.is(id, 'hasDigit') && (lattice.pausesAt(id) || lattice.breaksAt(id + 1)));
  return isCutOff ? undefined : id;
}

function labelWeight(lattice: Lattice, index: number): number | undefined {
  if (lattice.is(index, 'unit') || lattice.is(index, 'buildingLabel')) return WEIGHTS.unit;
  return lattice.is(index, 'looseUnit') ? WEIGHTS.looseUnit : undefined;
}

function addLabelled(lattice: Lattice, [start, labelAt]: readonly [number, number], weight: number): void {
  const label = lattice.is(labelAt, 'buildingLabel') ? 'buildingNumber' : 'unit';
  const id = nameAfter(lattice, labelAt);
  if (id === undefined || id >= lattice.shapes.length) return;
  const isLoose = lattice.is(labelAt, 'looseUnit');
  if (isUnitName(lattice, id)) {
    const isWeak = isLoose && !lattice.is(id, 'hasDigit') && (!lattice.is(id, 'letter') || lattice.is(id, 'direction'));
    if (!isWeak) addNames(lattice, label, [start, id], weight);
  } else if (!isLoose && !lattice.is(id, 'plainType') && labelWeight(lattice, id) === undefined) {
    // "Apt Rear", "Suite LL 20", "Unit Garden"
    const isKnown = isSide(lattice, id) || lattice.continues(id + 1, 'digits');
    if (isKnown) addNames(lattice, label, [start, id], weight + WEIGHTS.bareUnit);
    else if (label === 'unit' && lattice.breaksAt(id + 1)) lattice.add(label, start, id + 1, WEIGHTS.namedUnit);
  }
}

/** `Apt 4`, `Bldg C`, `Rear`, `Lower Unit`, `Board Room`, `2º andar`, `Conference Room D`. */
export const findUnit: Finder = (lattice, start) => {
  const weight = labelWeight(lattice, start);
  if (weight !== undefined) addLabelled(lattice, [start, start], weight);
  if (lattice.is(start, 'bareUnit')) lattice.add('unit', start, start + 1, WEIGHTS.unitWithoutName);
  else if (lattice.is(start, 'unit')) lattice.add('unit', start, start + 1, WEIGHTS.bareUnit);
  if (lattice.breaksAt(start + 1) || weight !== undefined) return;

  const isNamed = isSide(lattice, start) || lattice.is(start, 'ordinal') || lattice.is(start, 'floorName');
  const hasOwnName = !lattice.breaksAt(start + 2) && lattice.is(start + 2, 'hasDigit') && !lattice.is(start + 2, 'longNumber');
  const isLate = lattice.is(start + 1, 'lateUnit');
  if (isNamed && !hasOwnName && (isLate || lattice.is(start + 1, 'unit'))) {
    lattice.add('unit', start, start + 2, lattice.is(start, 'direction') ? WEIGHTS.namedUnit : WEIGHTS.looseUnit);
  } else if (isLate && lattice.is(start, 'digits') && !lattice.is(start + 1, 'unit')) {
    lattice.add('unit', start, start + 2, WEIGHTS.unit);
  } else if (isLate && lattice.breaksAt(start) && !lattice.is(start, 'hasDigit')) {
    if (lattice.breaksAt(start + 2)) lattice.add('unit', start, start + 2, WEIGHTS.namedUnit);
    else if (start > 0) addLabelled(lattice, [start, start + 1], WEIGHTS.looseUnit);
  }
};

/** `#4`, `No 4`, `# Lot 9`, and the `St 400` that people write for a suite. */
export const findSignedUnit: Finder = (lattice, start) => {
  const isShortSuite = lattice.is(start, 'title') && (lattice.breaksAt(start) || lattice.is(start - 1, 'plainType'));
  if (isShortSuite && lattice.continues(start + 1, 'digits')) lattice.add('unit', start, start + 2, WEIGHTS.looseUnit);
  if (!lattice.is(start, 'numberSign') || lattice.is(start - 1, 'reference')) return;
  const isWord = lattice.is(start, 'direction');
  if (lattice.continues(start + 1, 'unit') || lattice.continues(start + 1, 'floor')) {
    if (!isWord) lattice.add('filler', start, start + 1, 0);
  } else if (!isWord || lattice.is(start + 1, 'hasDigit')) {
    addLabelled(lattice, [start, start], isWord ? WEIGHTS.looseUnit : WEIGHTS.unit);
  }
};

/** `4B` and `Annex 4`, which only their place shows to be units. */
export const findBareUnit: Finder = (lattice, start) => {
  if (lattice.is(start, 'serial') || lattice.is(start, 'numberedName') || lattice.is(start - 1, 'reference')) return;
  if (lattice.is(start, 'hasDigit') || lattice.is(start, 'letter')) {
    addNames(lattice, 'bareUnit', [start, start], WEIGHTS.bareUnit);
    return;
  }
  const isNamed = lattice.continues(start + 1, 'hasDigit') || lattice.continues(start + 1, 'letter');
  const isLabel = !lattice.is(start, 'road') && !lattice.is(start, 'plainType') && !lattice.is(start, 'reference');
  if (isNamed && isLabel && !lattice.is(start + 1, 'direction') && !lattice.is(start + 1, 'serial')) {
    lattice.add('bareUnit', start, start + 2, WEIGHTS.unlistedUnit);
  }
};

/** `Floor 2`, `3rd Fl`, `Ground Floor`. */
export const findFloor: Finder = (lattice, start) => {
  if (lattice.is(start, 'floor')) {
    const id = nameAfter(lattice, start);
    const isNamed = id !== undefined && !lattice.breaksAt(id) && (isUnitName(lattice, id) || lattice.is(id, 'ordinal'));
    if (isNamed) lattice.add('floor', start, id + 1, lattice.is(id, 'longNumber') ? WEIGHTS.bareUnit : WEIGHTS.floor);
  }
  if (!lattice.continues(start + 1, 'floor')) return;
  if (lattice.is(start, 'ordinal') || lattice.is(start, 'floorName')) lattice.add('floor', start, start + 2, WEIGHTS.floor);
  else if (lattice.is(start, 'hasDigit')) lattice.add('floor', start, start + 2, WEIGHTS.looseUnit);
};

/** The index after the number or letters of the box or route whose label is at `index`. */
function deliveryEnd(lattice: Lattice, index: number): number | undefined {
  const id = nameAfter(lattice, index);
  return id !== undefined && isUnitName(lattice, id) && !lattice.is(id, 'ordinal') ? id + 1 : undefined;
}

/** `PO Box 12`, `Postfach 10 20 30`. */
export const findBox: Finder = (lattice, start) => {
  if (!lattice.is(start, 'box') && !lattice.is(start, 'looseBox')) return;
  let end = deliveryEnd(lattice, start);
  if (end === undefined) return;
  const weight = lattice.is(start, 'box') ? WEIGHTS.box : WEIGHTS.looseBox;
  lattice.add('poBox', start, end, weight);
  if (lattice.continues(end, 'letter')) lattice.add('poBox', start, end + 1, weight + WEIGHTS.secondUnitWord);
  // German boxes are written in pairs of digits.
  while (lattice.continues(end, 'digits') && !lattice.is(end, 'longNumber') && !lattice.is(end - 1, 'longNumber')) {
    lattice.add('poBox', start, ++end, weight);
  }
};

/** `RR 2`, `Route 9` before a box, `General Delivery`. */
export const findRoute: Finder = (lattice, start) => {
  if (lattice.is(start, 'bareRoute')) lattice.add('route', start, start + 1, WEIGHTS.route);
  const isLoose = lattice.is(start, 'looseRoute') && lattice.breaksAt(start);
  if (!lattice.is(start, 'route') && !isLoose) return;
  const end = deliveryEnd(lattice, start) ?? start + 1;
  const precedesBox = lattice.is(end, 'box') || lattice.is(end, 'route');
  if (precedesBox || (!isLoose && end > start + 1)) lattice.add('route', start, end, WEIGHTS.route);
};

/** Canada's `Stn Main` and France's `Cedex 08`. */
export const findStation: Finder = (lattice, start) => {
  if (!lattice.is(start, 'station')) return;
  lattice.add('station', start, start + 1, WEIGHTS.station);
  for (let end = start + 1; !lattice.breaksAt(end) && !lattice.is(end, 'longNumber') && end <= start + 2; end++) {
    lattice.add('station', start, end + 1, WEIGHTS.station);
  }
};
