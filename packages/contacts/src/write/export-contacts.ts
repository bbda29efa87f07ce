import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { refuseMisspelt } from '../misspelt-options.js';
import { contactBatches } from '../storage/list-contacts.js';
import type { ExportOptions, WorkbookExportOptions } from './export-options.js';

const FORMATS = ['jsonl', 'csv', 'vcard', 'xlsx'];
const LAYOUTS = ['standard', 'flat', 'google', 'outlook'];

function refuse(what: string, reason: string): ZError {
  return new ZError('INVALID_ARGUMENT', `Cannot export ${what}: ${reason}`);
}

/** Each format loads only its own writer. */
export async function* exportContacts(
  db: Database,
  options: ExportOptions | WorkbookExportOptions = {},
): AsyncGenerator<string | Uint8Array> {
  refuseMisspelt(options, ['format', 'layout', 'withSocialSecurityNumbers', 'onWarning', 'signal'], 'export');
  const { layout, format = layout ? 'csv' : 'jsonl' } = options;
  if (!FORMATS.includes(format)) throw refuse(`as "${format}"`, 'choose among xlsx, jsonl, csv and vcard');
  if (layout !== undefined && !LAYOUTS.includes(layout))
    throw refuse(`in the layout "${layout}"`, `choose among ${LAYOUTS.join(', ')}`);
  if (format === 'xlsx') return yield* (await import('./export-table.js')).exportWorkbook(db, options);
  if (format === 'csv') return yield* (await import('./export-table.js')).exportCsv(db, options);
  if (layout) throw refuse(`${format} in a layout`, 'only csv and xlsx have columns; leave out the option layout');

  if (format === 'jsonl') return yield* (await import('../jsonl/export-jsonl.js')).exportJsonl(db, options);
  const { toVcard } = await import('./vcard/to-vcard.js');
  for await (const batch of contactBatches(db, options)) yield batch.map(toVcard).join('');
}
