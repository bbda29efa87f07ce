import { findRegion } from './parse/gazetteer.js';
import type { AddressParts } from './parts.js';
import { streetLines } from './print/lines.js';
import { standardRoute } from './print/standardize.js';
import { numberWords, standardDirections, standardTypes, standardUnits } from './words/lexicon.js';
import { fold, lazy, spellings } from './words/word-list.js';

const standardWords = lazy(
  () =>
    new Map([
      ...standardTypes(),
      ...standardDirections(),
      ...[...numberWords()].map(([word, value]) => [word, String(value)] as const),
      ...spellings('ST/SAINT STE/SAINTE CO/COUNTY/CNTY I/INTERSTATE/IH JR/JUNIOR TWP/TOWNSHIP BLDG/BUILDING W/O'),
      ['CR', 'CO RD'],
      ['AND', ''],
    ]),
);

const TENS = /^(?:TWENTY|THIRTY|FORTY|FIFTY|SIXTY|SEVENTY|EIGHTY|NINETY)$/;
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
    const word = fold(typed);
    const standard = standardWords().get(word) ?? word.replace(/^(\d+)(?:ST|ND|RD|TH)$/, '$1');
    // "Twenty First" is 21, while "1 2" is not 12.
    if (TENS.test(previous) && numberWords().has(word)) key = key.slice(0, -1);
    else if (/^\d/.test(standard) && /\d$/.test(key)) key += '-';
    key += standard.replace(' ', '');
    previous = word;
  }
  key = key.replace(/^US(?:HWY|RTE)(?=\d)/, 'US').replace(/^STATE(?:RTE|RD)(?=\d)/, 'SR');
  if (seen.size >= NAMES_KEPT) seen.clear();
  seen.set(name, key);
  return key;
}

/** As `nameKey`, but `B` and `N` are letters, not words. */
function idKey(id: string | undefined): string {
  if (id === undefined || /^\d+$/.test(id)) return id ?? '';
  const words = id.split(/[\s#]+/).map(fold);
  if (words.every((word) => numberWords().has(word))) return nameKey(id);
  const text = id
    .split(/[\s#]+/)
    .map((word) => standardUnits().get(fold(word)) ?? word)
    .join(' ');
  return text
    .split(/(?<=\d)[^\p{L}\d]+(?=\d)/u)
    .map(fold)
    .join('-');
}

function streetKey(parts: AddressParts): string {
  const { street, crossStreet, streetType } = parts;
  if (street === undefined && streetType === undefined) return nameKey(crossStreet);
  const [name, type] = [nameKey(street), nameKey(streetType)];
  const key =
    nameKey(parts.preDirection) + (parts.streetTypeFirst ? type + name : name + type) + nameKey(parts.postDirection);
  return crossStreet === undefined ? key : [key, nameKey(crossStreet)].sort().join('&');
}

/** The six fields that decide equality: country, city, number, street, unit and post code. */
export function compareKey(parts: AddressParts): string {
  const { region, postCode, poBox, route, lines, unit, unitType } = parts;
  const country = parts.country ?? (region === undefined ? undefined : findRegion(region)?.country) ?? 'US';
  const room = unit === undefined ? (standardUnits().get(fold(unitType ?? '')) ?? '') : idKey(unit);
  if (lines !== undefined || (country !== 'US' && country !== 'CA')) {
    // Abroad, where the street ends and the city starts is not known.
    const words = [...streetLines({ ...parts, recipient: undefined }), parts.city, region];
    return `${parts.country ?? ''}|${nameKey(words.join(' '))}|${fold(postCode ?? '')}`;
  }
  let street = streetKey(parts);
  if (route !== undefined) street += `/${fold(standardRoute(route))}`;
  if (poBox !== undefined) street += `/${idKey(poBox)}`;
  // With no street, whatever names the place stands in for one; with no post code, the region does.
  if (street === '') street = nameKey(parts.building) || nameKey(parts.recipient) + nameKey(parts.unparsed);
  const area =
    postCode === undefined
      ? (findRegion(region ?? '')?.code ?? fold(region ?? ''))
      : fold(postCode).replace(/^(\d{5})\d{4}$/, '$1');
  return `${country}|${nameKey(parts.city)}|${idKey(parts.number)}|${street}|${room}|${area}`;
}
