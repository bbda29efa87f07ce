import { tryParseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { tryParseName, tryParsePhone } from '@zdir/people';
import type { Database } from '@zdir/sql';
import { Time } from '@zdir/time';
import { checkMap } from '../columns/layout.js';
import type { ImportOptions, ImportReport } from '../import-report.js';
import { readOptionsOf } from '../read/read-file.js';
import { type ContactSource, type OpenSource, openSource } from '../read/source-chunks.js';
import { runStep } from '../storage/run-step.js';
import { readVersions } from '../storage/schema.js';
import { openScratch } from '../storage/scratch.js';
import type { Step } from '../storage/step.js';
import { ImportTally } from './import-tally.js';
import { Importer } from './importer.js';
import { readEvents } from './read-events.js';

/** A wrong option is the caller's mistake, and must not be blamed on each row in turn. */
function checkOptions({ map = {}, country, locale, dateOrder }: ImportOptions): void {
  checkMap(map);
  tryParsePhone('', { country });
  tryParseAddress('', { country });
  tryParseName('', { locale });
  Time.tryParse('', { order: dateOrder });
}

function refuseProblems({ problems: [first], problemCount }: ImportReport): void {
  if (!first) return;
  const count = problemCount === 1 ? 'a value cannot be read' : `${problemCount} values cannot be read, the first`;
  throw new ZError(
    'INVALID_VALUE',
    `Cannot import strictly: ${count} on line ${first.line}, in ${first.column}: ${first.reason}; nothing was stored`,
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
  for (const file of files) {
    for await (const event of readEvents(counted(file), readOptions)) {
      options.signal?.throwIfAborted();
      if (event.kind === 'batch') await importer.add(event, file.name ?? options.name);
      else tally.hear(event);
    }
  }
  await importer.finish();
  const report = tally.report();
  if (options.strict) refuseProblems(report);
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
  checkOptions(options);
  const files: OpenSource[] = [];
  for (const each of Array.isArray(source) ? source : [source]) files.push(await openSource(each));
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
