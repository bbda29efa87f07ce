import { ZError } from '@zdir/core';
import { scrub } from '../connection/driver-error.js';
import type { Batch } from '../engines/engine.js';
import { type Encoder, encoderFor } from '../values/encode.js';
import { type NewRow, Refusal, type Value } from '../values/value.js';
import { type Column, isRequired, type Table } from './table.js';

/** The values of some rows, by column. A column that no row has a value for is absent. */
export type Vectors = Map<string, (Value | undefined)[]>;

interface Slot {
  readonly name: string;
  readonly column: Column;
  readonly encode: Encoder;
  /** NULL must be sent, since leaving the column out would mean its default. */
  readonly sendsNull: boolean;
  values: (Value | undefined)[] | undefined;
}

const slotsByTable = new WeakMap<Table['columns'], Map<string, Slot>>();

function slotsOf({ columns }: Table): Map<string, Slot> {
  let slots = slotsByTable.get(columns);
  if (!slots) {
    slots = new Map();
    for (const [name, column] of Object.entries(columns)) {
      const sendsNull = column.default !== undefined || column.hasDefault === true;
      slots.set(name, { name, column, encode: encoderFor(column), sendsNull, values: undefined });
    }
    slotsByTable.set(columns, slots);
  }
  return slots;
}

function fillSlots(table: Table, rows: readonly NewRow[], offset: number): void {
  const slots = slotsOf(table);
  let index = 0;
  let name = '';
  try {
    for (; index < rows.length; index++) {
      const row = rows[index];
      if (typeof row !== 'object' || row === null) throw new Refusal('a row must be an object');
      for (name in row) {
        const value = row[name];
        if (value === undefined) continue;
        const slot = slots.get(name);
        if (!slot) throw new Refusal('the table has no such column');
        if (value === null && !slot.sendsNull) continue;
        slot.values ??= new Array(rows.length);
        slot.values[index] = value === null ? null : slot.encode(value);
      }
      name = '';
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const place = `row ${offset + index + 1}${name && `, column ${ZError.quote(name)}`}`;
    throw new ZError('INVALID_VALUE', `Cannot store in ${ZError.quote(table.name)}: ${place}: ${scrub(error.message)}`);
  }
}

/** Checks and converts rows. `offset` is the number of rows before these, for messages. */
export function encodeRows(table: Table, rows: readonly NewRow[], offset = 0): Vectors {
  const slots = slotsOf(table);
  for (const slot of slots.values()) slot.values = undefined;
  fillSlots(table, rows, offset);

  const vectors: Vectors = new Map();
  for (const slot of slots.values()) {
    const { column, encode } = slot;
    const fallback = column.default ?? undefined;
    const values = slot.values ?? (fallback === undefined ? undefined : new Array(rows.length));
    slot.values = undefined;
    if (!values) continue;
    if (fallback !== undefined) {
      const stored = encode(fallback);
      for (let i = 0; i < values.length; i++) if (values[i] === undefined) values[i] = stored;
    }
    vectors.set(slot.name, values);
  }
  return vectors;
}

/** SQLite would number a row whose key is NULL, where the other engines refuse it. */
function checkKeys(table: Table, vectors: Vectors, count: number): void {
  for (const [name, column] of Object.entries(table.columns)) {
    if (!column.primaryKey || column.hasDefault || !isRequired(column)) continue;
    const values = vectors.get(name);
    if (count === 0 || (values && !values.includes(undefined) && !values.includes(null))) continue;
    const reason = `a row has no value for the key ${ZError.quote(name)}`;
    throw new ZError('CONSTRAINT_VIOLATED', `Cannot store in ${ZError.quote(table.name)}: ${reason}`);
  }
}

/** One batch, unless only some rows leave a column to the database's own default: then one for each run of like rows. */
export function toBatches(table: Table, vectors: Vectors, count: number): Batch[] {
  checkKeys(table, vectors, count);
  const columns = [...vectors].map(([name, values]) => ({ name, values }));
  const optional = columns.filter(({ name }) => table.columns[name]?.hasDefault);
  const batches: Batch[] = [];
  for (let start = 0, end = 0; start < count; start = end) {
    const isLike = (row: number): boolean =>
      optional.every(({ values }) => (values[row] === undefined) === (values[start] === undefined));
    for (end = optional.length > 0 ? start + 1 : count; end < count && isLike(end); ) end++;
    const sent = columns
      .filter((column) => column.values[start] !== undefined || !optional.includes(column))
      .map(({ name, values }) => ({ name, values: end - start === count ? values : values.slice(start, end) }));
    // An INSERT needs at least one column.
    if (sent.length === 0) {
      const names = Object.keys(table.columns);
      sent.push({ name: names.find((name) => !table.columns[name]?.hasDefault) ?? (names[0] as string), values: [] });
    }
    batches.push({ table, count: end - start, columns: sent });
  }
  return batches;
}
