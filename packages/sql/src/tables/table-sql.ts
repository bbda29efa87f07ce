import type { Dialect } from '../dialects/dialect.js';
import { encoderFor } from '../values/encode.js';
import { renderCheck } from './render-check.js';
import { type Column, isRequired, primaryKeyOf, type Table } from './table.js';
import { quoteTable, type TablePlace } from './table-place.js';

/** Some products can index text only up to a length, which the columns of one key share. */
function keyWidth(table: Table, name: string, { inlineIndexes }: Dialect): number {
  const { unique, references } = table.columns[name] as Column;
  const keys = [primaryKeyOf(table), ...(table.unique ?? []), ...(inlineIndexes ? [] : (table.indexes ?? []))];
  return Math.max(unique || references ? 1 : 0, ...keys.map((key) => (key.includes(name) ? key.length : 0)));
}

function columnSql(table: Table, name: string, column: Column, dialect: Dialect): string {
  const parts = [dialect.quote(name), dialect.columnType(column, keyWidth(table, name, dialect))];
  if (column.default !== undefined && column.default !== null) {
    parts.push(dialect.defaultClause(dialect.literal(encoderFor(column)(column.default))));
  }
  if (isRequired(column)) parts.push('NOT NULL');
  return parts.join(' ');
}

const distinct = (lists: readonly (readonly string[])[]): (readonly string[])[] => [
  ...new Map(lists.map((list) => [list.join('\0'), list])).values(),
];

/** `places` says where this table is made, and where those are that it refers to, if not under their plain names. */
export function createTableSql(table: Table, dialect: Dialect, places = new Map<string, TablePlace>()): string {
  const { quote, literal, tableOptions = '' } = dialect;
  const quotePlace = (name: string): string => quoteTable(places.get(name) ?? { name }, dialect);
  const list = (names: readonly string[]): string => `(${names.map(quote).join(', ')})`;
  const operand = (name: string): string => dialect.comparable(quote(name), table.columns[name] ?? { type: 'text' });
  const columns = Object.entries(table.columns);
  const key = primaryKeyOf(table);
  const unique = [...columns.flatMap(([each, column]) => (column.unique ? [[each]] : [])), ...(table.unique ?? [])];

  const parts = columns.map(([each, column]) => columnSql(table, each, column, dialect));
  if (key.length > 0) parts.push(`PRIMARY KEY ${list(key)}`);
  for (const names of distinct([key, ...unique]).slice(1)) parts.push(`UNIQUE ${list(names)}`);
  for (const [each, { references, check }] of columns) {
    if (references) {
      parts.push(`FOREIGN KEY ${list([each])} REFERENCES ${quotePlace(references.table)} ${list([references.column])}`);
    }
    if (check) parts.push(`CHECK (${renderCheck(check, Object.keys(table.columns), operand, literal)})`);
  }
  if (dialect.inlineIndexes)
    parts.push(...distinct(table.indexes ?? []).map((index) => `INDEX ${indexParts(table, index, dialect)}`));
  return `CREATE TABLE ${quotePlace(table.name)} (${parts.join(', ')})${tableOptions}`;
}

function indexParts(table: Table, index: readonly string[], { quote, indexPart }: Dialect): string {
  return `(${index.map((name) => indexPart(quote(name), table.columns[name] as Column, index.length)).join(', ')})`;
}

export function createIndexesSql(table: Table, dialect: Dialect): string[] {
  const { quote } = dialect;
  return distinct(dialect.inlineIndexes ? [] : (table.indexes ?? [])).map((index) => {
    // Names are short and shared by all tables, so a digest keeps them apart.
    const digest = process
      .getBuiltinModule('node:crypto')
      .createHash('sha256')
      .update([table.name, ...index].join('\0'))
      .digest('hex')
      .slice(0, 8);
    const name = `${[table.name, ...index].join('_').replace(/\W/g, '').slice(0, 50)}_${digest}`;
    // Records with no owner, which may be all of a table's, then cost this index nothing.
    const partial =
      dialect.partialIndexes && index.join() === 'owner_id' ? ` WHERE ${quote('owner_id')} IS NOT NULL` : '';
    return `CREATE INDEX ${quote(name)} ON ${quoteTable(table, dialect)} ${indexParts(table, index, dialect)}${partial}`;
  });
}
