import { ZError } from '@zdir/core';
import type { Result } from '../engines/engine.js';
import type { Table } from '../tables/table.js';
import type { Value } from '../values/value.js';
import { isPlaceFailure, withNothingStored } from './driver-error.js';
import type { Handle } from './handle.js';
import type { Session } from './session.js';
import type { TimeParameter } from './time-parameters.js';

/** Hears what `createTable` finds and does in a transaction. */
export interface TableWatcher {
  /** The table is there already, and would be left as it is. */
  onExisting(tx: Handle, table: Table): Promise<void>;
  onCreated(name: string): void;
}

const NAMED_STATEMENTS = 5;
const NOTE = '. This database commits at each change of schema, so these stay committed: ';

const UNCONFIRMED = 'Cannot confirm the commit';

export const isUnconfirmedCommit = ({ message }: ZError): boolean => message.startsWith(UNCONFIRMED);

export const withoutCommitted = (message: string): string => message.split(NOTE)[0] as string;

/** The state of one transaction and its savepoints, which behaves alike on every engine. */
export class Transaction {
  readonly #session: Session;
  readonly readOnly: boolean;
  readonly #savepoints: string[] = [];
  readonly #releases: [sql: string, params: Value[]][] = [];
  /** What a change of schema has committed, and what the next would, in the words of an error's message. */
  #committed: string[] = [];
  #uncommitted = new Set<string>();
  #commits = 0;
  /** The number of statements that may have changed something. */
  writes = 0;
  /** After a failure, PostgreSQL refuses to go on, and MySQL and SQLite may have rolled back unasked. So none goes on. */
  failure: Error | undefined;
  tableWatcher: TableWatcher | undefined;
  /** By statement, so that one that is repeated has its columns looked up once. */
  readonly timeParameters = new Map<string, TimeParameter[]>();

  constructor(session: Session, readOnly: boolean) {
    this.#session = session;
    this.readOnly = readOnly;
  }

  assertHealthy(action: string): void {
    if (!this.failure) return;
    const code = this.#session.lost ? 'CONNECTION_LOST' : 'INVALID_STATE';
    const reason = `the transaction has already failed (${this.failure.message})`;
    throw new ZError(code, `Cannot ${action}: ${reason}`, { cause: this.failure });
  }

  /** Runs `work` between the start and the end of the transaction. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    const session = this.#session;
    await this.#begin();
    session.inTransaction = true;
    try {
      const result = await work();
      this.assertHealthy('commit');
      await this.#commit();
      return result;
    } catch (error) {
      await session.use('roll back', (connection) => connection.rollback()).catch(() => session.discard());
      const isAllUndone = this.#commits === 0 && !this.readOnly;
      throw isAllUndone && isPlaceFailure(error) ? withNothingStored(error) : this.#withCommitted(error);
    } finally {
      for (const [sql, params] of this.#releases) await session.run(sql, params).catch(() => session.discard());
      session.inTransaction = false;
    }
  }

  /** Runs `work` under a savepoint, so that its failure leaves the transaction usable. */
  async nest<T>(work: () => Promise<T>): Promise<T> {
    const { set, undo, release } = this.#session.dialect.savepoint(`zdir_${this.#savepoints.length}`);
    const run = async (sql: string | undefined): Promise<void> => {
      try {
        if (sql) await this.#session.run(sql);
      } catch (error) {
        this.failure ??= error as Error;
        throw error;
      }
    };
    await run(set);
    this.#savepoints.push(set);
    const commits = this.#commits;
    const uncommitted = new Set(this.#uncommitted);
    try {
      const result = await work();
      this.assertHealthy('commit');
      await run(release);
      return result;
    } catch (error) {
      try {
        await run(undo);
        await run(release);
        this.failure = undefined;
        this.#uncommitted = this.#commits > commits ? new Set() : uncommitted;
      } catch {
        // The whole transaction is gone, as after a deadlock, and stays failed.
      }
      throw this.#commits > commits ? this.#withCommitted(error) : error;
    } finally {
      this.#savepoints.pop();
    }
  }

  /** For an engine that commits around a change of schema. Committing by hand makes it certain what is kept. */
  async changeSchema(sql: string, change: () => Promise<Result>): Promise<Result> {
    await this.#commit();
    this.#commits++;
    this.#committed = [...new Set([...this.#committed, ...this.#uncommitted])];
    this.#uncommitted.clear();
    try {
      const result = await change();
      this.#committed.push(
        sql
          .trim()
          .replace(/\s*[('].*/s, '')
          .replace(/\s+/g, ' ')
          .slice(0, 80),
      );
      return result;
    } finally {
      if (!this.#session.lost) {
        await this.#begin();
        for (const set of this.#savepoints) await this.#session.run(set);
      }
    }
  }

  noteWrite(table?: string): void {
    this.writes++;
    this.#uncommitted.add(table === undefined ? 'earlier changes to rows' : `rows added to ${table}`);
  }

  /** Leaves out of errors a table that was made and dropped again. */
  forgetCommitted(table: string): void {
    this.#committed = this.#committed.filter((statement) => !statement.includes(table));
    this.#uncommitted.delete(`rows added to ${table}`);
  }

  releaseAtEnd(statement: [sql: string, params: Value[]] | undefined): void {
    if (statement) this.#releases.push(statement);
  }

  #begin(): Promise<unknown> {
    return this.#session.use('start a transaction', (connection) => connection.begin(this.readOnly));
  }

  async #commit(): Promise<void> {
    const wasLost = this.#session.lost;
    try {
      await this.#session.use('commit', (connection) => connection.commit());
    } catch (error) {
      if (wasLost || !this.#session.lost) throw error;
      const reason = 'the connection was lost, so it is unknown whether the transaction was committed';
      throw new ZError('CONNECTION_LOST', `${UNCONFIRMED} (${this.#session.label}): ${reason}`, { cause: error });
    }
  }

  /** An error must not suggest that everything was undone when it was not. */
  #withCommitted(error: unknown): unknown {
    const kept = this.#committed.slice(0, NAMED_STATEMENTS);
    if (this.#committed.length > kept.length) kept.push(`${this.#committed.length - kept.length} more`);
    if (kept.length === 0) return error;
    const message = withoutCommitted(String((error as Error)?.message ?? error));
    const code = error instanceof ZError ? error.code : 'QUERY_FAILED';
    return new ZError(code, `${message}${NOTE}${kept.join('; ')}`, { cause: error });
  }
}
