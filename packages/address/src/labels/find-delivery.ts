// Boxes, routes and postal stations.
import { isUnitName, nameAfter } from './find-unit.js';
import type { Finder, Lattice } from './span.js';
import { WEIGHTS } from './weights.js';

/** The index after the number or letters of the box or route whose label is at `index`. */
function deliveryEnd(lattice: Lattice, index: number): number | undefined {
  const id = nameAfter(lattice, index);
  return id !== undefined && isUnitName(lattice, id) && !lattice.at(id).ordinal ? id + 1 : undefined;
}

/** `PO Box 12`, `Postfach 10 20 30`. */
export const findBox: Finder = (lattice, start) => {
  if (!lattice.at(start).box && !lattice.at(start).looseBox) return;
  let end = deliveryEnd(lattice, start);
  if (end === undefined) return;
  const weight = lattice.at(start).box ? WEIGHTS.box : WEIGHTS.looseBox;
  lattice.add('poBox', start, end, weight);
  if (lattice.goesOn(end).letter) lattice.add('poBox', start, end + 1, weight + WEIGHTS.secondUnitWord);
  // German boxes are written in pairs of digits.
  while (lattice.goesOn(end).digits && !lattice.at(end).longNumber && !lattice.at(end - 1).longNumber) {
    lattice.add('poBox', start, ++end, weight);
  }
};

/** `RR 2`, `Route 9` before a box, `General Delivery`. */
export const findRoute: Finder = (lattice, start) => {
  if (lattice.at(start).bareRoute) lattice.add('route', start, start + 1, WEIGHTS.route);
  const isLoose = lattice.at(start).looseRoute && lattice.breaksAt(start);
  if (!lattice.at(start).route && !isLoose) return;
  const end = deliveryEnd(lattice, start) ?? start + 1;
  const precedesBox = lattice.at(end).box || lattice.at(end).route;
  if (precedesBox || (!isLoose && end > start + 1)) lattice.add('route', start, end, WEIGHTS.route);
};

/** Canada's `Stn Main` and France's `Cedex 08`. */
export const findStation: Finder = (lattice, start) => {
  if (!lattice.at(start).station) return;
  lattice.add('station', start, start + 1, WEIGHTS.station);
  for (let end = start + 1; !lattice.breaksAt(end) && !lattice.at(end).longNumber && end <= start + 2; end++) {
    lattice.add('station', start, end + 1, WEIGHTS.station);
  }
};
