import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import type { ListOptions } from '../storage/censor.js';
import { contactBatches } from '../storage/list-contacts.js';
import { cellsOf, csvLine } from './csv.js';
import { toVcard } from './vcard.js';

export interface ExportOptions extends ListOptions {
  /** The default is jsonl. */
  readonly format?: 'jsonl' | 'csv' | 'vcard' | undefined;
}

/** Reads the contacts twice: first for the columns that any of them needs. The byte-order mark tells Excel that it is UTF-8. */
async function* exportCsv(db: Database, options: ListOptions): AsyncGenerator<string> {
  const ranks = new Map([
    ['First Name', 1],
    ['Last Name', 3],
  ]);
  for await (const batch of contactBatches(db, { ...options, onWarning: undefined })) {
    for (const contact of batch) for (const [rank, header] of cellsOf(contact)) ranks.set(header, rank);
  }
  const headers = [...ranks].sort(([, a], [, b]) => a - b).map(([header]) => header);
  yield `\ufeff${csvLine(headers)}`;
  for await (const batch of contactBatches(db, options)) {
    const lines = batch.map((contact) => {
      const values = new Map(cellsOf(contact).map(([, header, value]) => [header, value]));
      if ([...values.keys()].some((header) => !ranks.has(header)))
        throw new ZError('BUSY', 'Cannot export: the contacts changed meanwhile; try again');
      return csvLine(headers.map((header) => values.get(header) ?? ''));
    });
    yield lines.join('');
  }
}

export async function* exportContacts(db: Database, options: ExportOptions = {}): AsyncGenerator<string> {
  const { format = 'jsonl' } = options;
  if (format === 'csv') return yield* exportCsv(db, options);
  if (format !== 'jsonl' && format !== 'vcard')
    throw new ZError('INVALID_ARGUMENT', `Cannot export as "${format}": the formats are jsonl, csv and vcard`);
  for await (const batch of contactBatches(db, options)) {
    yield batch.map((contact) => (format === 'vcard' ? toVcard(contact) : `${JSON.stringify(contact)}\n`)).join('');
  }
}
