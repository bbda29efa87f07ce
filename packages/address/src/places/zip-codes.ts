// The table has a line for each three-digit prefix: the prefix, its usual state and its codes, with bars between. Commas
// separate the codes, which rise by one. Each is written as the count of unused codes before it, if there are any, then
// its city and other names with semicolons between, then `@` and its state if that is not the usual one. A code with no
// name is in the same place as the code before it.
import readTable from '../data/zip_code.unl';
import { lazy } from '../words/word-list.js';
import { placeKey } from './place-key.js';

/** The place that some ZIP codes serve. */
export interface ZipPlace {
  readonly region: string;
  readonly city: string;
  /** The keys of the city's name, and of any others that it has. */
  readonly key: string;
  readonly otherKeys: readonly string[] | undefined;
}

const PREFIX_LENGTH = 3;
const CODES_IN_PREFIX = 100;
const ZIP_LENGTH = 5;
const ZERO = 48;

const linesByPrefix = lazy(() => {
  const lines: (string | undefined)[] = new Array(10 ** PREFIX_LENGTH);
  for (const line of readTable().trimEnd().split('\n')) lines[Number(line.slice(0, PREFIX_LENGTH))] = line;
  return lines;
});

/** The place of each code, by its number. A prefix's codes are filled in when one is first asked for; null is not in use. */
const places = lazy(() => new Array<ZipPlace | null | undefined>(10 ** ZIP_LENGTH));

/**
 * The hash of each code's state and usual city, by its number. Most addresses need no more of their ZIP code than this, and
 * in a long list it is much quicker to reach than the place and its texts, which lie all over memory.
 */
const hashes = lazy(() => new Int32Array(10 ** ZIP_LENGTH));
const FNV_PRIME = 0x01000193;

/** Adds a key to a hash, last letter first, so that a name can be hashed word by word from its end. */
export function hashBackwards(key: string, hashAfter = 0): number {
  let hash = hashAfter;
  for (let i = key.length - 1; i >= 0; i--) hash = Math.imul(hash ^ key.charCodeAt(i), FNV_PRIME);
  return hash;
}

function readPlace(text: string, usualRegion: string): ZipPlace {
  if (!/[@;]/.test(text)) return { region: usualRegion, city: text, key: placeKey(text), otherKeys: undefined };
  const [list = '', region = usualRegion] = text.split('@');
  const [city = '', ...others] = list.split(';');
  return { region, city, key: placeKey(city), otherKeys: others.length > 0 ? others.map(placeKey) : undefined };
}

function readPrefix(prefix: number): void {
  const byNumber = places();
  let number = prefix * CODES_IN_PREFIX;
  byNumber.fill(null, number, number + CODES_IN_PREFIX);
  const [, region = '', entries] = linesByPrefix()[prefix]?.split('|') ?? [];
  let place: ZipPlace | null = null;
  for (const entry of entries?.split(',') ?? []) {
    const skipped = Number.parseInt(entry, 10) || 0;
    const name = skipped > 0 ? entry.slice(String(skipped).length) : entry;
    if (name !== '') place = readPlace(name, region);
    number += skipped;
    if (place) hashes()[number] = hashBackwards(place.key, hashBackwards(place.region.toLowerCase()));
    byNumber[number++] = place;
  }
}

function placeOf(number: number): ZipPlace | undefined {
  if (places()[number] === undefined) readPrefix(Math.floor(number / CODES_IN_PREFIX));
  return places()[number] ?? undefined;
}

/** Whether a `placeKey` is that of a name of the place's city. */
export const isCityOf = (place: ZipPlace, key: string): boolean =>
  place.key === key || (place.otherKeys?.includes(key) ?? false);

function numberOf(code: string | undefined): number | undefined {
  if (code?.length !== ZIP_LENGTH) return undefined;
  let number = 0;
  for (let i = 0; i < ZIP_LENGTH; i++) {
    const digit = code.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

/** The place of a ZIP code of five digits, if it is in use. */
export function findZipCode(code: string | undefined): ZipPlace | undefined {
  const number = numberOf(code);
  return number === undefined ? undefined : placeOf(number);
}

/** What `hashBackwards` gives for the keys of a ZIP code's usual city and its state's code, if the code is in use. */
export function hashOfZipCode(code: string): number | undefined {
  const number = numberOf(code);
  if (number === undefined) return undefined;
  const isInUse = hashes()[number] !== 0 || placeOf(number) !== undefined;
  return isInUse ? hashes()[number] : undefined;
}

/** The place of each ZIP code of a state. */
export function zipPlacesOf(region: string): ZipPlace[] {
  const found: ZipPlace[] = [];
  linesByPrefix().forEach((line, prefix) => {
    if (!line?.startsWith(region, PREFIX_LENGTH + 1) && !line?.includes(`@${region}`)) return;
    for (let ending = 0; ending < CODES_IN_PREFIX; ending++) {
      const place = placeOf(prefix * CODES_IN_PREFIX + ending);
      if (place?.region === region) found.push(place);
    }
  });
  return found;
}

/** The names of the cities that start with one of the letters A to Z, found without reading the other codes. */
export function zipCitiesStartingWith(letter: string): string[] {
  const initial = letter.toUpperCase();
  // The initial comes first in the pattern, so that the engine can skip to it.
  const name = new RegExp(`${initial}(?<=(?:[,;\\d]|[A-Z]\\|)${initial})[^,;@\\n]*`, 'g');
  return [...new Set(readTable().match(name))];
}
