import { ZError } from '@zdir/core';
import * as kysely from 'kysely';
import type { Parameter } from '../values/value.js';
import type { Handle } from './handle.js';
import { toObjects } from './to-objects.js';

const ROLL_BACK = new Error('Rolled back');

/** Kysely starts and ends a transaction in two calls, so the work of ours is to wait for the second. */
class Borrowed implements kysely.DatabaseConnection {
  #handle: Handle;
  #finish: ((commit: boolean) => Promise<void>) | undefined;

  constructor(handle: Handle) {
    this.#handle = handle;
  }

  async executeQuery<R>({ sql, parameters }: kysely.CompiledQuery): Promise<kysely.QueryResult<R>> {
    const result = await this.#handle.run(sql, parameters as Parameter[]);
    const { changes, insertId } = result;
    return {
      rows: toObjects(result) as R[],
      numAffectedRows: BigInt(changes),
      ...(insertId ? { insertId: BigInt(insertId) } : {}),
    };
  }

  async *streamQuery<R>({ sql, parameters }: kysely.CompiledQuery): AsyncIterableIterator<kysely.QueryResult<R>> {
    for await (const result of this.#handle.results(sql, parameters as Parameter[])) {
      yield { rows: toObjects(result) as R[] };
    }
  }

  async begin({ accessMode, isolationLevel }: kysely.TransactionSettings): Promise<void> {
    if (isolationLevel)
      throw new ZError('UNSUPPORTED', 'Cannot set an isolation level: use lock, or a read-only transaction');
    await new Promise<void>((started, failed) => {
      const work = (transaction: Handle): Promise<void> =>
        new Promise((commit, rollBack) => {
          this.#handle = transaction;
          this.#finish = (keep) => {
            if (keep) commit();
            else rollBack(ROLL_BACK);
            return ended;
          };
          started();
        });
      const ended = this.#handle.transaction(work, { readOnly: accessMode === 'read only' }).catch((error) => {
        if (error !== ROLL_BACK) throw error;
      });
      ended.catch(failed);
    });
  }

  async end(commit: boolean): Promise<void> {
    const finish = this.#finish;
    this.#finish = undefined;
    await finish?.(commit);
  }
}

const STANDARD = {
  Compiler: kysely.PostgresQueryCompiler,
  Adapter: kysely.PostgresAdapter,
  Introspector: kysely.PostgresIntrospector,
};
const PARTS = {
  sqlite: {
    Compiler: kysely.SqliteQueryCompiler,
    Adapter: kysely.SqliteAdapter,
    Introspector: kysely.SqliteIntrospector,
  },
  mysql: { Compiler: kysely.MysqlQueryCompiler, Adapter: kysely.MysqlAdapter, Introspector: kysely.MysqlIntrospector },
  sqlserver: {
    Compiler: kysely.MssqlQueryCompiler,
    Adapter: kysely.MssqlAdapter,
    Introspector: kysely.MssqlIntrospector,
  },
};

export function kyselyOn<Schema>(handle: Handle): kysely.Kysely<Schema> {
  const { Compiler, Adapter, Introspector } = PARTS[handle.vendor as keyof typeof PARTS] ?? STANDARD;
  class OdbcCompiler extends (Compiler as typeof kysely.DefaultQueryCompiler) {
    protected override getCurrentParameterPlaceholder(): string {
      return '?';
    }
  }
  const nothing = async (): Promise<void> => {};
  const driver: kysely.Driver = {
    init: nothing,
    destroy: nothing,
    releaseConnection: nothing,
    acquireConnection: async () => new Borrowed(handle),
    beginTransaction: (connection, settings) => (connection as Borrowed).begin(settings),
    commitTransaction: (connection) => (connection as Borrowed).end(true),
    rollbackTransaction: (connection) => (connection as Borrowed).end(false),
  };
  return new kysely.Kysely<Schema>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => (handle.engine === 'odbc' ? new OdbcCompiler() : new Compiler()),
      createIntrospector: (db) => new Introspector(db),
    },
  });
}
