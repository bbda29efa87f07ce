import { ZError } from '@zdir/core';
import type { Kysely } from 'kysely';
import type { Dialect, Query, Vendor } from '../dialects/dialect.js';
import type { Batch, Engine, Result } from '../engines/engine.js';
import { encodeParameter } from '../values/encode.js';
import { type Parameter, Refusal, type Row, type Value } from '../values/value.js';
import type { Database, TransactionOptions } from './database.js';
import { REMEMBERED_STATEMENTS, readStatement, type Statement } from './scan-statement.js';
import type { Scope } from './scope.js';
import type { Session } from './session.js';
import { StatementNames } from './statement-names.js';
import { findTimeParameters, fitTimes, hasDoubtfulTime } from './time-parameters.js';
import { toObjects } from './to-objects.js';
import { type TableWatcher, Transaction } from './transaction.js';

const RUN = 'run the statement';
/** A statement names the table that it writes within so many characters. */
const HEAD_LENGTH = 1000;

function encodeParameters(params: readonly Parameter[]): Value[] {
  const values = new Array<Value>(params.length);
  let index = 0;
  try {
    for (; index < params.length; index++) values[index] = encodeParameter(params[index]);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new ZError('INVALID_VALUE', `Cannot bind parameter ${index + 1}: ${error.message}`);
  }
  return values;
}

export class Handle implements Database {
  readonly engine: Engine;
  readonly name: string;
  readonly #session: Session;
  readonly #scope: Scope;
  readonly #transaction: Transaction | undefined;

  constructor(about: Pick<Database, 'engine' | 'name'>, session: Session, scope: Scope, transaction?: Transaction) {
    this.engine = about.engine;
    this.name = about.name;
    this.#session = session;
    this.#scope = scope;
    this.#transaction = transaction;
  }

  get dialect(): Dialect {
    return this.#session.dialect;
  }

  get vendor(): Vendor {
    return this.dialect.vendor;
  }

  get isOpen(): boolean {
    return !this.#scope.ended;
  }

  quote(name: string): string {
    return this.dialect.quote(name);
  }

  async execute(sql: string, params: readonly Parameter[] = []): Promise<{ changes: number }> {
    return { changes: (await this.run(sql, params)).changes };
  }

  async query<R = Row>(sql: string, params: readonly Parameter[] = []): Promise<R[]> {
    return toObjects(await this.run(sql, params)) as R[];
  }

  async *stream<R = Row>(sql: string, params: readonly Parameter[] = []): AsyncIterableIterator<R> {
    for await (const result of this.results(sql, params)) for (const row of toObjects(result)) yield row as R;
  }

  transaction<T>(work: (transaction: Handle) => Promise<T>, { readOnly = false }: TransactionOptions = {}): Promise<T> {
    return this.#scope.turn('start a transaction', () => {
      const outer = this.#transaction;
      outer?.assertHealthy('start a transaction');
      if (outer) return outer.nest(() => this.#within(outer, work));
      if (this.#session.inTransaction) {
        throw new ZError('INVALID_STATE', 'Cannot start a transaction: one that a BEGIN statement started is open');
      }
      const transaction = new Transaction(this.#session, readOnly);
      return transaction.run(() => this.#within(transaction, work));
    });
  }

  async lock(name: string): Promise<void> {
    const action = `take the lock ${ZError.quote(name)}`;
    const transaction = this.#transaction;
    if (!transaction || transaction.readOnly) {
      throw new ZError('INVALID_STATE', `Cannot ${action}: only a transaction that may write can hold one`);
    }
    const session = this.#session;
    await this.inspect(action, async (query) => {
      const release = await session.waitingFor(() => this.dialect.lock(query, name, session.options.timeout));
      transaction.releaseAtEnd(release);
    });
  }

  async kysely<Schema>(): Promise<Kysely<Schema>> {
    return (await import('./kysely.js')).kyselyOn<Schema>(this);
  }

  async close(): Promise<void> {
    if (this.#transaction) throw new ZError('INVALID_STATE', 'Cannot close the database: this handle is a transaction');
    await this.#scope.end(() => this.#session.close());
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  // What follows is for the rest of the package.

  /** The file or the server, for messages. */
  get label(): string {
    return this.#session.label;
  }

  get tableWatcher(): TableWatcher | undefined {
    return this.#transaction?.tableWatcher;
  }

  /** Only in a transaction. */
  async watchingTables<T>(watcher: TableWatcher, work: () => Promise<T>): Promise<T> {
    const transaction = this.#transaction as Transaction;
    const outer = transaction.tableWatcher;
    transaction.tableWatcher = watcher;
    try {
      return await work();
    } finally {
      transaction.tableWatcher = outer;
    }
  }

  async run(sql: string, params: readonly Parameter[] = [], action = RUN): Promise<Result> {
    const { kind } = readStatement(sql, params, this.vendor);
    const values = encodeParameters(params);
    if (this.#transaction && (kind === 'begin' || kind === 'end')) {
      throw new ZError('INVALID_STATE', `Cannot ${action}: a transaction ends when its work returns or throws`);
    }
    const hasTimes = hasDoubtfulTime(params);
    const given = hasTimes ? [...params] : params;
    const result = await this.#turn(action, async () => {
      if (hasTimes) await this.#fitTimes(sql, given, values);
      return this.#send(sql, values, kind, action);
    });
    return kind === 'change' ? result : { ...result, changes: 0 };
  }

  /** A query's rows, some hundreds at a time. */
  async *results(sql: string, params: readonly Parameter[] = []): AsyncGenerator<Result> {
    const action = 'read the rows';
    if (readStatement(sql, params, this.vendor).kind === 'change') {
      throw new ZError('INVALID_ARGUMENT', 'Cannot stream a statement that changes rows: use query');
    }
    const values = encodeParameters(params);
    const { cursors } = this.#scope;
    const cursor = await this.#turn(action, async () => {
      if (hasDoubtfulTime(params)) await this.#fitTimes(sql, params, values);
      const opened = await this.#session.cursor(sql, values);
      cursors.add(opened);
      return opened;
    });
    try {
      for (let result: Result | undefined; ; yield result) {
        result = await this.#turn(action, () => cursor.next());
        if (!result) return;
      }
    } finally {
      // If this cannot be done now, the end of the scope does it.
      await this.#scope.turn(action, async () => cursors.delete(cursor) && cursor.close()).catch(() => {});
    }
  }

  /** Only in a transaction. */
  insert(batch: Batch): Promise<void> {
    const action = `insert into ${ZError.quote(batch.table.name)}`;
    return this.#turn(action, async () => {
      await this.#assertRollsBack(batch.table.name, action);
      (this.#transaction as Transaction).noteWrite(batch.table.name);
      return this.#session.use(action, (connection) => connection.insert(batch));
    });
  }

  /** Gives one turn to a dialect's own queries. */
  inspect<T>(action: string, work: (query: Query) => Promise<T>): Promise<T> {
    return this.#turn(action, () => this.#session.use(action, () => work(this.#query(action))));
  }

  /** Refuses a table whose changes a rollback would not undo. */
  assertRollsBack(table: string, action: string): Promise<void> {
    return this.#turn(action, () => this.#assertRollsBack(table, action));
  }

  /** Puts a setting back, even in a transaction that has failed. If that cannot be done, the connection is given up. */
  async restore(sql: string): Promise<void> {
    const session = this.#session;
    await this.#scope.turn(RUN, () => session.run(sql)).catch(() => session.discard());
  }

  /** Has a statement run after the transaction, however that ends. */
  runAtEnd(sql: string): void {
    this.#transaction?.releaseAtEnd([sql, []]);
  }

  /**
   * A transaction or, inside one, a part of it with no savepoint to pay for: a failure after a write fails the whole.
   * Unless `shared`, nothing else runs on this handle meanwhile.
   */
  async atomically<T>(work: (handle: Handle) => Promise<T>, { readOnly = false, shared = false } = {}): Promise<T> {
    const transaction = this.#transaction;
    if (!transaction) return this.transaction(work, { readOnly });
    const guarded = async (handle: Handle): Promise<T> => {
      const { writes } = transaction;
      try {
        return await work(handle);
      } catch (error) {
        if (transaction.writes > writes) transaction.failure ??= error as Error;
        throw error;
      }
    };
    return shared ? guarded(this) : this.#scope.turn(RUN, () => this.#within(transaction, guarded));
  }

  forgetCommitted(table: string): void {
    this.#transaction?.forgetCommitted(table);
  }

  #query(action: string): Query {
    return async (sql, params) => toObjects(await this.#session.run(sql, params, action));
  }

  async #fitTimes(sql: string, params: readonly Parameter[], values: Value[]): Promise<void> {
    const known = this.#transaction?.timeParameters;
    const times = known?.get(sql) ?? (await findTimeParameters(this.#query(RUN), this.dialect, sql));
    if (known && known.size >= REMEMBERED_STATEMENTS) known.clear();
    known?.set(sql, times);
    fitTimes(times, params, values);
  }

  async #assertRollsBack(table: string | undefined, action: string): Promise<void> {
    const { rollbackObstacle } = this.dialect;
    const { knownToRollBack } = this.#session;
    if (!rollbackObstacle || table === undefined || knownToRollBack.has(table)) return;
    const obstacle = await rollbackObstacle(this.#query(action), table);
    if (obstacle) throw new ZError('UNSUPPORTED', `Cannot ${action}: ${obstacle}`);
    knownToRollBack.add(table);
  }

  #within<T>(transaction: Transaction, work: (handle: Handle) => Promise<T>): Promise<T> {
    return this.#scope.within((scope) => work(new Handle(this, this.#session, scope, transaction)));
  }

  #turn<T>(action: string, work: () => Promise<T>): Promise<T> {
    return this.#scope.turn(action, async () => {
      this.#transaction?.assertHealthy(action);
      try {
        return await work();
      } catch (error) {
        if (this.#transaction) this.#transaction.failure ??= error as Error;
        throw error;
      }
    });
  }

  async #send(sql: string, values: Value[], kind: Statement['kind'], action: string): Promise<Result> {
    const session = this.#session;
    const transaction = this.#transaction;
    const send = (): Promise<Result> => session.run(sql, values, action);
    const mayWrite = kind === 'schema' || kind === 'change';
    if (mayWrite && (transaction?.readOnly || session.options.readOnly)) {
      throw new ZError('PERMISSION_DENIED', `Cannot ${action}: the handle is read-only`);
    }
    if (kind === 'schema') {
      session.knownToRollBack.clear();
      transaction?.timeParameters.clear();
    }
    if (transaction && kind === 'change' && this.dialect.rollbackObstacle) {
      await this.#assertRollsBack(new StatementNames(sql.slice(0, HEAD_LENGTH), this.vendor).written, action);
    }
    if (transaction && kind === 'schema' && this.dialect.ddlCommits) return transaction.changeSchema(sql, send);
    if (kind !== 'select') transaction?.noteWrite();
    // A transaction made by hand is followed too, so that a lost connection is not silently replaced in the middle of it.
    try {
      const result = await send();
      if (kind === 'begin' || kind === 'end') session.inTransaction = kind === 'begin';
      return result;
    } catch (error) {
      if (kind === 'end') session.inTransaction = false;
      throw error;
    }
  }
}
