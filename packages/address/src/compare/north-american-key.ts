import { foldText } from '@zdir/strings';
import type { AddressParts } from '../parts.js';
import { findState } from '../places/states.js';
import { standardDirections, standardRoute, standardTypes, standardUnits } from '../print/standardize.js';
import { numberWords } from '../words/number-words.js';
import { lazy, standardSpellings } from '../words/word-list.js';
import { idKey } from './id-key.js';

const OTHER_SPELLINGS =
  'ST/SAINT STE/SAINTE CO/COUNTY/CNTY I/INTERSTATE/IH JR/JUNIOR TWP/TOWNSHIP BLDG/BUILDING W/O CO_RD/CR';

const standardWords = lazy(() => {
  const numbers = [...numberWords()].map(([word, value]) => [word, String(value)] as const);
  const words = [...standardTypes(), ...standardDirections(), ...numbers, ...standardSpellings(OTHER_SPELLINGS)];
  return new Map([...words.map(([word, standard]) => [word, foldText(standard)] as const), ['and', '']]);
});

const TENS = /^(?:twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)$/;
const NAMES_KEPT = 50_000;
const seen = new Map<string, string>();

/** One spelling for a name, whatever its case, accents, punctuation, spacing and abbreviations. */
function nameKey(name: string | undefined): string {
  if (name === undefined) return '';
  let key = seen.get(name);
  if (key !== undefined) return key;
  key = '';
  let previous = '';
  for (const typed of name.split(/[\s,/-]+|(?<=\p{L}{2})\.(?=\p{L})/u)) {
    const word = foldText(typed);
    const standard = standardWords().get(word) ?? word.replace(/^(\d+)(?:st|nd|rd|th)$/, '$1');
    // "Twenty First" is 21, while "1 2" is not 12.
    if (TENS.test(previous) && numberWords().has(word)) key = key.slice(0, -1);
    else if (/^\d/.test(standard) && /\d$/.test(key)) key += '-';
    key += standard;
    previous = word;
  }
  key = key.replace(/^us(?:hwy|rte)(?=\d)/, 'us').replace(/^state(?:rte|rd)(?=\d)/, 'sr');
  if (seen.size >= NAMES_KEPT) seen.clear();
  seen.set(name, key);
  return key;
}

/** As `nameKey`, but `B` and `N` are letters, not words. */
function numberKey(id: string | undefined): string {
  if (id === undefined || /^\d+$/.test(id)) return id ?? '';
  const words = id.split(/[\s#]+/);
  if (words.every((word) => numberWords().has(foldText(word)))) return nameKey(id);
  return idKey(words.map((word) => standardUnits().get(foldText(word)) ?? word).join(' '));
}

function streetKey(parts: AddressParts): string {
  const { street, crossStreet, streetType } = parts;
  if (street === undefined && streetType === undefined) return nameKey(crossStreet);
  const name = nameKey(street);
  const type = nameKey(streetType);
  const key =
    nameKey(parts.preDirection) + (parts.streetTypeFirst ? type + name : name + type) + nameKey(parts.postDirection);
  return crossStreet === undefined ? key : [key, nameKey(crossStreet)].sort().join('&');
}

function areaKey({ region = '', postCode }: AddressParts): string {
  if (postCode === undefined) return findState(region)?.code ?? foldText(region);
  return /^\d{5}$/.test(postCode) ? postCode : foldText(postCode).replace(/^(\d{5})\d{4}$/, '$1');
}

/** The six fields that decide equality in the US and Canada: country, city, number, street, unit and post code. */
export function northAmericanKey(parts: AddressParts): string {
  const { region, poBox, route, unit, unitType } = parts;
  const country = parts.country ?? (region === undefined ? undefined : findState(region)?.country) ?? 'US';
  const bareUnit = unitType === undefined ? undefined : standardUnits().get(foldText(unitType))?.toLowerCase();
  const room = unit === undefined ? (bareUnit ?? '') : numberKey(unit);
  let street = streetKey(parts);
  if (route !== undefined) street += `/${foldText(standardRoute(route))}`;
  if (poBox !== undefined) street += `/${numberKey(poBox)}`;
  // With no street, whatever names the place stands in for one; with no post code, the region does.
  if (street === '')
    street = nameKey(parts.building) || nameKey(parts.recipient) + nameKey(parts.unparsed) + nameKey(parts.district);
  return `${country}|${nameKey(parts.city)}|${numberKey(parts.number)}|${street}|${room}|${areaKey(parts)}`;
}
