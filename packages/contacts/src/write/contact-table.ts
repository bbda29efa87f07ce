import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import type { ListOptions } from '../storage/censor.js';
import { contactBatches } from '../storage/list-contacts.js';
import type { LayoutContext, TableLayout } from './layouts/table-layout.js';
import type { Table } from './table.js';

interface TableOptions extends ListOptions {
  readonly layout: TableLayout;
  readonly isCsv: boolean;
}

const changedMeanwhile = (): ZError => new ZError('BUSY', 'Cannot export: the contacts changed meanwhile; try again');

/** Goes through the contacts for the columns that any of them needs. */
async function measure(db: Database, { layout, isCsv, onWarning, ...options }: TableOptions) {
  const columns = new Map(layout.always.map(([rank, header]) => [header, { rank, length: 0 }]));
  const overflows = new Map<string, number>();
  const context = { isCsv, onOverflow: (outcome: string) => overflows.set(outcome, (overflows.get(outcome) ?? 0) + 1) };
  let rowCount = 0;
  for await (const batch of contactBatches(db, options)) {
    rowCount += batch.length;
    for (const [rank, header, value] of batch.flatMap((contact) => layout.cellsOf(contact, context))) {
      if (!value) continue;
      const column = columns.get(header);
      if (column) column.length = Math.max(column.length, value.length);
      else columns.set(header, { rank, length: value.length });
    }
  }
  for (const [outcome, count] of overflows)
    onWarning?.(`For ${count === 1 ? 'one contact' : `${count} contacts`}, ${outcome}.`);
  return { columns: [...columns].sort(([, a], [, b]) => a.rank - b.rank), rowCount };
}

/** The contacts as a table. They are read twice: now for the columns, and again as the rows are asked for. */
export async function contactTable(db: Database, options: TableOptions): Promise<Table> {
  const { columns, rowCount } = await measure(db, options);
  const places = new Map(columns.map(([header], index) => [header, index]));
  const lengths = columns.map(([, { length }]) => length);
  const context: LayoutContext = { isCsv: options.isCsv, onOverflow() {} };

  async function* batches(): AsyncGenerator<string[][]> {
    for await (const batch of contactBatches(db, options)) {
      yield batch.map((contact) => {
        const row = Array<string>(columns.length).fill('');
        for (const [, header, value] of options.layout.cellsOf(contact, context)) {
          if (!value) continue;
          const place = places.get(header);
          if (place === undefined) throw changedMeanwhile();
          row[place] = value;
        }
        return row;
      });
    }
  }
  return { headers: [...places.keys()], lengths, rowCount, batches: batches() };
}
