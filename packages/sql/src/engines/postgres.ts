import type { Socket } from 'node:net';
import { pipeline } from 'node:stream/promises';
import type { FieldDef } from 'pg';
import { replacePlaceholders } from '../connection/scan-statement.js';
import { postgres } from '../dialects/postgres.js';
import { readTimestamp } from '../values/timestamps.js';
import { asBuffer, readDecimal, readInteger, type Value } from '../values/value.js';
import { copyText } from './copy-text.js';
import { type Connection, type ConnectOptions, classifyState, FETCH_SIZE, loadDriver, type Result } from './engine.js';
import { insertStatements } from './insert-values.js';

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
  const { default: pg } = await loadDriver(() => import('pg'), 'a PostgreSQL', 'pg pg-copy-streams');
  // Without it, bulk inserts are slower but still work.
  const copy = await import('pg-copy-streams').catch(() => undefined);
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 30_000, keepAlive: true });
  let lost = false;
  let cursors = 0;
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

  try {
    await client.connect();
    for (const sql of postgres.setUp(options)) await client.query(sql);
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }

  return {
    dialect: postgres,
    socket: client.connection.stream as Socket,
    get lost() {
      return lost;
    },
    exclusiveCursors: false,
    blockedQuery: postgres.blockedQuery?.((client as unknown as { processID: number }).processID),
    classify: (error) => (lost || 'syscall' in error ? 'CONNECTION_LOST' : classifyState(error.code)),
    run,
    async cursor(sql, params, inTransaction) {
      const name = `zdir_cursor_${++cursors}`;
      await run(`DECLARE ${name} NO SCROLL CURSOR ${inTransaction ? '' : 'WITH HOLD '}FOR ${sql}`, params);
      return {
        async next() {
          const result = await run(`FETCH ${FETCH_SIZE} FROM ${name}`);
          return result.rows.length > 0 ? result : undefined;
        },
        close: async () => void (await run(`CLOSE ${name}`)),
      };
    },
    async insert(batch) {
      if (!copy || batch.count < ROWS_WORTH_COPYING) {
        for (const [sql, params] of insertStatements(batch, postgres)) await run(sql, params);
        return;
      }
      const names = batch.columns.map(({ name }) => postgres.quote(name)).join(', ');
      const stream = client.query(copy.from(`COPY ${postgres.quote(batch.table)} (${names}) FROM STDIN`));
      await pipeline(copyText(batch), stream);
    },
    begin: (readOnly) => run(readOnly ? 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY' : 'BEGIN'),
    commit: () => run('COMMIT'),
    rollback: () => run('ROLLBACK'),
    close: () => client.end(),
  };
}
