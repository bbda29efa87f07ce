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
  /** The keys of the city's names. */
  readonly keys: readonly string[];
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

type Prefix = readonly (ZipPlace | undefined)[];
const prefixes = lazy(() => new Array<Prefix | undefined>(10 ** PREFIX_LENGTH).fill(undefined));

function readPlace(text: string, usualRegion: string): ZipPlace {
  const [list = '', region = usualRegion] = text.split('@');
  const names = list.split(';');
  return { region, city: names[0] as string, keys: names.map(placeKey) };
}

function readPrefix(line: string): Prefix {
  const [, region = '', entries = ''] = line.split('|');
  const places = new Array<ZipPlace | undefined>(CODES_IN_PREFIX).fill(undefined);
  let ending = 0;
  let place: ZipPlace | undefined;
  for (const entry of entries.split(',')) {
    const skipped = Number.parseInt(entry, 10) || 0;
    const name = skipped > 0 ? entry.slice(String(skipped).length) : entry;
    if (name !== '') place = readPlace(name, region);
    ending += skipped;
    places[ending++] = place;
  }
  return places;
}

function prefixAt(number: number): Prefix {
  const line = linesByPrefix()[number];
  const prefix = prefixes()[number] ?? (line === undefined ? [] : readPrefix(line));
  prefixes()[number] = prefix;
  return prefix;
}

/** The place of a ZIP code of five digits, if it is in use. */
export function findZipCode(code: string | undefined): ZipPlace | undefined {
  if (code?.length !== ZIP_LENGTH) return undefined;
  let number = 0;
  for (let i = 0; i < ZIP_LENGTH; i++) {
    const digit = code.charCodeAt(i) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return prefixAt(Math.floor(number / CODES_IN_PREFIX))[number % CODES_IN_PREFIX];
}

/** The place of each ZIP code of a state. */
export function zipPlacesOf(region: string): ZipPlace[] {
  const places: ZipPlace[] = [];
  linesByPrefix().forEach((line, number) => {
    if (!line?.startsWith(region, PREFIX_LENGTH + 1) && !line?.includes(`@${region}`)) return;
    for (const place of prefixAt(number)) if (place?.region === region) places.push(place);
  });
  return places;
}
