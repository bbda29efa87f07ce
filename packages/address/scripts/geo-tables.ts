// Compact copies of what the parser needs from @zdir/geo. They keep `@zdir/address/us` small, and the first address quick.
import { listPostCodes, type PostCode } from '@zdir/geo';
import { listLandmarkCodes } from '@zdir/geo/landmark-code';
import { listStates, type State } from '@zdir/geo/state';
import { placeKey } from '../src/places/place-key.js';

const PREFIX_LENGTH = 3;

/** The line of the codes that share their first three digits. src/places/zip-codes.ts describes the format. */
function prefixLine(prefix: string, codes: readonly PostCode[]): string {
  const count = (region: string): number => codes.filter((row) => row.region === region).length;
  const [usualRegion] = [...new Set(codes.map((row) => row.region))].sort((a, b) => count(b) - count(a));
  let previousEnding = -1;
  let previousName = '';
  const entries = codes.map(({ code, city, aliases, region }) => {
    const ending = Number(code.slice(PREFIX_LENGTH));
    const skipped = ending - previousEnding - 1;
    const name = [city, ...aliases].join(';') + (region === usualRegion ? '' : `@${region}`);
    if (/^\d|[,|]/.test(name)) throw new Error(`Cannot write the city ${name}`);
    const entry = `${skipped || ''}${name === previousName ? '' : name}`;
    previousEnding = ending;
    previousName = name;
    return entry;
  });
  return `${prefix}|${usualRegion}|${entries.join(',')}`;
}

function zipCodeLines(): string[] {
  const byPrefix = new Map<string, PostCode[]>();
  for (const row of listPostCodes().toSorted((a, b) => Number(a.code) - Number(b.code))) {
    const prefix = row.code.slice(0, PREFIX_LENGTH);
    byPrefix.set(prefix, [...(byPrefix.get(prefix) ?? []), row]);
  }
  return [...byPrefix].map(([prefix, codes]) => prefixLine(prefix, codes));
}

/** Tabs separate the fields, because a pattern holds bars. */
function regionLines(): string[] {
  const states = [...listStates({ country: 'CA' }), ...listStates({ country: 'US' })];
  return states.map(({ country, code, name, aliases, postCodePattern }) =>
    [country, code, postCodePattern ?? '', name, ...aliases].join('\t'),
  );
}

/** Words that say what kind of region it is, and which people leave out. */
const KIND_OF_REGION = / (?:Prefecture|Province|Region|State|Department|Governorate|\(.*\))$/;

function worldRegion({ code, name, aliases, postCodePattern }: State): string {
  if (postCodePattern?.includes('=')) throw new Error(`Cannot write the post codes of ${name}`);
  const codes = /^[A-Z]{2,}$/.test(code) ? [code] : [];
  const keys = new Set([name, name.replace(KIND_OF_REGION, ''), ...aliases, ...codes].map(placeKey));
  return [...keys].join(' ') + (postCodePattern ? `=${postCodePattern}` : '');
}

/** src/places/world-regions.ts describes the format. */
function worldRegionLines(): string[] {
  const countries = new Set(listStates().map(({ country }) => country));
  return [...countries].map((country) => [country, ...listStates({ country }).map(worldRegion)].join('\t'));
}

export function makeGeoTables(): Record<string, string[]> {
  return {
    zip_code: zipCodeLines(),
    region: regionLines(),
    world_region: worldRegionLines(),
    landmark_code: listLandmarkCodes().map(({ fullCode }) => fullCode),
  };
}
