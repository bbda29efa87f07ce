import type { Kysely } from 'kysely';
import type { Vendor } from '../dialects/dialect.js';
import type { Engine } from '../engines/engine.js';
import type { Parameter, Row } from '../values/value.js';

export interface TransactionOptions {
  /** Refuse changes, and see the database as it was at the first read. Only the outermost transaction takes this. */
  readonly readOnly?: boolean;
}

/**
 * An open database, or a transaction in one. It is one connection, on which calls take turns. Each call takes one
 * statement, whose placeholders are `?` on every engine.
 */
export interface Database extends AsyncDisposable {
  readonly engine: Engine;
  readonly vendor: Vendor;
  /** The database's name, or the SQLite file's path. */
  readonly name: string;
  readonly isOpen: boolean;

  /** Runs a statement. `changes` counts the rows that an INSERT, UPDATE or DELETE matched. */
  execute(sql: string, params?: readonly Parameter[]): Promise<{ changes: number }>;

  query<R = Row>(sql: string, params?: readonly Parameter[]): Promise<R[]>;

  /** Reads a query's rows as they are asked for. Other statements may run meanwhile. */
  stream<R = Row>(sql: string, params?: readonly Parameter[]): AsyncIterableIterator<R>;

  /**
   * Commits when `work` resolves, and rolls back when it rejects or any of its statements has failed. Inside another
   * transaction it is a savepoint. `work` must use the handle that it is given: this one waits until the end.
   */
  transaction<T>(work: (transaction: Database) => Promise<T>, options?: TransactionOptions): Promise<T>;

  /** Waits for a named lock and holds it to the end of this transaction. Later reads see what its last holder committed. */
  lock(name: string): Promise<void>;

  /** A table's or column's name, quoted for this database. */
  quote(name: string): string;

  /** A typed query builder that runs on this handle, and so inside its transaction if it is one. */
  kysely<Schema>(): Promise<Kysely<Schema>>;

  /** Waits for work that has started, then closes the connection. */
  close(): Promise<void>;
}
