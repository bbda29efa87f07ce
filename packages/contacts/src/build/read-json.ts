import { PostalAddress } from '@zdir/address';
import { PhoneNumber } from '@zdir/people';
import type { Field } from '../columns/fields.js';
import { layoutOf } from '../columns/layout.js';
import type { Column } from '../columns/recognize-column.js';
import { addAddress, addPhone } from '../match/add-details.js';
import { cleanText } from '../read/clean-cell.js';
import { buildContact } from './build-contact.js';
import { recaseContact } from './recase.js';
import { type ReadSettings, Row } from './row.js';

const SINGLE = ['name', 'organization', 'birthDate', 'birthPlace', 'sex', 'socialSecurityNumber'];
const NAME_PARTS = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'];
const LISTS: Readonly<Record<string, Field>> = { phones: 'phone', emails: 'email', addresses: 'address' };

/** No database takes a NUL or half a surrogate pair. */
const UNSTORABLE = /[\0\p{Cs}]/gu;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const textOf = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

function parseLine(json: string): Record<string, unknown> | undefined {
  try {
    const value: unknown = /\\u/.test(json)
      ? JSON.parse(json, (_, item) => (typeof item === 'string' ? item.replace(UNSTORABLE, '') : item))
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

/** The values of a line, as a row's cells. */
class JsonCells {
  readonly columns: Column[] = [];
  readonly cells: string[] = [];
  /** Phones and addresses that are given by their parts, and need no parsing. Their cells are empty. */
  readonly exact: [index: number, value: Record<string, unknown>][] = [];

  addKey(key: string, value: unknown): void {
    if ((key === 'name' || key === 'extra') && isObject(value)) {
      for (const [part, text] of Object.entries(value)) {
        this.#add(part, key === 'name' && NAME_PARTS.includes(part) ? (part as Field) : 'extra', text);
      }
    } else if (Object.hasOwn(LISTS, key)) for (const item of [value].flat()) this.#add(key, LISTS[key] as Field, item);
    else this.#add(key, SINGLE.includes(key) && typeof value !== 'object' ? (key as Field) : 'extra', value);
  }

  #add(header: string, field: Field, value: unknown): void {
    if (value === null || value === undefined) return;
    const index = this.cells.length;
    const isExact = isObject(value) && (field === 'address' || (field === 'phone' && 'nationalNumber' in value));
    this.columns.push({
      header: header.replace(UNSTORABLE, ''),
      field: isExact ? 'extra' : field,
      number: String(index),
    });
    if (isExact) this.exact.push([index, value]);
    this.cells.push(isExact ? '' : cellOf(field, value));
  }
}

function cellOf(field: Field, value: unknown): string {
  if (field === 'extra') return textOf(value);
  if (field !== 'phone' || !isObject(value) || !value.e164) return cleanText(textOf(value));
  return cleanText(value.extension ? `${value.e164} x${value.extension}` : String(value.e164));
}

/** Reads a line of our JSONL. Text where an object is expected is parsed as a cell would be, and unknown keys go to `extra`. */
export function readJson(json: string, settings: ReadSettings): Row {
  const object = parseLine(json);
  const line = new JsonCells();
  for (const [key, value] of Object.entries(withoutOwnId(object ?? {}))) line.addKey(key, value);
  const layout = layoutOf(object ? line.columns : [{ header: 'line', field: 'extra' }]);
  const row = buildContact(new Row(layout, line.cells, settings));
  if (!object) row.refuse(0, cleanText(json), 'it is no JSON object');
  for (const [index, value] of line.exact) {
    row.attempt(index, textOf(value), () =>
      row.header(index) === 'phones'
        ? addPhone(row.contact, PhoneNumber.of(value as never))
        : addAddress(row.contact, PostalAddress.of(value)),
    );
  }
  if (settings.recase) recaseContact(row.contact);
  return row;
}
