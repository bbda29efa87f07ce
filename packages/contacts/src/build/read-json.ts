import { PostalAddress } from '@zdir/address';
import { PhoneNumber } from '@zdir/people';
import { layoutOf } from '../columns/layout.js';
import type { Column } from '../columns/recognize-column.js';
import type { Field } from '../columns/fields.js';
import { addAddress, addPhone } from '../match/add-details.js';
import { cleanText } from '../read/clean-cell.js';
import { buildContact } from './build-contact.js';
import { type ReadSettings, Row } from './row.js';

const SINGLE = ['name', 'organization', 'birthDate', 'birthPlace', 'sex', 'socialSecurityNumber'];
const NAME_PARTS = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'];
const LISTS: Readonly<Record<string, Field>> = { phones: 'phone', emails: 'email', addresses: 'address' };

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function parseLine(json: string): Record<string, unknown> | undefined {
  try {
    // No database takes a NUL or half a surrogate pair.
    const value: unknown = /\\u/.test(json)
      ? JSON.parse(json, (_, item) => (typeof item === 'string' ? item.replace(/[\0\p{Cs}]/gu, '') : item))
      : JSON.parse(json);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The id in an export belongs to the database that it came from. Another program's id is a value like any other. */
function withoutOwnId(object: Record<string, unknown>): Record<string, unknown> {
  const { id, ...values } = object;
  return Number.isInteger(id) && isObject(object.name) && isObject(object.extra) ? values : object;
}

/** Reads a line of our JSONL. Text where an object is expected is parsed as a cell would be, and unknown keys go to `extra`. */
export function readJson(json: string, settings: ReadSettings): Row {
  const columns: Column[] = [];
  const cells: string[] = [];
  const exact: [index: number, value: Record<string, unknown>][] = [];
  const add = (header: string, field: Field, value: unknown): void => {
    if (value === null || value === undefined) return;
    const isExact = isObject(value) && (field === 'address' || (field === 'phone' && 'nationalNumber' in value));
    if (isExact) exact.push([cells.length, value]);
    const text =
      field === 'phone' && isObject(value) && value.e164
        ? `${value.e164}${value.extension ? ` x${value.extension}` : ''}`
        : textOf(value);
    columns.push({
      header: header.replace(/[\0\p{Cs}]/gu, ''),
      field: isExact ? 'extra' : field,
      number: String(cells.length),
    });
    if (isExact) cells.push('');
    else cells.push(field === 'extra' ? text : cleanText(text));
  };
  const object = parseLine(json);
  for (const [key, value] of Object.entries(withoutOwnId(object ?? {}))) {
    if ((key === 'name' || key === 'extra') && isObject(value)) {
      for (const [part, text] of Object.entries(value))
        add(part, key === 'name' && NAME_PARTS.includes(part) ? (part as Field) : 'extra', text);
    } else if (Object.hasOwn(LISTS, key)) for (const item of [value].flat()) add(key, LISTS[key] as Field, item);
    else add(key, SINGLE.includes(key) && typeof value !== 'object' ? (key as Field) : 'extra', value);
  }

  const row = buildContact(new Row(layoutOf(object ? columns : [{ header: 'line', field: 'extra' }]), cells, settings));
  if (!object) row.refuse(0, cleanText(json), 'it is no JSON object');
  for (const [index, value] of exact) {
    row.attempt(index, textOf(value), () =>
      row.header(index) === 'phones'
        ? addPhone(row.contact, PhoneNumber.of(value as never))
        : addAddress(row.contact, PostalAddress.of(value)),
    );
  }
  return row;
}
