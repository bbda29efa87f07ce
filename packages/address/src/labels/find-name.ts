import { type Finder, type Lattice, nameLimit } from './span.js';
import { WEIGHTS } from './weights.js';

/** What one word takes from a name that is not a street's. */
function wordWeight(lattice: Lattice, index: number, start: number): number {
  const is = lattice.is.bind(lattice);
  const pause = index > start && lattice.pausesAt(index) ? WEIGHTS.pauseInName : 0;
  if (is(index, 'hasDigit')) {
    const isReference = is(is(index - 1, 'numberSign') ? index - 2 : index - 1, 'reference');
    return isReference || is(index, 'numberedName') ? pause : pause + WEIGHTS.digitsInName;
  }
  if (is(index, 'box') || is(index, 'unit')) return pause + WEIGHTS.labelInName;
  const isType = (is(index, 'plainType') && index > start) || is(index, 'wholeStreet');
  return isType && !is(index, 'site') ? pause + WEIGHTS.typeAsName : pause;
}

function endWeight(lattice: Lattice, end: number): number {
  if (lattice.breaksAt(end)) return 0;
  if (lattice.is(end - 1, 'link') || lattice.is(end - 1, 'careOf')) return WEIGHTS.linkAtEnd;
  return lattice.is(end - 1, 'townStart') ? WEIGHTS.townStartAtEnd : 0;
}

/** Calls `propose` for each end of a name that starts at `start`, with the weight of its words. */
function forEachName(lattice: Lattice, start: number, propose: (end: number, weight: number) => void): void {
  const limit = nameLimit(lattice, start);
  let inner = lattice.is(start, 'link') && !lattice.breaksAt(start) ? WEIGHTS.linkAtStart : 0;
  for (let end = start + 1; end <= limit; end++) {
    inner += wordWeight(lattice, end - 1, start);
    propose(end, inner + endWeight(lattice, end));
  }
}

/** Whether a word says that the name is a recipient's, as `c/o`, `Inc` and `Acct` do. */
export function isMarkedRecipient(lattice: Lattice, start: number, end: number): boolean {
  if (lattice.is(start, 'careOf') || lattice.is(start, 'reference')) return end > start + 1;
  for (let i = start; i < end; i++) if (lattice.is(i, 'organization')) return true;
  return false;
}

export const findRecipient: Finder = (lattice, start) => {
  forEachName(lattice, start, (end, weight) => {
    const isMarked = isMarkedRecipient(lattice, start, end);
    const unmarked = end === start + 1 ? WEIGHTS.oneWordRecipient : 0;
    lattice.add('recipient', start, end, WEIGHTS.recipient + weight + (isMarked ? WEIGHTS.markedRecipient : unmarked));
  });
};

function buildingWeight(lattice: Lattice, start: number, end: number): number | undefined {
  const isLettered = end - start > 2 && (lattice.is(end - 1, 'direction') || lattice.is(end - 1, 'letter'));
  const last = isLettered ? end - 2 : end - 1;
  if (last === start) return lattice.is(start, 'building') ? WEIGHTS.unmarkedBuilding : undefined;
  if (lattice.is(last, 'building') || lattice.is(last, 'officeBuilding') || lattice.is(start, 'buildingStart')) {
    return WEIGHTS.building;
  }
  if (lattice.is(last, 'site')) return WEIGHTS.siteAsBuilding;
  const isSite = lattice.is(last, 'scenicType') || lattice.is(last, 'otherType') || lattice.is(start, 'link');
  return isSite ? WEIGHTS.unmarkedBuilding : undefined;
}

export const findBuilding: Finder = (lattice, start) => {
  if (lattice.is(start, 'careOf')) return;
  forEachName(lattice, start, (end, words) => {
    const weight = buildingWeight(lattice, start, end);
    if (weight !== undefined) lattice.add('building', start, end, weight + words);
  });
};

/** `900 Union Tower` and `Two Elm Center` are names. The number before an office building is a room's. */
export const findNumberedBuilding: Finder = (lattice, start) => {
  const isWord = lattice.is(start, 'numberWord');
  if ((!lattice.is(start, 'digits') && !isWord) || lattice.breaksAt(start + 1)) return;
  forEachName(lattice, start + 1, (end, words) => {
    const isSite = isWord && lattice.is(end - 1, 'site') && !lattice.is(end - 1, 'plainType');
    if (end < start + 3 && !lattice.is(end - 1, 'building')) return;
    if (lattice.is(end - 1, 'building')) lattice.add('building', start, end, WEIGHTS.number + WEIGHTS.numberedBuilding + words);
    else if (isSite) lattice.add('building', start, end, WEIGHTS.numberedBuilding + words);
  });
};

/** A district is any name where `unmarked` gives it a weight, and else only one that a word such as `Col.` marks. */
export function districtFinder(unmarked: number | undefined): Finder {
  return (lattice, start) => {
    if (unmarked === undefined && !lattice.is(start, 'districtStart')) return;
    forEachName(lattice, start, (end, words) => {
      const isMarked = (lattice.is(start, 'districtStart') && end > start + 1) || lattice.is(end - 1, 'districtEnd');
      // The number of "Zona 4" and "Sector 12" is the district's.
      const isNumbered = isMarked && end === start + 2 && lattice.is(start + 1, 'hasDigit');
      const weight = isMarked ? WEIGHTS.markedDistrict : unmarked;
      if (weight !== undefined) lattice.add('district', start, end, weight + (isNumbered ? 0 : words));
    });
  };
}

/** Words that few towns have in their names. */
function oddCityWord(lattice: Lattice, index: number, start: number): number {
  if (lattice.is(index, 'careOf') || lattice.is(index, 'organization') || lattice.is(index, 'box')) return WEIGHTS.misplaced;
  if (lattice.is(index, 'building') || lattice.is(index, 'station')) return WEIGHTS.buildingInStreet;
  if (index === start) return lattice.is(index, 'plainType') && !lattice.is(index, 'title') ? WEIGHTS.typeInsideName : 0;
  return WEIGHTS.extraCityWord;
}

/** A town that no table has. */
export const findUnknownCity: Finder = (lattice, start) => {
  let odd = 0;
  forEachName(lattice, start, (end, words) => {
    const last = end - 1;
    odd += lattice.is(last, 'hasDigit') ? Number.NEGATIVE_INFINITY : oddCityWord(lattice, last, start);
    const isCode = last === start && (lattice.is(start, 'short') || lattice.is(start, 'bareUnit') || lattice.is(start, 'numberSign'));
    const isMarked = lattice.is(last, 'townEnd') && !lattice.is(start, 'hasDigit');
    const weight = isMarked ? WEIGHTS.markedCity : WEIGHTS.unknownCity + (isCode ? WEIGHTS.typeInsideName : 0);
    if (Number.isFinite(odd)) lattice.add('city', start, end, weight + words + odd);
  });
};

/** Whatever fits nowhere is kept, so every text has a reading. */
export const findLeftOver: Finder = (lattice, start) => {
  if (lattice.is(start, 'codeLabel') && lattice.is(start + 1, 'hasDigit')) lattice.add('filler', start, start + 1, WEIGHTS.filler);
  if (lattice.is(start, 'corner') && !lattice.breaksAt(start + 1)) lattice.add('filler', start, start + 1, WEIGHTS.filler);
  const limit = nameLimit(lattice, start);
  for (let end = start + 1; end <= limit; end++) {
    const isCounty = end > start + 1 && lattice.is(end - 1, 'county') && lattice.breaksAt(start) && lattice.breaksAt(end);
    lattice.add('unparsed', start, end, WEIGHTS.unparsed + (end - start) * WEIGHTS.unparsedWord + (isCounty ? WEIGHTS.county : 0));
  }
};
