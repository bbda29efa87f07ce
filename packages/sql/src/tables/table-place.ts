import type { Dialect } from '../dialects/dialect.js';
import type { Table } from './table.js';

/** Where a table is. With a `schema`, its name is that, a dot, and the name that it has there. */
export interface TablePlace {
  readonly name: string;
  readonly schema?: string | undefined;
}

export type PlacedTable = Table & TablePlace;

export const localName = ({ name, schema }: TablePlace): string =>
  schema === undefined ? name : name.slice(schema.length + 1);

export function quoteTable(table: TablePlace, quoter: Pick<Dialect, 'quote'>): string {
  const name = quoter.quote(localName(table));
  return table.schema === undefined ? name : `${quoter.quote(table.schema)}.${name}`;
}
