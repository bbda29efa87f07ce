import { PostalAddress, parseAddress, parseAddressColumns, tryParseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { foldText } from '@zdir/strings';
import type { Field } from '../columns/fields.js';
import type { Group } from '../columns/layout.js';
import type { Row } from './row.js';
import { countryIn } from './row-country.js';

type Texts = { readonly [F in Field]?: string | undefined };

/** The cells of one address. */
export interface AddressCells {
  readonly group: Group;
  readonly texts: Texts;
  readonly lines: readonly string[];
}

/** The columns that may add to a whole address. */
const ADDABLE = ['unit', 'city', 'region', 'postCode', 'country'] as const;
const PARTS = ['streetNumber', 'poBox', 'cityLine', 'district', ...ADDABLE] as const;
/** Where the house number stands before the street. */
const NUMBER_FIRST = new Set('US CA GB IE FR LU MC AU NZ ZA IN PK LK SG MY PH HK NG KE IL MA TN DZ VN TH'.split(' '));
/** Mailchimp puts two spaces between the parts of an address. */
const SPACED_PARTS = /^[^,\n]+ {2}[^,\n]+ {2}[^,\n]+$/;

const fold = (text = ''): string => foldText(text);

const isComplete = (address: PostalAddress | undefined): address is PostalAddress =>
  Boolean(
    address?.city &&
      (address.region ?? address.postCode) &&
      !address.doubts?.includes('region-unknown') &&
      !address.doubts?.includes('street-uncertain'),
  );

/** A quick test that spares most street lines a parse of their own. */
const mayBeComplete = (text: string): boolean => /[,\n]|\s\d{5}\b|\s[A-Z]{2}$|\d[A-Z]\d$/.test(text);

/** The column to blame for an address. */
export function sourceOf({ group: { at, lines }, texts }: AddressCells): number {
  return (
    texts.address ? at.address : (lines[0] ?? at.city ?? at.postCode ?? at.cityLine ?? at.poBox ?? at.address)
  ) as number;
}

function optionsFor(row: Row, texts?: Texts): { country: string | undefined } {
  const own = texts?.country === undefined ? undefined : countryIn(texts.country);
  return { country: own ?? row.namedCountry ?? row.settings.country };
}

/** Reads an address that stands in one cell. */
export function readWholeAddress(row: Row, index: number, typed: string): PostalAddress | undefined {
  const text = typed.includes('  ') && SPACED_PARTS.test(typed) ? typed.replace(/ {2,}/g, ', ') : typed;
  return row.attempt(index, typed, () => parseAddress(text, optionsFor(row)));
}

function keepParts(row: Row, { group, texts }: AddressCells): void {
  for (const field of PARTS) row.keep(group.at[field], texts[field] ?? '');
}

/** The address with a part from a column, if that can be read. */
function withPart(address: PostalAddress, part: (typeof ADDABLE)[number], text: string): PostalAddress | undefined {
  const { city, region, postCode, country } = address;
  const columns = { street: address.toStreetLines(), city, region, postCode, [part]: text };
  return ZError.attempt(() => parseAddressColumns(columns, { country }));
}

/** Adds what the other columns know to a whole address. One that says something else is kept apart, and overwrites nothing. */
function completeWith(row: Row, { group, texts }: AddressCells, whole: PostalAddress): PostalAddress {
  let address = whole;
  for (const field of PARTS) {
    const text = texts[field];
    if (!text) continue;
    const part = ADDABLE.find((name) => name === field);
    const added = part && withPart(address, part, text);
    if (part && added && address[part] === undefined && !added.doubts) {
      address = added;
      continue;
    }
    const agrees =
      part === 'country'
        ? countryIn(text) === address.country
        : part && added && fold(added[part]) === fold(address[part]);
    // A state alone may well be another fact, such as the one that someone represents.
    if (!agrees || (field === 'region' && !texts.city && !texts.postCode)) row.keep(group.at[field], text);
  }
  return address;
}

function withHouseNumber(row: Row, { group, texts }: AddressCells, street = ''): string {
  const { country } = optionsFor(row, texts);
  const standsFirst = (group.at.streetNumber as number) < (group.lines[0] ?? group.at.address ?? 0);
  const isFirst = country === undefined ? standsFirst : NUMBER_FIRST.has(lookupCountry(country)?.code ?? '');
  return (isFirst ? `${texts.streetNumber} ${street}` : `${street} ${texts.streetNumber}`).trim();
}

/** In `12 Beacon St, Boston` beside a post code, the last part is the city. */
function withCityInStreet(
  text: string,
  { region, postCode }: Texts,
  options: { country: string | undefined },
): PostalAddress | undefined {
  if (!/[,\n]/.test(text) || !(region ?? postCode)) return undefined;
  const [, street = '', city = ''] = /^(.*)[,\n]\s*([^\d,\n]+)$/s.exec(text) ?? [];
  const whole = city
    ? tryParseAddress(`${text}, ${region ?? ''} ${postCode?.replace(/\.0$/, '') ?? ''}`, options)
    : undefined;
  if (fold(whole?.city) !== fold(city) || !city) return undefined;
  return ZError.attempt(() => parseAddressColumns({ street, city, region, postCode }, options));
}

/** Reads the street columns as the whole address, if they hold it. */
function readAsWhole(row: Row, cells: AddressCells, text: string): PostalAddress | undefined {
  const { texts } = cells;
  const options = optionsFor(row, texts);
  const whole = mayBeComplete(text) ? tryParseAddress(text, options) : undefined;
  const lacksCity = texts.city && !whole?.postCode && !fold(text).includes(fold(texts.city));
  if (isComplete(whole) && !lacksCity) return completeWith(row, cells, whole);
  const withCity = texts.city ? undefined : withCityInStreet(text, texts, options);
  return withCity && completeWith(row, { ...cells, texts: { ...texts, region: '', postCode: '' } }, withCity);
}

function readFromColumns(row: Row, cells: AddressCells, street: readonly string[]): PostalAddress | undefined {
  const { unit, poBox, district, city, region, postCode, country } = cells.texts;
  const columns = { street, unit, poBox, city, region, postCode, country };
  const typed = street.join('\n') || city || postCode || poBox || '';
  const address = row.attempt(sourceOf(cells), typed, () => parseAddressColumns(columns, optionsFor(row, cells.texts)));
  if (!address) keepParts(row, cells);
  if (!address || !district) return address;
  return PostalAddress.of({ ...address.toJSON(), district, lines: address.lines && [...address.lines, district] });
}

/** Keeps a formatted address that has words which the other columns lack. */
function keepIfMore(row: Row, { group, texts, lines }: AddressCells, address: PostalAddress | undefined): void {
  const known = fold([...lines, ...PARTS.map((part) => texts[part]), address?.toString({ country: '' })].join());
  const hasNewWord = (line: string): boolean => line.split(' ').some((word) => !known.includes(fold(word)));
  const formatted = texts.address ?? '';
  if (formatted.split(/[\n,]/).some((line) => !lookupCountry(line) && hasNewWord(line)))
    row.keep(group.at.address, formatted);
}

/** Reads one address from its columns. What does not become a part of it is kept in `extra`. */
export function readAddress(row: Row, cells: AddressCells): PostalAddress | undefined {
  const { texts, lines } = cells;
  const { address: formatted, unit, poBox, cityLine, city, postCode } = texts;
  // Beside a Street column, an Address column is the same address formatted. Else it is its first line, or the whole of it.
  const isRepeated =
    formatted !== undefined &&
    fold(formatted).includes(fold(lines[0] ?? city) || '|') &&
    (lines.length > 0 || /formatted/i.test(row.header(sourceOf(cells))));
  const street = formatted && !isRepeated ? [formatted, ...lines] : [...lines];
  if (texts.streetNumber) street[0] = withHouseNumber(row, cells, street[0]);
  if (street.length === 0 && !(poBox ?? city ?? postCode ?? cityLine)) {
    keepParts(row, cells);
    return undefined;
  }

  const text = (cityLine ? [...street, unit, cityLine].filter(Boolean) : street).join('\n');
  const rest = {
    ...cells,
    texts: { ...texts, streetNumber: undefined, cityLine: undefined, unit: cityLine ? undefined : unit },
  };
  if (isRepeated && !city && !postCode) {
    return row.attempt(sourceOf(cells), formatted, () =>
      completeWith(row, rest, parseAddress(formatted, optionsFor(row, texts))),
    );
  }
  if (!PARTS.some((field) => rest.texts[field])) return readWholeAddress(row, sourceOf(cells), text);
  const address = readAsWhole(row, rest, text) ?? readFromColumns(row, rest, cityLine ? [text] : street);
  if (isRepeated) keepIfMore(row, cells, address);
  return address;
}
