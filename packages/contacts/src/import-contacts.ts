import { tryParseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { createTemporaryFile, fileProperties, type PathLike, readChunks } from '@zdir/fs';
import { tryParseName, tryParsePhone } from '@zdir/people';
import { type Database, openDatabase } from '@zdir/sql';
import { Time } from '@zdir/time';
import { buildContact } from './build/build-contact.js';
import { DateOrderJudge } from './build/date-order.js';
import { readJson } from './build/read-json.js';
import { Row } from './build/row.js';
import { checkMap } from './columns/layout.js';
import type { ImportOptions, ImportReport } from './import-report.js';
import { ImportTally } from './import-tally.js';
import type { Entry } from './read/entry.js';
import { readEntries } from './read/read-entries.js';
import { Importer } from './storage/importer.js';
import { hasPeople, migrateContacts } from './storage/schema.js';

/** A path, the bytes of a file, or a stream of them. */
export type ContactSource = PathLike | Uint8Array | AsyncIterable<Uint8Array>;

const BATCH_ROWS = 1000;
const PIECE_BYTES = 64 * 1024;

async function* chunksOf(source: ContactSource, { signal, onProgress }: ImportOptions): AsyncGenerator<Uint8Array> {
  const isPath = typeof source === 'string' || !(ArrayBuffer.isView(source) || Symbol.asyncIterator in source);
  const total = isPath
    ? (await fileProperties(source)).size || undefined
    : ArrayBuffer.isView(source)
      ? source.length
      : undefined;
  let done = 0;
  for await (const given of isPath ? readChunks(source) : ArrayBuffer.isView(source) ? [source] : source) {
    const chunk = typeof given === 'string' ? Buffer.from(given) : given;
    for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
      signal?.throwIfAborted();
      yield chunk.subarray(start, start + PIECE_BYTES);
      done += Math.min(PIECE_BYTES, chunk.length - start);
      onProgress?.({ done, total });
    }
  }
}

/** A wrong option is the caller's mistake, and must not be blamed on each row in turn. */
function checkOptions({ map = {}, country, locale, dateOrder }: ImportOptions): void {
  checkMap(map);
  tryParsePhone('', { country });
  tryParseAddress('', { country });
  tryParseName('', { locale });
  Time.tryParse('', { order: dateOrder });
}

async function importInto(
  tx: Database,
  chunks: AsyncIterable<Uint8Array>,
  options: ImportOptions,
): Promise<ImportReport> {
  const { map = {}, encoding, sheet, country, locale, signal } = options;
  const [importer, tally, judge] = [
    await Importer.start(tx),
    new ImportTally(options),
    new DateOrderJudge(options.dateOrder),
  ];
  const context = {
    map,
    encoding,
    sheet,
    note: tally.warn,
    onLayout: tally.onLayout,
    onFormat: (format: ImportReport['format']) => (tally.format = format),
  };

  async function store(all: Entry[]): Promise<void> {
    const settings = { country, locale, dateOrder: judge.order };
    for (let start = 0; start < all.length; start += 2 * BATCH_ROWS) {
      signal?.throwIfAborted();
      const entries = all.slice(start, start + 2 * BATCH_ROWS);
      const rows = entries.map((entry) =>
        'json' in entry ? readJson(entry.json, settings) : buildContact(new Row(entry.layout, entry.cells, settings)),
      );
      const outcomes = await importer.add(rows.map(({ contact }) => contact));
      for (const [i, { slot, reason, changed }] of outcomes.entries()) {
        tally.count(entries[i] as Entry, rows[i] as Row, { reason, isNews: changed || !importer.isOld(slot) });
      }
    }
  }

  let waiting: Entry[] = [];
  for await (const entries of readEntries(chunks, context)) {
    waiting = waiting.concat(entries);
    if (waiting.length >= BATCH_ROWS) await store(judge.admit(waiting.splice(0), false));
  }
  await store(judge.admit(waiting, true));
  await importer.finish();
  signal?.throwIfAborted();
  return tally.report(importer.gained);
}

async function importAtomically(db: Database, source: ContactSource, options: ImportOptions): Promise<ImportReport> {
  const chunks = chunksOf(source, options);
  const rollBack: { report?: ImportReport } = {};
  try {
    await migrateContacts(db);
    return await db.transaction(async (tx) => {
      const report = await importInto(tx, chunks, options);
      const [first] = report.problems;
      if (options.strict && first) {
        const count =
          report.problemCount === 1
            ? 'a value cannot be read'
            : `${report.problemCount} values cannot be read, the first`;
        throw new ZError(
          'INVALID_VALUE',
          `Cannot import strictly: ${count} on line ${first.line}, in ${first.column}: ${first.reason}; nothing was stored`,
        );
      }
      if (options.dry) throw Object.assign(rollBack, { report });
      return report;
    });
  } catch (error) {
    if (error === rollBack) return rollBack.report as ImportReport;
    throw error;
  } finally {
    await chunks.return(undefined);
  }
}

export async function importContacts(
  db: Database,
  source: ContactSource,
  options: ImportOptions = {},
): Promise<ImportReport> {
  checkOptions(options);
  if (!options.dry || (await hasPeople(db))) return importAtomically(db, source, options);
  // A dry run must not even make the tables, and with none there is nothing to match against.
  const file = await createTemporaryFile();
  const scratch = await openDatabase(file.path);
  return importAtomically(scratch, source, options).finally(() => scratch.close().then(file.remove));
}
