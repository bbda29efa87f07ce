import { open, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ZError } from '@zdir/core';
import { decodeStream } from '@zdir/strings';
import { scrub } from '../connection/driver-error.js';
import type { Handle } from '../connection/handle.js';
import { fileError } from '../file-error.js';
import { BATCH_ROWS } from '../tables/insert-rows.js';
import type { Table } from '../tables/table.js';
import type { TablePlace } from '../tables/table-place.js';
import { BatchBuilder, type LoadBatch } from './batch-builder.js';
import type { LoadSource, LoadTableOptions } from './load-table.js';
import { BadRow, RowSplitter } from './row-splitter.js';

const CHUNK_BYTES = 65_536;
const BATCH_CHARACTERS = 2_000_000;

interface LoadRowsOptions extends LoadTableOptions {
  /** A table that takes the rows in place of the one that they are meant for. */
  readonly into?: TablePlace;
}

const isRowFault = (error: unknown): error is ZError =>
  error instanceof ZError && ['CONSTRAINT_VIOLATED', 'INVALID_VALUE', 'QUERY_FAILED'].includes(error.code);

function part({ table, columns, lines }: LoadBatch, start: number, end: number): LoadBatch {
  const cut = columns.map(({ name, values }) => ({ name, values: values.slice(start, end) }));
  return { table, count: end - start, columns: cut, lines: lines.slice(start, end) };
}

/** A database does not say which row of many it refused, so a refused batch is tried again in halves. */
async function insert(tx: Handle, batch: LoadBatch): Promise<void> {
  try {
    await tx.transaction((inner) => inner.insert(batch));
  } catch (error) {
    if (!isRowFault(error)) throw error;
    const reason = (error.cause as Error | undefined)?.message ?? error.message;
    const fault = Object.assign(new BadRow(error.code, batch.lines[0] as number, undefined, reason), {
      cause: error.cause,
    });
    if (batch.count === 1) throw fault;
    const half = batch.count >> 1;
    for (const each of [part(batch, 0, half), part(batch, half, batch.count)]) {
      // A trigger may have ended the whole transaction, and then nothing can be tried.
      await insert(tx, each).catch((next) => Promise.reject(next?.code === 'INVALID_STATE' ? error : next));
    }
  }
}

async function* readBytes(
  source: LoadSource,
  progress: { done: number; total: number | undefined },
): AsyncGenerator<Uint8Array> {
  let chunks: AsyncIterable<Uint8Array | string> | Uint8Array[];
  if (typeof source === 'string') {
    const file = await open(source);
    const stats = await file.stat();
    if (stats.isFile()) progress.total = stats.size;
    chunks = file.createReadStream({ highWaterMark: CHUNK_BYTES });
  } else if (ArrayBuffer.isView(source)) {
    progress.total = source.length;
    chunks = [source];
  } else chunks = source;

  for await (const chunk of chunks) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const piece = bytes.subarray(start, start + CHUNK_BYTES);
      progress.done += piece.length;
      yield piece;
    }
  }
}

async function copyRows(tx: Handle, table: Table, source: LoadSource, options: LoadRowsOptions): Promise<number> {
  const { delimiter = '|', encoding, signal, onProgress } = options;
  const builder = new BatchBuilder(table, options.into ?? table, options);
  const splitter = new RowSplitter(delimiter, builder.add.bind(builder));
  const progress = { done: 0, total: undefined };
  const pieces = decodeStream(readBytes(source, progress), { encoding });
  let count = 0;
  let size = 0;
  // A server stores one batch while the next is read.
  let storing: Promise<void> | undefined;
  async function flush(): Promise<void> {
    const batch = builder.take();
    await storing;
    storing = batch.count > 0 ? insert(tx, batch) : undefined;
    storing?.catch(() => {});
    count += batch.count;
    size = 0;
    onProgress?.({ ...progress });
  }

  try {
    for await (const text of pieces) {
      signal?.throwIfAborted();
      splitter.write(text);
      size += text.length;
      if (builder.count >= BATCH_ROWS || size >= BATCH_CHARACTERS) await flush();
    }
    splitter.end();
    await flush();
  } catch (error) {
    const isUndecodable = error instanceof ZError && (error.code === 'INVALID_FORMAT' || error.code === 'TRUNCATED');
    throw isUndecodable
      ? new BadRow(error.code, splitter.lastLine, undefined, error.message.replace('Cannot', 'cannot'))
      : error;
  } finally {
    // Its rows come earlier in the file, so its failure comes first.
    await storing;
  }
  signal?.throwIfAborted();
  return count;
}

/** Inserts the rows of a load file, inside a transaction that the caller rolls back if this fails. */
export async function loadRows(tx: Handle, table: Table, given: LoadSource, options: LoadRowsOptions): Promise<number> {
  const isFolder = typeof given === 'string' && (await stat(given).catch(() => undefined))?.isDirectory();
  const source = isFolder ? join(given, `${table.name}.unl`) : given;
  const path = typeof source === 'string' ? source : (source as { path?: unknown }).path;
  const action = `load ${typeof path === 'string' ? JSON.stringify(path) : 'the input'} into ${ZError.quote(table.name)}`;
  try {
    return await copyRows(tx, table, source, options);
  } catch (error) {
    if (!(error instanceof BadRow)) throw fileError(action, error);
    const name = Object.keys(table.columns)[(error.column ?? 0) - 1];
    const column = error.column ? `, column ${error.column}${name === undefined ? '' : ` (${name})`}` : '';
    const reason = scrub(error.message).replaceAll((options.into ?? table).name, () => table.name);
    throw new ZError(error.code, `Cannot ${action}: line ${error.line}${column}: ${reason}`, {
      cause: error.cause,
    });
  }
}
