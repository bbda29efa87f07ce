import type { ErrorCode } from '@zdir/core';
import type { FieldPacket, ResultSetHeader } from 'mysql2';
import { KEEP_ZEROS, mysql, RESTORE_MODE } from '../dialects/mysql.js';
import { ZERO_DATE } from '../dialects/mysql-types.js';
import { openMysqlClient, socketOf } from '../servers/mysql-client.js';
import { readTimestamp } from '../values/timestamps.js';
import { readDecimal, readInteger, type Value } from '../values/value.js';
import {
  type Batch,
  type Connection,
  type ConnectOptions,
  classifyState,
  type DriverError,
  FETCH_SIZE,
  loadDriver,
  type Result,
} from './engine.js';
import { insertStatements } from './insert-values.js';

// The protocol's numbers for types.
const TINY = 1;
const TIMESTAMP = 7;
const LONGLONG = 8;
const DATETIME = 12;
const BIT = 16;
const NEWDECIMAL = 246;
/** By error number, where the SQLSTATE says too little. */
const CODES: Record<number, ErrorCode> = {
  1021: 'NO_SPACE',
  1114: 'NO_SPACE',
  1044: 'PERMISSION_DENIED',
  1142: 'PERMISSION_DENIED',
  1143: 'PERMISSION_DENIED',
  1153: 'LIMIT_EXCEEDED',
  1290: 'PERMISSION_DENIED',
  1052: 'QUERY_FAILED',
  1205: 'BUSY',
  1265: 'INVALID_VALUE',
  1366: 'INVALID_VALUE',
  1364: 'CONSTRAINT_VIOLATED',
  3819: 'CONSTRAINT_VIOLATED',
  1927: 'CONNECTION_LOST',
  4031: 'CONNECTION_LOST',
};
/** The warnings by which the server says that it has changed a value to make it fit. */
const VALUE_CHANGED = [1264, 1265, 1292, 1366];

const isZero = (value: unknown): boolean => value === 0 || (typeof value === 'string' && ZERO_DATE.test(value));

function decoderFor({ columnType, columnLength }: FieldPacket): (value: Value) => Value {
  if (columnType === TINY && columnLength === 1) return (value) => (value === 1 || value === 0 ? value === 1 : value);
  if (columnType === BIT && columnLength === 1) return (value) => (value as Uint8Array)[0] === 1;
  if (columnType === LONGLONG) return (value) => (typeof value === 'string' ? readInteger(value) : value);
  if (columnType === NEWDECIMAL) return (value) => readDecimal(String(value));
  if (columnType === TIMESTAMP || columnType === DATETIME) return (value) => readTimestamp(String(value));
  return (value) => (Buffer.isBuffer(value) ? new Uint8Array(value) : value);
}

function decode(rows: Value[][], fields: FieldPacket[]): Result {
  fields.map(decoderFor).forEach((decoder, i) => {
    for (const row of rows) if (row[i] !== null) row[i] = decoder(row[i] as Value);
  });
  return { names: fields.map(({ name }) => name), rows, changes: rows.length };
}

export async function connectMysql(url: string, options: ConnectOptions): Promise<Connection> {
  const { default: driver } = await loadDriver(() => import('mysql2'), 'a MySQL', 'mysql2');
  const client = await openMysqlClient(driver.createConnection, url);
  let lost = false;
  let onLost: ((error: Error) => void) | undefined;
  client.on('error', (error) => {
    lost = true;
    onLost?.(error);
  });

  // The driver would send a number as a float and a bigint as text, and the server would then compare them as floats.
  const toBound = (value: Value) =>
    Number.isSafeInteger(value) || (typeof value === 'bigint' && BigInt.asIntN(64, value) === value)
      ? driver.TypedParameter.BIGINT(value)
      : value;

  async function run(sql: string, params: readonly Value[] = []): Promise<Result> {
    // Some statements cannot be prepared, and none of those takes parameters.
    const promised = client.promise();
    const [answer, fields] = await (params.length > 0
      ? promised.execute(sql, params.map(toBound))
      : promised.query(sql));
    if (!fields) {
      const { affectedRows, insertId } = answer as ResultSetHeader;
      return { names: [], rows: [], changes: affectedRows, insertId: readInteger(String(insertId)) };
    }
    // A procedure gives several results, and the first has its rows.
    const [rows, columns] = Array.isArray(fields[0]) ? [(answer as unknown[])[0], fields[0]] : [answer, fields];
    return decode(rows as Value[][], columns as FieldPacket[]);
  }

  let dialect: Connection['dialect'];
  try {
    dialect = mysql(String((await run('SELECT version()')).rows[0]?.[0]));
    for (const sql of dialect.setUp(options)) await run(sql);
  } catch (error) {
    client.destroy();
    throw error;
  }

  async function insertExactly(batch: Batch): Promise<void> {
    for (const [sql, params] of insertStatements(batch, dialect)) {
      // Columns convert these exactly, so the cost of typing them is spared.
      const [{ warningStatus }] = await client.promise().execute<ResultSetHeader>(sql, params);
      if (warningStatus === 0) continue;
      const { rows } = await run('SHOW WARNINGS');
      const [, errno, message] = rows.find(([, code]) => VALUE_CHANGED.includes(Number(code))) ?? [];
      if (errno) throw Object.assign(new Error(String(message)), { errno, sqlState: '22000' });
    }
  }

  const socket = socketOf(client);
  return {
    dialect,
    socket,
    get lost() {
      return lost;
    },
    exclusiveCursors: true,
    blockedQuery: dialect.blockedQuery?.(client.threadId),
    classify: (error: DriverError & { fatal?: boolean }) =>
      lost || error.fatal ? 'CONNECTION_LOST' : (CODES[Number(error.errno)] ?? classifyState(error.sqlState)),
    run,
    async cursor(sql, params, inTransaction) {
      let fields: FieldPacket[] = [];
      const query = client.execute(sql, params.map(toBound)).on('fields', (given: FieldPacket[]) => {
        fields = given ?? fields;
      });
      const stream = query.stream({ highWaterMark: FETCH_SIZE }).on('error', () => {});
      onLost = (error) => stream.destroy(error);
      const source = stream[Symbol.asyncIterator]();
      async function next(): Promise<Result | undefined> {
        const rows: Value[][] = [];
        while (rows.length < FETCH_SIZE) {
          const { done, value } = await source.next();
          if (done) break;
          if (Array.isArray(value)) rows.push(value);
        }
        return rows.length > 0 ? decode(rows, fields) : undefined;
      }
      return {
        next,
        // The protocol cannot stop a result. Outside a transaction the connection is the cursor's own, and is dropped.
        async close() {
          if (inTransaction) while (await next());
          else if (!stream.readableEnded) {
            lost = true;
            stream.destroy();
          }
        },
      };
    },
    async insert(batch) {
      if (!batch.columns.some(({ values }) => values.some(isZero))) return insertExactly(batch);
      await run(KEEP_ZEROS);
      try {
        await insertExactly(batch);
      } finally {
        if (!lost) await run(RESTORE_MODE);
      }
    },
    async begin(readOnly) {
      if (readOnly) await run('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      await run('START TRANSACTION');
    },
    commit: () => run('COMMIT'),
    rollback: () => run('ROLLBACK'),
    async close() {
      if (!lost) return client.promise().end();
      client.destroy();
      socket.destroy();
    },
  };
}
