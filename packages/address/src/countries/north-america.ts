import { findBox, findRoute, findStation } from '../labels/find-delivery.js';
import {
  districtFinder,
  findBuilding,
  findLeftOver,
  findNumberedBuilding,
  findRecipient,
} from '../labels/find-name.js';
import * as street from '../labels/find-north-american-street.js';
import { findNorthAmericanNumber } from '../labels/find-number.js';
import { findNumberedRoad } from '../labels/find-numbered-road.js';
import * as unit from '../labels/find-unit.js';
import { Labeller } from '../labels/labeller.js';
import type { Layout } from '../labels/layout.js';
import type { Finder } from '../labels/span.js';
import { WEIGHTS } from '../labels/weights.js';
import { listStates } from '../places/states.js';
import { Vocabulary } from '../tokens/vocabulary.js';
import type { Words } from '../tokens/words.js';
import { CANADIAN, COMMON_ENGLISH, NORTH_AMERICAN } from '../words/north-american.js';
import { lazy } from '../words/word-list.js';

const STREET = 'preDirection leadingType street streetType postDirection crossStreet';

const LAYOUTS: readonly Layout[] = [
  [`number ${STREET} city region postCode country`, 0],
  ['country postCode', 0],
  ['postCode region', WEIGHTS.secondLayout],
  ['postDirection streetType', WEIGHTS.earlyDirection],
  ['region city', WEIGHTS.rareLayout],
  [`${STREET} number`, WEIGHTS.unusualLayout],
];

const FINDERS: readonly Finder[] = [
  findNorthAmericanNumber,
  street.findDirection,
  findNumberedRoad,
  street.findStreetName,
  street.findStreetType,
  street.findCrossStreet,
  unit.findUnit,
  unit.findNamedRoom,
  unit.findSignedUnit,
  unit.findBareUnit,
  unit.findUnlistedSignedUnit,
  unit.findFloor,
  findBox,
  findRoute,
  findRecipient,
  findBuilding,
  findNumberedBuilding,
  // Only Puerto Rico has districts, and a word such as "Urb" always marks them.
  districtFinder(undefined),
  findLeftOver,
];

/** A state's code or name may start that of a road, as in `NC 86` and `Ohio Route 5`. */
function stateWords(): Words {
  const names = listStates().flatMap(({ code, names: [name = ''] }) => (name.includes(' ') ? [code] : [code, name]));
  return { lists: { state: names.join(' ') } };
}

function makeProfile(
  words: readonly Words[],
  finders: readonly Finder[],
): { vocabulary: Vocabulary; labeller: Labeller } {
  return {
    vocabulary: new Vocabulary([COMMON_ENGLISH, NORTH_AMERICAN, stateWords(), ...words], { breaksAtPauses: true }),
    labeller: new Labeller([...FINDERS, ...finders], LAYOUTS),
  };
}

export const unitedStates = lazy(() => makeProfile([], []));
export const canada = lazy(() => makeProfile([CANADIAN], [street.findFrenchType, findStation]));
