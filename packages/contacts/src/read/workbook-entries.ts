import { ZError } from '@zdir/core';
import { mapKeysOf, noSuchColumn } from '../columns/column-map.js';
import type { Entry, ReadContext } from './entry.js';
import { REPORT_SHEETS } from './own-columns.js';
import { isBlank, noHeader, Table } from './table.js';
import type { Sheet } from './workbook-sheets.js';

const BATCH_ROWS = 1000;

function chooseSheets(all: readonly Sheet[], { sheet: wanted, note }: ReadContext): Sheet[] {
  const isOwn = all[0]?.name === 'Contacts' && all[0].rows[0]?.cells[0] === 'Full Name';
  const isReport = (name: string): boolean => isOwn && REPORT_SHEETS.includes(name);
  const chosen = all.filter(({ name }) =>
    wanted === undefined ? !isReport(name) : wanted.toLowerCase() === name.toLowerCase(),
  );
  for (const { name } of all.filter((sheet) => wanted === undefined && isReport(sheet.name))) {
    note(`Sheet ${ZError.quote(name)} reports on the contacts, and is not imported. To read it, use the option sheet.`);
  }
  if (chosen.length > 0 || wanted === undefined) return chosen.filter(({ rows }) => !rows.every(isBlank));
  const names = all.map(({ name }) => ZError.quote(name)).join(', ');
  throw new ZError('NOT_FOUND', `Cannot find the sheet ${ZError.quote(wanted)}: name one of ${names}`);
}

/** Reads the named sheet, or else every sheet in which a column is recognised. */
export function* workbookEntries(all: readonly Sheet[], context: ReadContext): Generator<Entry[]> {
  const sheets = chooseSheets(all, context);
  const shared = { ...context, isMapShared: true };
  const tables = sheets.map(({ name, rows }) => Table.open(rows, shared, all.length > 1 ? name : undefined));
  const opened = tables.filter((table) => table !== undefined);
  if (opened.length === 0) throw noHeader(sheets[0]?.rows ?? []);
  const used = opened.flatMap(({ headers }) => mapKeysOf(headers, context.map));
  const unused = Object.keys(context.map).find((key) => !used.includes(key));
  if (unused !== undefined && !context.isMapShared)
    throw noSuchColumn(
      unused,
      opened.flatMap(({ headers }) => headers),
    );

  for (const [index, { name, rows }] of sheets.entries()) {
    const table = tables[index];
    if (!table) {
      context.note(
        `Sheet ${ZError.quote(name)} has no column that is recognised, and is not imported. To read it, use the option sheet and the option map.`,
      );
      continue;
    }
    for (let start = 0; start < rows.length; start += BATCH_ROWS)
      yield table.entriesOf(rows.slice(start, start + BATCH_ROWS));
    yield table.end();
  }
}
