import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** The numbers of `5 de Mayo`, `Calle 42`, `Rodovia MA 203` and `26th Lane` are parts of names. */
function isNumberOfName(lattice: Lattice, index: number, start: number): boolean {
  if (lattice.is(index, 'ordinal') || lattice.continues(index + 1, 'counted')) return true;
  if (index === start) return lattice.continues(index + 1, 'plainType');
  const afterType = lattice.is(index - 1, 'short') && !lattice.is(index - 1, 'numberSign') ? index - 1 : index;
  const isRoad = lattice.is(index - 1, 'road') || (index === start + 1 && lattice.is(start, 'plainType'));
  return isRoad || (lattice.is(start, 'leadingType') && (index === start + 1 || afterType === start + 1));
}

function wordWeight(lattice: Lattice, index: number, start: number): number {
  const pause = index > start && lattice.pausesAt(index) ? WEIGHTS.pauseInName : 0;
  if (lattice.is(index, 'hasDigit')) return isNumberOfName(lattice, index, start) ? pause : pause + WEIGHTS.digitsInName;
  if (lattice.is(index, 'careOf') || lattice.is(index, 'noNumber')) return WEIGHTS.misplaced;
  if (lattice.is(index, 'box') || lattice.is(index, 'organization')) return pause + WEIGHTS.labelInName;
  if (index === start) return 0;
  // The street should have ended at the word before.
  const isPast = index - 1 > start && lattice.is(index - 1, 'plainType') && !lattice.is(index - 1, 'leadingType');
  const isPastWhole = lattice.is(index - 1, 'wholeStreet') && !lattice.is(start, 'leadingType');
  if ((isPast || isPastWhole) && !lattice.is(index, 'direction') && !lattice.is(index, 'plainType')) {
    return pause + WEIGHTS.typeInsideName;
  }
  return index - 1 > start && lattice.is(index - 1, 'building') ? pause + WEIGHTS.buildingInStreet : pause;
}

/** The evidence of the type that ends a name at `last`. */
function endingWeight(lattice: Lattice, start: number, last: number): number {
  if (lattice.is(last, 'wholeStreet')) return WEIGHTS.typedStreet;
  if (last === start) return 0;
  if (lattice.is(last, 'plainType')) return WEIGHTS.typedStreet;
  if (lattice.is(last, 'otherType')) return WEIGHTS.weaklyTypedStreet;
  if (lattice.is(last, 'hasDigit') && lattice.is(last - 1, 'road')) return WEIGHTS.typedStreet;
  return lattice.is(last, 'scenicType') ? WEIGHTS.scenicType : 0;
}

function edgeWeight(lattice: Lattice, start: number, end: number): number {
  const last = end - 1;
  const hasSide = last > start && lattice.is(last, 'direction');
  let weight = endingWeight(lattice, start, hasSide ? last - 1 : last);
  if (last > start && lattice.is(start, 'leadingType')) weight = WEIGHTS.typedStreet;
  else if (last === start && (lattice.is(start, 'leadingType') || lattice.is(start, 'plainType'))) weight += WEIGHTS.typeAsName;
  else if (lattice.is(start, 'link')) weight += WEIGHTS.linkAtStart;
  if (lattice.breaksAt(end)) return weight;
  if (lattice.is(last, 'link') || lattice.is(last, 'numberSign')) weight += WEIGHTS.linkAtEnd;
  return lattice.is(last, 'townStart') && !lattice.is(last, 'plainType') ? weight + WEIGHTS.townStartAtEnd : weight;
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
