import {
  type AddressColumns,
  type PostalAddress,
  parseAddress,
  parseAddressColumns,
  tryParseAddress,
} from '@zdir/address';
import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import type { Group } from '../columns/layout.js';
import type { Field } from '../columns/vocabulary.js';
import { fold } from '../fingerprint.js';
import { addAddress } from '../match/add-details.js';
import { fromPartsNote } from './address-parts.js';
import { type Row, splitJoined } from './row.js';

type Texts = { [F in Field]?: string };

/** The columns that may stand beside a whole address. */
const LOCALITY = ['city', 'region', 'postCode', 'country'] as const;
const PARTS = ['streetNumber', 'unit', 'poBox', 'cityLine', ...LOCALITY] as const;

const isComplete = (address: PostalAddress | undefined): address is PostalAddress =>
  Boolean(
    address?.city &&
      (address.region ?? address.postCode) &&
      !address.doubts?.includes('region-unknown') &&
      !address.doubts?.includes('street-uncertain'),
  );

/** A quick test that spares most street lines a parse of their own. */
const mayBeComplete = (text: string): boolean => /[,\n]|\s\d{5}\b|\s[A-Z]{2}$|\d[A-Z]\d$/.test(text);

/** Adds what the other columns know to a whole address. One that says something else is kept apart, and overwrites nothing. */
function completeWith(row: Row, { at }: Group, whole: PostalAddress, texts: Texts): PostalAddress {
  let address = whole;
  for (const field of PARTS) {
    const text = texts[field];
    if (!text) continue;
    const part = LOCALITY.find((name) => name === field) ?? (field === 'unit' ? field : undefined);
    const { city, region, postCode } = address;
    const alone =
      part &&
      ZError.attempt(() =>
        parseAddressColumns({ street: address.toStreetLines(), city, region, postCode, [part]: text }, row.settings),
      );
    const agrees =
      part === 'country'
        ? lookupCountry(text)?.code === address.country
        : part && alone && fold(alone[part]) === fold(address[part]);
    if (part && alone && address[part] === undefined && !alone.doubts) address = alone;
    // A state alone may well be another fact, such as the one that someone represents.
    else if (!agrees || (field === 'region' && !texts.city && !texts.postCode)) row.keep(at[field], text);
  }
  return address;
}

function readOne(row: Row, group: Group, texts: Texts, lines: string[]): PostalAddress | undefined {
  const { at } = group;
  const { address: formatted = '', streetNumber, unit, poBox, cityLine, city, region, postCode, country } = texts;
  const source = (
    formatted ? at.address : (group.lines[0] ?? at.city ?? at.postCode ?? at.cityLine ?? at.poBox)
  ) as number;
  // Beside a Street column, an Address column is the same address formatted. Else it is its first line, or the whole of it.
  const repeats = formatted && lines.length > 0 && fold(formatted).includes(fold(lines[0]));
  const street = formatted && !repeats ? [formatted, ...lines] : lines;
  if (streetNumber) street[0] = `${streetNumber} ${street[0] ?? ''}`;
  if (street.length === 0 && !(poBox || city || postCode || cityLine)) {
    for (const field of PARTS) row.keep(at[field], texts[field]);
    return undefined;
  }

  const text = [...street, ...(cityLine ? [unit ?? [], cityLine].flat() : [])].join('\n');
  const beside = cityLine ? { ...texts, streetNumber: '', unit: '', cityLine: '' } : { ...texts, streetNumber: '' };
  if (repeats && !city && !postCode)
    return row.attempt(source, formatted, (value) =>
      completeWith(row, group, parseAddress(value, row.settings), beside),
    );
  if (!PARTS.some((field) => beside[field]))
    return row.attempt(source, text, (value) => parseAddress(value, row.settings));
  const whole = mayBeComplete(text) ? tryParseAddress(text, row.settings) : undefined;
  if (isComplete(whole) && !(city && !whole.postCode && !fold(text).includes(fold(city))))
    return completeWith(row, group, whole, beside);

  const columns: AddressColumns = {
    street: cityLine ? text : street,
    unit: beside.unit,
    poBox,
    city,
    region,
    postCode,
    country,
  };
  const address = row.attempt(source, text || city || postCode || poBox || '', () =>
    parseAddressColumns(columns, row.settings),
  );
  if (!address) for (const field of PARTS) row.keep(at[field], texts[field]);
  if (repeats) {
    const known = fold(
      [...street, unit, poBox, city, region, postCode, country, address?.toString({ country: '' })].join(),
    );
    const isNew = (word: string): boolean => !known.includes(fold(word));
    if (formatted.split(/[\n,]/).some((line) => !lookupCountry(line) && line.split(' ').some(isNew)))
      row.keep(at.address, formatted);
  }
  return address;
}

export function readAddresses(row: Row, group: Group): void {
  const cells: [Field, string[]][] = [];
  for (const field in group.at) {
    // NA is Namibia.
    const cell =
      field === 'country' || field === 'addressLabel' ? row.text(group.at[field]) : row.value(group.at[field as Field]);
    if (cell) cells.push([field as Field, field === 'addressParts' ? [cell] : splitJoined(cell)]);
  }
  const lineCells = group.lines.map((index) => splitJoined(row.value(index)));
  const count = Math.max(0, ...cells.map(([, values]) => values.length), ...lineCells.map(({ length }) => length));
  for (let i = 0; i < count; i++) {
    const texts: Texts = {};
    for (const [field, values] of cells) texts[field] = values[i] ?? (field === 'addressLabel' ? values[0] : undefined);
    const lines = lineCells.map((values) => values[i] ?? '').filter(Boolean);
    // An exact note makes up for text that cannot be read, so that reading is only a trial.
    const trial = texts.addressParts ? row.trial() : undefined;
    const exact = trial && fromPartsNote(texts.addressParts as string, readOne(trial, group, texts, [...lines]));
    const address = exact ?? readOne(row, group, texts, lines);
    const label = texts.addressLabel?.replace(/^\* /, '') || group.label;
    if (address) addAddress(row.contact, label ? address.with({ label }) : address);
  }
}
