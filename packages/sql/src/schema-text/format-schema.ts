import { defineTable } from '../tables/define-table.js';
import { primaryKeyOf, type Table } from '../tables/table.js';
import { FIELDS, writeEntry } from './column-entry.js';
import { toWord } from './tokenize.js';

/** A table as schema text, which `parseSchema` reads back. The texts of several tables may be joined. */
export function formatSchema(table: Table): string {
  // A described decimal may have no precision, which only a definition needs.
  if (!Object.values(table.columns).some(({ type, precision }) => type === 'decimal' && !precision)) defineTable(table);
  const entries = Object.entries(table.columns).map(([name, column]) => writeEntry(name, column));
  const rows = [FIELDS, ...entries.map((entry) => FIELDS.map((field) => toWord(entry[field])))];
  const widths = FIELDS.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]?.length ?? 0), 0));
  const key = primaryKeyOf(table);
  const lists = { primary_key: key.length > 0 ? [key] : [], unique: table.unique, indexes: table.indexes };
  const lines = [
    ...Object.entries(table.attributes ?? {}).map((pair) => pair.map(toWord).join(' ')),
    'columns',
    '[',
    ...rows.map(
      (row) =>
        `    <${row
          .map((word, i) => word.padEnd(widths[i] ?? 0))
          .join(' ')
          .trimEnd()}>`,
    ),
    ']',
    ...Object.entries(lists).flatMap(([name, list]) =>
      list?.length ? `${name} [ ${list.map((names) => `<${names.map(toWord).join(' ')}>`).join(' ')} ]` : [],
    ),
  ];
  return `${toWord(table.name)}\n(\n${lines.map((line) => `    ${line}\n`).join('')})\n`;
}
