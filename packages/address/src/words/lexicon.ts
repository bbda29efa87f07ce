import * as streets from './street-types.js';
import * as units from './unit-words.js';
import { lazy, spellings, wordsOf } from './word-list.js';

// What a word can be. Most can be several things, and the stages of the parser decide.
export const DIGITS = 1;
export const HAS_DIGIT = 1 << 1;
export const ORDINAL = 1 << 2;
export const NUMBER_WORD = 1 << 3;
export const LETTER = 1 << 4;
export const DIRECTION = 1 << 5;
export const PLAIN_TYPE = 1 << 6;
export const OTHER_TYPE = 1 << 7;
export const SCENIC_TYPE = 1 << 8;
export const FRENCH_TYPE = 1 << 9;
export const BILINGUAL_TYPE = 1 << 10;
export const SPANISH_TYPE = 1 << 11;
export const ROAD = 1 << 12;
export const ROAD_OWNER = 1 << 13;
export const ROAD_BRANCH = 1 << 14;
export const UNIT = 1 << 15;
export const LOOSE_UNIT = 1 << 16;
export const BARE_UNIT = 1 << 17;
export const FLOOR = 1 << 18;
export const BUILDING_LABEL = 1 << 19;
export const DELIVERY = 1 << 20;
export const BUILDING = 1 << 21;
export const ORGANIZATION = 1 << 22;
export const CARE_OF = 1 << 23;
export const NUMBER_SIGN = 1 << 24;
export const AND = 1 << 25;
export const DISTRICT = 1 << 26;
export const BOX = 1 << 27;

export const TYPE = PLAIN_TYPE | OTHER_TYPE | SCENIC_TYPE;

/** The kinds of each known word, by its folded form. */
export const lexicon = lazy(() => {
  const lists: [number, string][] = [
    [ORDINAL, units.ORDINALS],
    [NUMBER_WORD, units.CARDINALS],
    [DIRECTION, streets.DIRECTIONS],
    [PLAIN_TYPE, streets.PLAIN_TYPES],
    [OTHER_TYPE, streets.OTHER_TYPES],
    [SCENIC_TYPE, streets.SCENIC_TYPES],
    [FRENCH_TYPE, streets.FRENCH_TYPES],
    [BILINGUAL_TYPE, streets.BILINGUAL_TYPES],
    [SPANISH_TYPE, streets.SPANISH_TYPES],
    [ROAD, streets.ROAD_WORDS],
    [ROAD_OWNER, streets.ROAD_OWNERS],
    [ROAD_BRANCH, streets.ROAD_BRANCHES],
    [UNIT, units.UNIT_LABELS],
    [LOOSE_UNIT, units.LOOSE_UNIT_LABELS],
    [BARE_UNIT, units.BARE_UNITS],
    [FLOOR, units.FLOOR_LABELS],
    [BUILDING_LABEL, units.BUILDING_LABELS],
    [DELIVERY, units.DELIVERY_STARTS],
    [BUILDING, units.BUILDING_WORDS],
    [ORGANIZATION, units.ORGANIZATION_WORDS],
    [DISTRICT, units.DISTRICT_STARTS],
    [NUMBER_SIGN, '# NO NUM NUMBER NBR'],
    [AND, '& AND AT @ ET ESQ ESQUINA'],
    [BOX, 'BOX BX POB POBOX PBOX DRAWER LOCKBOX APARTADO BUZON'],
  ];
  const kinds = new Map(wordsOf(units.CARE_OF).map((word) => [word, CARE_OF]));
  for (const [kind, list] of lists) {
    for (const word of spellings(list).keys()) kinds.set(word, (kinds.get(word) ?? 0) | kind);
  }
  return kinds;
});

export const standardTypes = lazy(() =>
  spellings(`${streets.FRENCH_TYPES} ${streets.SCENIC_TYPES} ${streets.OTHER_TYPES} ${streets.PLAIN_TYPES}`),
);
export const standardDirections = lazy(() => spellings(streets.DIRECTIONS));
export const standardUnits = lazy(() =>
  spellings(`${units.UNIT_LABELS} ${units.LOOSE_UNIT_LABELS} ${units.BARE_UNITS}`),
);

/** `FIVE` and `FIFTH` are both 5. */
export const numberWords = lazy(() => {
  const values = (list: string): [string, number][] =>
    wordsOf(list).map((word, i) => [word, i < 20 ? i + 1 : (i - 17) * 10]);
  return new Map([...values(units.CARDINALS), ...values(units.ORDINALS)]);
});
