import { lookupCountry } from '@zdir/geo/country';
import { foldText, foldWords } from '@zdir/strings';
import type { Profile } from '../countries/profile.js';
import type { AddressParts } from '../parts.js';
import { placeKeyOfWord } from '../places/place-key.js';
import { present, streetName } from '../print/street-parts.js';
import type { Trait } from '../tokens/traits.js';
import { numberWords } from '../words/number-words.js';
import { lazyByKey, spellingsOf, standardSpellings, wordSet } from '../words/word-list.js';
import { idKey } from './id-key.js';

const SPELT_TRAITS: readonly Trait[] = [
  'districtStart',
  'building',
  'bareUnit',
  'unit',
  'direction',
  'scenicType',
  'otherType',
  'leadingType',
  'plainType',
];

const listOf = ({ rules }: Profile, trait: Trait): string =>
  rules.words.map(({ lists }) => lists?.[trait] ?? '').join(' ');
const keysOf = (list: string): Set<string> => new Set(spellingsOf(list).map(foldText));

const wordsOf = lazyByKey((profile: Profile) => {
  const lists = profile.rules.words.flatMap(({ lists }) => SPELT_TRAITS.map((trait) => lists?.[trait] ?? ''));
  const standards = [...standardSpellings(lists.join(' '))].map(
    ([word, standard]) => [word, foldText(standard)] as const,
  );
  return {
    standards: new Map(standards),
    links: keysOf(listOf(profile, 'link')),
    leadingTypes: keysOf(listOf(profile, 'leadingType')),
    usesUmlauts: listOf(profile, 'plainType').includes('Straße'),
  };
});

/** Types that are written as one word with the name, in full or short. */
const JOINED_TYPES: readonly (readonly [RegExp, string])[] = [
  [/(?:strasse|straat|str)$/, 'str'],
  [/(?<=..)(?:platz|plein|pl)$/, 'pl'],
  [/(?<=..)(?:laan|ln)$/, 'ln'],
];

function wordKey(word: string, { standards, usesUmlauts }: ReturnType<typeof wordsOf>): string {
  const short = placeKeyOfWord(word);
  const standard = standards.get(word) ?? standards.get(short) ?? short;
  const number = numberWords().get(word) ?? /^(\d+)(?:st|nd|rd|th)$/.exec(word)?.[1];
  if (number !== undefined || /^\d/.test(word)) return `${number ?? word}-`;
  return usesUmlauts ? standard.replace(/([aou])e/g, '$1') : standard;
}

/** One spelling for a name, whatever its case, accents, punctuation, spacing and abbreviations. */
function nameKey(name: string | undefined, profile: Profile): string {
  const known = wordsOf(profile);
  const words = foldWords(name ?? '');
  // "Calle de Alcalá" is "Calle Alcalá".
  if (known.leadingTypes.has(words[0] ?? '') && words.length > 2 && known.links.has(words[1] ?? '')) words.splice(1, 1);
  const key = words.map((word) => wordKey(word, known)).join('');
  return JOINED_TYPES.reduce((text, [type, short]) => text.replace(type, short), key);
}

const roomLabels = wordSet(`
  Flat Apartment Unit Suite Room Wohnung Top Tür Appartement Bus Boîte Apartamento Departamento Interior Piso Interno Appartamento`);

/** A unit's first label does not count, so `Flat 2` is `Apt 2`. That of a block or staircase does. */
function unitKey({ unitType = '', unit, floor, buildingNumber }: AddressParts, profile: Profile): string {
  const known = wordsOf(profile);
  const label = known.standards.get(foldText(unitType)) ?? foldText(unitType);
  const isRoom = unit !== undefined && roomLabels().has(label);
  const words = foldWords(unit?.replace(/[ºª°]/g, ' ') ?? '').map((word) => known.standards.get(word) ?? word);
  const name = idKey(words.join(' '));
  return present([
    isRoom ? undefined : label,
    name,
    floor && `fl${nameKey(floor, profile)}`,
    buildingNumber && `bl${idKey(buildingNumber)}`,
  ]).join('/');
}

/** Beside a post code, a city needs no second name, postal district or bracket to tell it from others. */
const plainCity = (city: string): string => city.replace(/\s*(?:\(|\/| - |,| \d).*|\s\p{L}{1,2}$/u, '');

/** The letters of the country in `D-10117` and `MD3600` do not count. */
function postCodeKey(postCode: string, country: string): string {
  const hasOwnLetters = postCode.toUpperCase().startsWith(country) && /^[A-Z]{2}\d{4}/i.test(postCode);
  return foldText(hasOwnLetters ? postCode.slice(country.length) : postCode.replace(/^[A-Z]{1,2}-/i, ''));
}

const BRITISH_ISLANDS = ['GG', 'IM', 'JE'];

/** The city of a city state is often left out, so it does not count. */
function cityKey({ city = '', postCode, country }: AddressParts, profile: Profile): string {
  if (country !== undefined && foldText(city) === foldText(lookupCountry(country)?.name ?? '')) return '';
  return nameKey(postCode === undefined ? city : plainCity(city), profile);
}

const withDigits = (name: string | undefined): string | undefined =>
  name !== undefined && /\d/.test(name) ? name : undefined;

/** The names that tell apart two addresses with the same street. With a house number, those with no digits do not, but
 * for the building of a flat. */
function otherNames({
  number,
  street,
  unit,
  poBox,
  postCode,
  recipient,
  building,
  district,
  unparsed,
}: AddressParts): string[] {
  const isNumbered = (withDigits(number) !== undefined && street !== undefined) || poBox !== undefined;
  if (!isNumbered) return present([recipient, building, district, unparsed]);
  return present([
    withDigits(recipient),
    unit === undefined ? withDigits(building) : building,
    postCode === undefined ? district : withDigits(district),
    unparsed,
  ]);
}

/** With no house number, little shows which name is the street's, so the names count in any order. */
function namesKey(parts: AddressParts, profile: Profile): string {
  const others = otherNames(parts).flatMap((name) => name.split(', '));
  const keys = present([streetName(parts), ...others]).map((name) => nameKey(name, profile));
  return (parts.number === undefined ? keys.sort() : keys).join('/');
}

/** The fields that decide equality outside North America. */
export function worldKey(parts: AddressParts, profile: Profile): string {
  const { country = '', region, postCode, number, poBox, route } = parts;
  const delivery = present([route?.replace(/\bc[eé]dex\b.*/i, ''), poBox?.replaceAll(' ', '')]).map(idKey);
  const fields = [
    // The islands share Britain's post codes, by which release 1.0.0 took them for a part of it.
    postCode !== undefined && BRITISH_ISLANDS.includes(country) ? 'GB' : country,
    cityKey(parts, profile),
    idKey(number?.replace(/丁目?|番地?|の/g, '-').replace(/[-号]+$/, '')),
    [namesKey(parts, profile), ...present(delivery)].join('/'),
    unitKey(parts, profile),
    postCode === undefined ? nameKey(region, profile) : postCodeKey(postCode, country),
  ];
  return fields.join('|');
}
