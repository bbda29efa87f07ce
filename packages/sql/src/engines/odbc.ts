import type { Connection as Client, NodeOdbcError, Result as OdbcResult } from 'odbc';
import { describedColumn } from '../dialects/described-column.js';
import { type Catalog, type Dialect, LOCK_TABLE, standard, type Vendor } from '../dialects/dialect.js';
import { toForeignKeys } from '../dialects/foreign-keys.js';
import { passwordRequired } from '../servers/connecting.js';
import { asBuffer, type Row, type Value } from '../values/value.js';
import {
  type Connection,
  type ConnectOptions,
  classifyState,
  type DriverError,
  FETCH_SIZE,
  loadDriver,
  type Result,
} from './engine.js';
import { insertStatements } from './insert-values.js';
import { PRODUCTS, type Product } from './odbc-products.js';
import { decoderFor, odbcColumn, readingFor } from './odbc-values.js';

/** The odbc package's own message says only which call failed. */
function explain(error: unknown): never {
  const details = (error as NodeOdbcError).odbcErrors ?? [];
  if (details.length === 0) throw error;
  const message = details.map((detail) => detail.message.replace(/;\nError while \w+ .*/s, '')).join('; ');
  if (/no password supplied|using password: NO/.test(message)) throw passwordRequired();
  throw Object.assign(new Error(message), { sqlState: details[0]?.state, errno: details[0]?.code });
}

function decode(answer: OdbcResult<unknown[]>): Result {
  const decoders = answer.columns.map(decoderFor);
  const rows = Array.from(answer, (row) => decoders.map((decoder, i) => (row[i] === null ? null : decoder(row[i]))));
  return { names: answer.columns.map(({ name }) => name), rows, changes: rows.length || Math.max(0, answer.count) };
}

/** The odbc package cannot ask the driver for the product's name, so the database is asked. */
async function identify(client: Client, vendor: Vendor | undefined): Promise<[Product, version: string]> {
  for (const product of vendor ? [PRODUCTS[vendor]] : Object.values(PRODUCTS)) {
    const [sql, expected] = product.probe ?? [];
    const rows = sql ? await client.query<unknown[]>(sql).catch(() => []) : [];
    const version = String(rows[0]?.[0] ?? '');
    if (vendor || expected?.test(version)) return [product, version];
  }
  return [PRODUCTS.other, ''];
}

/** ODBC's own catalog functions. Their results have the same columns, in the same order, for every product. */
function catalogOf(client: Client, { quote }: Dialect): Catalog {
  const fieldsOf = (rows: object[]): Value[][] => Array.from(rows, (row) => Object.values(row));
  const isSystem = (schema: Value | undefined): boolean => /^(sys|system|information_schema)$/i.test(String(schema));
  return {
    async tables() {
      const rows = fieldsOf(await client.tables<object>(null, null, null, 'TABLE').catch(explain));
      return rows.filter((row) => !isSystem(row[1])).map((row) => String(row[2]));
    },
    async columns(_, { name: table }) {
      // The name is taken as a pattern, in which _ matches any character.
      const found = fieldsOf(await client.columns<object>(null, null, table, null).catch(explain));
      const named = found.filter((row) => row[2] === table);
      const rows = named.filter((row) => row[1] === named[0]?.[1]);
      const keys = rows.length > 0 ? fieldsOf(await client.primaryKeys<object>(null, null, table).catch(explain)) : [];
      return rows.map(([, , , name, dataType, , size, , scale, , nullable, , fallback]) =>
        describedColumn(
          {
            name,
            required: nullable === 0,
            has_default: fallback !== null,
            in_key: keys.some((key) => key[3] === name),
          },
          { column: odbcColumn(Number(dataType), Number(size), Number(scale)) },
        ),
      );
    },
    async foreignKeys(_, { name }) {
      const found = fieldsOf(await client.foreignKeys<object>(null, null, name, null, null, null).catch(explain));
      const rows = found.map(([, , parent, parent_column, , child_schema, child, child_column, , , , id]) => ({
        ...{ id, parent, parent_column, parent_is_subject: true },
        ...{ child, child_schema, child_column, child_is_subject: child === name },
      }));
      return toForeignKeys(rows as Row[], quote);
    },
  };
}

function adaptDialect(base: Dialect, client: Client): Dialect {
  const catalog = base.catalog ?? catalogOf(client, base);
  return {
    ...base,
    catalog,
    reading: (quoted, column) => readingFor(base, quoted, column),
    async lock(query, name, timeout) {
      if (base.lock === standard.lock && (await catalog.columns(query, { name: LOCK_TABLE })).length === 0) {
        await query(`CREATE TABLE ${base.quote(LOCK_TABLE)} (unused integer NOT NULL PRIMARY KEY)`);
      }
      return base.lock(query, name, timeout);
    },
  };
}

export async function connectOdbc(target: string, options: ConnectOptions): Promise<Connection> {
  const { default: odbc } = await loadDriver(() => import('odbc'), 'an ODBC', 'odbc');
  const connect = (connectionString: string): Promise<Client> =>
    odbc
      .connect({ connectionString, loginTimeout: 30, fetchArray: true } as { connectionString: string })
      .catch(explain);

  const given = target.includes('=') ? target.replace(/;\s*$/, '') : `DSN=${target}`;
  let client = await connect(given);
  const [product, version] = await identify(client, options.vendor);
  const settings = product.settings?.filter(
    (pair) => !new RegExp(`(^|;)\\s*${pair.split('=')[0]}\\s*=`, 'i').test(given),
  );
  if (settings?.length) {
    await client.close();
    client = await connect([given, ...settings].join(';'));
  }
  const dialect = adaptDialect(product.dialect(version), client);

  function bind(sql: string, params: readonly Value[]): [string, string[]] {
    const [text, values] = params.length > 0 && product.adapt ? product.adapt(sql, params) : [sql, params];
    // A driver may add to the statement, and a comment on the last line would swallow that.
    const ended = text.includes('--') ? `${text}\n` : text;
    return [ended, values.map((value) => (typeof value === 'object' && value ? asBuffer(value) : value)) as string[]];
  }
  /** A driver may report a broken connection as a general error, and say what it is only at the next statement. */
  async function diagnose(error: unknown): Promise<never> {
    const stateOf = (given: unknown) => classifyState((given as NodeOdbcError).odbcErrors?.[0]?.state);
    if (!stateOf(error) && product.probe) {
      await client.query(product.probe[0]).catch((next) => stateOf(next) === 'CONNECTION_LOST' && explain(next));
    }
    return explain(error);
  }
  const run = async (sql: string, params: readonly Value[] = []): Promise<Result> =>
    decode(await client.query<unknown[]>(...bind(sql, params)).catch(diagnose));

  try {
    for (const sql of dialect.setUp(options)) await run(sql);
  } catch (error) {
    await client.close().catch(() => {});
    throw error;
  }

  return {
    dialect,
    lost: false,
    exclusiveCursors: !product.sharedCursors,
    classify: ({ sqlState, errno }: DriverError) =>
      dialect.vendor === 'sqlite' && errno === 19 ? 'CONSTRAINT_VIOLATED' : classifyState(sqlState),
    run,
    async cursor(sql, params) {
      // With more than one row to a fetch, the odbc package cuts long values and skips rows that have errors.
      const cursor = await client.query(...bind(sql, params), { cursor: true, fetchSize: 1 }).catch(diagnose);
      return {
        async next() {
          let first: OdbcResult<unknown[]> | undefined;
          while (!cursor.noData && (first?.length ?? 0) < FETCH_SIZE) {
            const fetched = await cursor.fetch<unknown[]>().catch(diagnose);
            if (first) first.push(...fetched);
            else first = fetched;
          }
          return first?.length ? decode(first) : undefined;
        },
        close: () => cursor.close().catch(diagnose),
      };
    },
    async insert(batch) {
      for (const [sql, params] of insertStatements(batch, dialect)) await run(sql, params);
    },
    async begin(readOnly) {
      await client.beginTransaction().catch(diagnose);
      if (readOnly && product.snapshot) await run(product.snapshot);
    },
    commit: () => client.commit().catch(diagnose),
    rollback: () => client.rollback().catch(diagnose),
    close: () => client.close().catch(explain),
  };
}
