import type { AddressDoubt, PostalAddress } from '@zdir/address';
import type { Field } from '../columns/fields.js';
import type { Group } from '../columns/layout.js';
import { addAddress } from '../match/add-details.js';
import { fromPartsNote } from './address-parts.js';
import { type AddressCells, readAddress, readWholeAddress, sourceOf } from './read-address.js';
import { type Row, splitJoined } from './row.js';
import { countryShownBy, isCallingCode } from './row-country.js';

const REASONS: Readonly<Record<string, string>> = {
  'unparsed-words': 'some words of the address fit none of its parts',
  'street-uncertain': 'little shows which words of the address are the street',
  'city-uncertain': 'the city of the address could be read in another way',
  'region-unknown': 'the state or province of the address is not known',
  'post-code-unknown': 'the post code of the address is malformed or not in use',
  'post-code-mismatch': 'the post code of the address belongs to another state',
  'country-unknown': 'the address may be foreign, and nothing names its country',
  'country-uncertain': 'the country of the address was guessed',
};

function tellDoubts(row: Row, cells: AddressCells, address: PostalAddress): void {
  const { texts, lines } = cells;
  const hasStreet = lines.length > 0 || texts.address !== undefined;
  // Nobody is misled by a city that was given with no street.
  const isTold = (doubt: AddressDoubt): boolean => hasStreet || doubt !== 'street-uncertain';
  const reasons =
    address.doubts?.filter(isTold).map((doubt) => REASONS[doubt] ?? `the address is in doubt (${doubt})`) ?? [];
  if (reasons.length === 0) return;
  const typed = [texts.address ?? lines.join(', '), texts.cityLine, texts.city, texts.region, texts.postCode];
  row.doubt(sourceOf(cells), typed.filter(Boolean).join(', '), reasons.join('; '));
}

function add(row: Row, address: PostalAddress, label: string | undefined): void {
  row.country ??= countryShownBy(address);
  addAddress(row.contact, label ? address.with({ label }) : address);
}

function readOne(row: Row, cells: AddressCells): void {
  const { texts, group } = cells;
  // An exact note makes up for text that cannot be read, so that reading is only a trial.
  const exact = texts.addressParts && fromPartsNote(texts.addressParts, readAddress(row.trial(), cells));
  const address = exact || readAddress(row, cells);
  if (!address) return;
  if (!exact) tellDoubts(row, cells, address);
  add(row, address, texts.addressLabel?.replace(/^\* /, '') || group.label);
}

/** The values of each of a group's columns. Google joins those of several addresses in one cell. */
function valuesOf(row: Row, { at }: Group): [Field, string[]][] {
  const values: [Field, string[]][] = [];
  for (const [field, index] of Object.entries(at) as [Field, number][]) {
    // NA is Namibia.
    const cell = field === 'country' || field === 'addressLabel' ? row.text(index) : row.value(index);
    if (field === 'country' && isCallingCode(cell)) row.keep(index);
    else if (cell) values.push([field, field === 'addressParts' ? [cell] : splitJoined(cell)]);
  }
  return values;
}

export function readAddresses(row: Row, group: Group): void {
  const whole = group.isWhole ? row.value(group.at.address) : undefined;
  if (whole === '') return;
  if (whole !== undefined && !whole.includes(':::')) {
    const address = readWholeAddress(row, group.at.address as number, whole);
    if (address?.doubts) tellDoubts(row, { group, texts: { address: whole }, lines: [] }, address);
    if (address) add(row, address, group.label);
    return;
  }
  const columns = valuesOf(row, group);
  const lineCells = group.lines.map((index) => splitJoined(row.value(index)));
  const count = Math.max(0, ...columns.map(([, values]) => values.length), ...lineCells.map(({ length }) => length));
  for (let position = 0; position < count; position++) {
    const texts: { [F in Field]?: string } = {};
    for (const [field, values] of columns)
      texts[field] = (values[position] ?? (field === 'addressLabel' && values[0])) || undefined;
    readOne(row, { group, texts, lines: lineCells.flatMap((values) => values[position] || []) });
  }
}
