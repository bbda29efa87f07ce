import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { isColumnNumber, mapKeyFor, noSuchColumn } from '../columns/column-map.js';
import type { ImportOptions, ImportReport } from '../import-report.js';
import { refuseMisspelt } from '../misspelt-options.js';
import { checkReadingOptions, READING_OPTIONS } from '../read/check-options.js';
import { readOptionsOf } from '../read/read-file.js';
import { type ContactSource, type OpenSource, openSources } from '../read/source-chunks.js';
import { runStep } from '../storage/run-step.js';
import { readVersions } from '../storage/schema.js';
import { openScratch } from '../storage/scratch.js';
import type { Step } from '../storage/step.js';
import { ImportTally } from './import-tally.js';
import { Importer } from './importer.js';
import type { ReadEvent } from './prepare-batch.js';
import { readEvents } from './read-events.js';

const IMPORT_OPTIONS = [
  ...READING_OPTIONS,
  ...[
    'name',
    'strict',
    'dry',
    'signal',
    'onProgress',
    'onColumns',
    'onWarning',
    'onProblem',
    'onDoubt',
    'onProblemRow',
    'onMerge',
  ],
];

/** Of several files, each may lack a column that the map names, but not all of them. */
function refuseUnusedMap({ map = {} }: ImportOptions, { columns }: ImportReport): void {
  const headers = columns.map(({ column }) => column);
  const used = headers.map((header) => mapKeyFor(map, header));
  const unused = Object.keys(map).find((key) => !isColumnNumber(key) && !used.includes(key));
  if (unused !== undefined) throw noSuchColumn(unused, headers);
}

/** Names the file in an error of reading, for an import of several. */
async function* eventsOf(events: AsyncIterable<ReadEvent>, name: string | undefined): AsyncGenerator<ReadEvent> {
  try {
    yield* events;
  } catch (cause) {
    if (!(cause instanceof ZError) || name === undefined) throw cause;
    throw new ZError(
      cause.code,
      cause.message.replace(': ', () => ` (in ${name}): `),
      { cause },
    );
  }
}

function refuseProblems({ problems: [first], problemCount }: ImportReport, isOneFile: boolean): void {
  if (!first) return;
  const count = problemCount === 1 ? 'a value cannot be read' : `${problemCount} values cannot be read, the first`;
  throw new ZError(
    'INVALID_VALUE',
    `Cannot import strictly: ${count} on line ${first.line}${isOneFile || !first.file ? '' : ` of ${first.file}`}, in ${first.column}: ${first.reason}; nothing was stored. Mend the file, or leave out the option strict`,
  );
}

/** Gives the function that counts the bytes of each file as they are taken. */
function progressOver(
  files: readonly OpenSource[],
  { signal, onProgress }: ImportOptions,
): (file: OpenSource) => AsyncGenerator<Uint8Array> {
  const sizes = files.map(({ size }) => size);
  const total = sizes.includes(undefined) ? undefined : (sizes as number[]).reduce((sum, size) => sum + size, 0);
  let done = 0;
  return async function* ({ chunks }) {
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      yield chunk;
      done += chunk.length;
      onProgress?.({ done, total });
    }
  };
}

async function importInto(step: Step, files: readonly OpenSource[], options: ImportOptions): Promise<ImportReport> {
  const readOptions = readOptionsOf(options);
  const given = Object.entries(readOptions).filter(
    ([, value]) => value !== undefined && JSON.stringify(value) !== '{}',
  );
  const tally = new ImportTally(options, step.firstPersonId);
  const importer = await Importer.start(step, tally, given.length > 0);
  const counted = progressOver(files, options);
  const areSeveral = files.length > 1;
  for (const file of files) {
    const name = areSeveral ? file.name : undefined;
    tally.startFile(name);
    for await (const event of eventsOf(readEvents(counted(file), { ...readOptions, isMapShared: areSeveral }), name)) {
      options.signal?.throwIfAborted();
      if (event.kind === 'batch') await importer.add(event, file.name ?? options.name);
      else tally.hear(event);
    }
  }
  await importer.finish();
  const report = tally.report();
  if (areSeveral) refuseUnusedMap(options, report);
  if (options.strict) refuseProblems(report, !areSeveral);
  const { rows, added, merged, unchanged } = report;
  const names = files.flatMap(({ name }) => name ?? options.name ?? []);
  Object.assign(step.details, { files: names, options: Object.fromEntries(given), rows, added, merged, unchanged });
  return report;
}

export async function importContacts(
  db: Database,
  source: ContactSource | readonly ContactSource[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  refuseMisspelt(options, IMPORT_OPTIONS, 'import');
  checkReadingOptions(options);
  const files = await openSources(source);
  // A dry run must not even make the tables, and with none there is nothing to match against.
  const scratch = options.dry && (await readVersions(db)).people === 0 ? await openScratch() : undefined;
  try {
    const { dry, signal } = options;
    return await runStep(scratch?.db ?? db, { kind: 'import', dry, signal }, (step) =>
      importInto(step, files, options),
    );
  } finally {
    // A stream that is waiting for input would hold this up, so it is not waited for.
    for (const { chunks } of files) chunks.return(undefined).catch(() => {});
    await scratch?.remove();
  }
}
