import type { Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import type { FieldDef } from 'pg';
import { replacePlaceholders } from '../connection/scan-statement.js';
import { postgres } from '../dialects/postgres.js';
import { openPostgresClient } from '../servers/postgres-client.js';
import { quoteTable } from '../tables/table-place.js';
import { readTimestamp } from '../values/timestamps.js';
import { asBuffer, readDecimal, readInteger, type Value } from '../values/value.js';
import { copyText } from './copy-text.js';
import {
  type Batch,
  type Connection,
  type ConnectOptions,
  type Cursor,
  classifyState,
  FETCH_SIZE,
  type Result,
} from './engine.js';
import { insertStatements } from './insert-values.js';
import { directTransactions, pooledTransactions, type Transactions } from './postgres-transactions.js';

const NUMERIC = 1700;
/** By the type's OID. Every other type stays the text that the server sent. */
const DECODERS: Record<number, (text: string) => Value> = {
  16: (text) => text === 't',
  17: (text) => new Uint8Array(Buffer.from(text.slice(2), 'hex')),
  20: readInteger,
  21: Number,
  23: Number,
  26: Number,
  700: Number,
  701: Number,
  1114: readTimestamp,
  1184: readTimestamp,
  [NUMERIC]: readDecimal,
};
const AS_TEXT = { getTypeParser: () => String };
/** For fewer rows, COPY's extra round trip costs more than it saves. */
const ROWS_WORTH_COPYING = 16;
/** These may change the role, or what a table is. */
const CHANGES_RULES = /^\s*(set|reset|alter|create|drop)\b/i;
/** COPY refuses a view and a table under row-level security, and passes over a table's rules. */
const COPY_IS_LIKE_INSERT = `
  SELECT 1 FROM pg_class WHERE oid = to_regclass(?) AND relkind IN ('r', 'p') AND NOT relhasrules
    AND NOT row_security_active(oid)`;

/** A column declared `numeric`, with no scale, may hold both 1 and 1.5, and gives both as text. */
const decoderFor = ({ dataTypeID, dataTypeModifier, tableID }: FieldDef) =>
  dataTypeID === NUMERIC && dataTypeModifier === -1 && tableID !== 0 ? undefined : DECODERS[dataTypeID];

/** In `SELECT ? AS x` the server cannot work out the type, and would give back text. */
export function typedPlaceholder(mark: string, value: Value | undefined, following: string): string {
  if (!/^\s+as\b/i.test(following) || value === null || typeof value === 'string') return mark;
  if (typeof value === 'object') return `${mark}::bytea`;
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return `${mark}::float8`;
  return `${mark}::${typeof value === 'boolean' ? 'boolean' : 'bigint'}`;
}

export async function connectPostgres(url: string, options: ConnectOptions): Promise<Connection> {
  const { client, isPooled: isSaidPooled } = await openPostgresClient(url);
  // Without it, bulk inserts are slower but still work.
  const copy = await import('pg-copy-streams').catch(() => undefined);
  const { processID } = client as unknown as { processID: number };
  let lost = false;
  let cursors = 0;
  const copyable = new Map<string, boolean>();
  const markLost = (): void => {
    lost = true;
  };
  client.on('error', markLost).on('end', markLost);

  async function run(sql: string, params: readonly Value[] = []): Promise<Result> {
    const text =
      params.length === 0
        ? sql
        : replacePlaceholders(sql, (i, following) => typedPlaceholder(`$${i + 1}`, params[i], following));
    const values = params.map((value) => (typeof value === 'object' && value ? asBuffer(value) : value));
    const answer = await client.query<Value[]>({ text, values, rowMode: 'array', types: AS_TEXT });
    const { fields = [], rows = [], rowCount } = answer;
    fields.map(decoderFor).forEach((decoder, i) => {
      if (decoder) for (const row of rows) if (row[i] !== null) row[i] = decoder(row[i] as string);
    });
    return { names: fields.map(({ name }) => name), rows, changes: rowCount ?? 0 };
  }

  let isPooled: boolean;
  let transactions: Transactions;
  try {
    // A pooler greets each client with a process id of its own invention.
    isPooled = isSaidPooled || (await run('SELECT pg_backend_pid()')).rows[0]?.[0] !== processID;
    const send = (sql: string): Promise<unknown> => client.query(sql);
    transactions = isPooled ? pooledTransactions(send, options) : await directTransactions(send, options);
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }

  async function cursor(sql: string, params: readonly Value[], inTransaction: boolean): Promise<Cursor> {
    const name = `zdir_cursor_${++cursors}`;
    const ownsTransaction = isPooled && !inTransaction;
    if (ownsTransaction) await transactions.begin(false);
    try {
      await run(`DECLARE ${name} NO SCROLL CURSOR ${inTransaction || isPooled ? '' : 'WITH HOLD '}FOR ${sql}`, params);
    } catch (error) {
      if (ownsTransaction) await transactions.end('ROLLBACK').catch(() => {});
      throw error;
    }
    return {
      async next() {
        const result = await run(`FETCH ${FETCH_SIZE} FROM ${name}`);
        return result.rows.length > 0 ? result : undefined;
      },
      close: async () => void (await (ownsTransaction ? transactions.end('COMMIT') : run(`CLOSE ${name}`))),
    };
  }

  /** The answer is kept through a transaction's batches, since a round trip for each slows a load. */
  async function takesCopy(table: string): Promise<boolean> {
    const answer = copyable.get(table) ?? (await run(COPY_IS_LIKE_INSERT, [table])).rows.length > 0;
    copyable.set(table, answer);
    return answer;
  }

  async function insert(batch: Batch): Promise<void> {
    const table = quoteTable(batch.table, postgres);
    if (!copy || batch.count < ROWS_WORTH_COPYING || !(await takesCopy(table))) {
      for (const [sql, params] of insertStatements(batch, postgres)) await run(sql, params);
      return;
    }
    const names = batch.columns.map(({ name }) => postgres.quote(name)).join(', ');
    await pipeline(copyText(batch), client.query(copy.from(`COPY ${table} (${names}) FROM STDIN`)));
  }

  return {
    dialect: postgres,
    socket: client.connection.stream as Socket,
    get lost() {
      return lost;
    },
    exclusiveCursors: false,
    cursorsTransact: isPooled,
    blockedQuery: isPooled ? undefined : postgres.blockedQuery?.(processID),
    classify: (error) => (lost || 'syscall' in error ? 'CONNECTION_LOST' : classifyState(error.code)),
    run(sql, params) {
      if (CHANGES_RULES.test(sql)) copyable.clear();
      return transactions.around(sql, () => run(sql, params));
    },
    cursor,
    insert,
    begin(readOnly) {
      copyable.clear();
      return transactions.begin(readOnly);
    },
    commit: () => transactions.end('COMMIT'),
    rollback: () => transactions.end('ROLLBACK'),
    close: () => client.end(),
  };
}
