import { findBox, findRoute, findStation } from '../labels/find-delivery.js';
import { districtFinder, findBuilding, findLeftOver, findRecipient } from '../labels/find-name.js';
import { findWorldNumber } from '../labels/find-number.js';
import { findBareUnit, findFloor, findUnit } from '../labels/find-unit.js';
import { worldStreetFinder } from '../labels/find-world-street.js';
import { Labeller } from '../labels/labeller.js';
import type { Layout } from '../labels/layout.js';
import { WEIGHTS } from '../labels/weights.js';
import type { Gazetteer } from '../places/gazetteer.js';
import { Vocabulary } from '../tokens/vocabulary.js';
import type { Words } from '../tokens/words.js';
import { lazy, lazyByKey } from '../words/word-list.js';
import type { CountryRules } from './country-rules.js';

/** A country's rules, ready for use. Its tables are built on first need. */
export interface Profile {
  readonly country: string | undefined;
  readonly rules: CountryRules;
  readonly isNumberFirst: boolean;
  /** Whether the post code comes before the city. */
  readonly isCodeFirst: boolean;
  readonly postCode: RegExp | undefined;
  readonly vocabulary: () => Vocabulary;
  readonly labeller: () => Labeller;
  readonly gazetteer: () => Gazetteer;
}

const PLACE_LABELS: Readonly<Record<string, string>> = { C: 'city', S: 'region', Z: 'postCode' };

/** The orders in which people write the city, region and post code, whatever their postal service asks for. */
const PLACE_ORDERS = ['city region postCode', 'postCode city region', 'city postCode region'];

function layoutsOf({ format, nativeFormat, isOftenReversed }: CountryRules, isNumberFirst: boolean): Layout[] {
  const street = isNumberFirst ? 'number street' : 'street number';
  const otherStreet = isNumberFirst ? 'street number' : 'number street';
  const labelsOf = (layout: string, line: string): string =>
    Array.from(layout.matchAll(/%([ACSZ])/g), ([, field = '']) => PLACE_LABELS[field] ?? line).join(' ');
  return [
    [`${labelsOf(format, street)} country`, 0],
    [`country ${labelsOf(nativeFormat ?? '', 'street number')}`, nativeFormat ? 0 : WEIGHTS.unusualLayout],
    [otherStreet, WEIGHTS.rareLayout],
    ...PLACE_ORDERS.map((order): Layout => [`${street} ${order} country`, WEIGHTS.secondLayout]),
    ['country postCode', WEIGHTS.secondLayout],
    [`country postCode region city ${street}`, isOftenReversed ? WEIGHTS.rareLayout : WEIGHTS.unusualLayout],
  ];
}

const sourceIds = new Map<Words, number>();
const vocabularies = new Map<string, Vocabulary>();

/** Countries with the same words, as most English-speaking ones are, share a vocabulary. */
function vocabularyOf(sources: readonly Words[]): Vocabulary {
  for (const source of sources) if (!sourceIds.has(source)) sourceIds.set(source, sourceIds.size);
  const key = sources.map((source) => sourceIds.get(source)).join();
  const vocabulary = vocabularies.get(key) ?? new Vocabulary(sources);
  vocabularies.set(key, vocabulary);
  return vocabulary;
}

/** Countries that lay out their addresses alike share a labeller, and so what it has learnt of shapes. */
const labellerOf = lazyByKey((key: string) => {
  const [hasDistricts, hasShortStreets, layouts] = JSON.parse(key) as [boolean, boolean, Layout[]];
  const findStreet = worldStreetFinder(hasShortStreets ? WEIGHTS.extraStreetWord : 0);
  const findDistrict = districtFinder(hasDistricts ? WEIGHTS.district : WEIGHTS.unusualDistrict);
  const parts = [findWorldNumber, findStreet, findUnit, findBareUnit, findFloor, findBox, findRoute, findStation];
  return new Labeller([...parts, findRecipient, findBuilding, findDistrict, findLeftOver], layouts);
});

export type Places = Pick<Gazetteer, 'regions' | 'regionsAreTowns' | 'findNamesakes'>;

export function makeProfile(country: string | undefined, rules: CountryRules, places: () => Places): Profile {
  const { format, words, hasDistricts, hasShortStreets = false, bracketsRegion = false, capitalPostCode } = rules;
  const isNumberFirst = rules.streetLine.startsWith('{number}');
  const isCodeFirst = /%Z.*%C/.test(format);
  // Mail across Europe's borders used to put the country's letters first, as in D-10117 and MD3600.
  const prefix = `[A-Z]{1,2}-|〒|${country ?? ''}`;
  const postCode = rules.postCode === '' ? undefined : new RegExp(`^(?:${prefix})?(?:${rules.postCode})$`);
  const postalDistrict = rules.postalDistrict ? new RegExp(`^(?:${rules.postalDistrict})$`) : undefined;
  const namesRegion = format.includes('%S');
  return {
    country,
    rules,
    isNumberFirst,
    isCodeFirst,
    postCode,
    vocabulary: lazy(() => vocabularyOf(words)),
    labeller: lazy(() => labellerOf(JSON.stringify([hasDistricts, hasShortStreets, layoutsOf(rules, isNumberFirst)]))),
    gazetteer: lazy(() => ({
      country,
      postCode,
      postalDistrict,
      capitalPostCode,
      hasWidePostalAreas: rules.hasWidePostalAreas ?? false,
      isCodeFirst,
      namesRegion,
      bracketsRegion,
      ...places(),
    })),
  };
}
