import { ZError } from '@zdir/core';
import type { Dialect } from '../dialects/dialect.js';
import { DRIVERS } from '../engines/drivers.js';
import {
  type Connection,
  type ConnectOptions,
  type Cursor,
  type DriverError,
  NOTICEABLE_WAIT,
  type Result,
} from '../engines/engine.js';
import type { Value } from '../values/value.js';
import type { Address } from './address.js';
import { fromDriver, isAboutPlace, withNothingStored } from './driver-error.js';
import { WaitNotice } from './wait-notice.js';
import { watchForBlock } from './watch-for-block.js';

async function connect({ engine, target, label, secrets }: Address, options: ConnectOptions): Promise<Connection> {
  try {
    const connection = await DRIVERS[engine](target, options);
    connection.socket?.unref();
    return connection;
  } catch (error) {
    throw error instanceof ZError ? error : fromDriver('CONNECTION_FAILED', `open ${label}`, error, secrets);
  }
}

/** A connection whose errors are `ZError`s, and which is made again if it is lost outside a transaction. */
export class Session {
  readonly #address: Address;
  readonly options: ConnectOptions;
  readonly waitNotice: WaitNotice;
  #connection: Connection;
  #lost = false;
  #calls = 0;
  /** Frees the connection from a cursor that has it to itself. */
  #drain: (() => Promise<void>) | undefined;
  /** While this is set, a lost connection stays lost: a new one would be outside the transaction. */
  inTransaction = false;
  /** The tables that have been checked since this connection last changed the schema. */
  readonly knownToRollBack = new Set<string>();

  private constructor(address: Address, options: ConnectOptions, connection: Connection, waitNotice: WaitNotice) {
    this.waitNotice = waitNotice;
    this.#address = address;
    this.options = options;
    this.#connection = connection;
  }

  static async open(address: Address, given: ConnectOptions): Promise<Session> {
    const waitNotice = new WaitNotice(given.onWait);
    const options = { ...given, onWait: given.onWait && waitNotice.give };
    return new Session(address, options, await connect(address, options), waitNotice);
  }

  /** The file or the server, for messages. */
  get label(): string {
    return this.#address.label;
  }

  get dialect(): Dialect {
    return this.#connection.dialect;
  }

  get lost(): boolean {
    return this.#lost || this.#connection.lost;
  }

  /** For a connection in an unknown state. Closing it rolls its transaction back and frees its locks. */
  async discard(): Promise<void> {
    if (this.#address.engine === 'sqlite' || this.#lost) return;
    this.#lost = true;
    await this.#keepingAlive(() => this.#connection.close()).catch(() => {});
  }

  /** Only a connection that is at work keeps the process running, as with SQLite and ODBC. */
  async #keepingAlive<T>(work: () => Promise<T>): Promise<T> {
    const { socket } = this.#connection;
    if (!socket || socket.destroyed) return work();
    this.#calls++;
    socket.ref();
    try {
      return await work();
    } finally {
      if (--this.#calls === 0 && !this.#connection.socket?.destroyed) this.#connection.socket?.unref();
    }
  }

  async #attempt<T>(action: string, work: () => Promise<T>): Promise<T> {
    const endWatch = this.#watch();
    try {
      return await this.#keepingAlive(work);
    } catch (error) {
      if (error instanceof ZError) throw error;
      const code = this.#connection.classify(error as DriverError) ?? 'QUERY_FAILED';
      if (code === 'CONNECTION_LOST') await this.discard();
      const placed = isAboutPlace(code) ? `${action} (${this.label})` : action;
      const failure = fromDriver(code, placed, error, this.#address.secrets);
      // A statement outside a transaction is all or nothing by itself.
      throw code === 'NO_SPACE' && !this.inTransaction ? withNothingStored(failure) : failure;
    } finally {
      endWatch?.();
    }
  }

  #watch(): (() => void) | undefined {
    if (!this.waitNotice.isWanted || !this.#connection.blockedQuery) return undefined;
    return watchForBlock(this.#connection, () => connect(this.#address, this.options), this.waitNotice.give);
  }

  /** `action` completes "Cannot …" in an error's message. */
  async use<T>(action: string, work: (connection: Connection) => Promise<T>): Promise<T> {
    if (this.#drain) await this.#drain();
    if (!this.inTransaction) this.waitNotice.reset();
    if (this.lost) {
      await this.discard();
      if (this.inTransaction) {
        throw new ZError(
          'CONNECTION_LOST',
          `Cannot ${action} (${this.label}): the connection was lost, and its transaction with it`,
        );
      }
      this.#connection = await connect(this.#address, this.options);
      this.#lost = false;
    }
    return this.#attempt(action, () => work(this.#connection));
  }

  run(sql: string, params: readonly Value[] = [], action = 'run the statement'): Promise<Result> {
    return this.use(action, (connection) => connection.run(sql, params));
  }

  /** Runs work that takes time only when someone else has a lock. */
  async waitingFor<T>(work: () => Promise<T>): Promise<T> {
    const timer = setTimeout(this.waitNotice.give, NOTICEABLE_WAIT);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
    }
  }

  /** A cursor during which other statements may run. */
  async cursor(sql: string, params: readonly Value[]): Promise<Cursor> {
    // A second connection could wait for ever at a pooler that has only one to lend.
    if (this.#connection.cursorsTransact && !this.inTransaction)
      return this.#drainable(await this.#ownCursor(sql, params));
    if (!this.#connection.exclusiveCursors) return this.#ownCursor(sql, params);
    if (this.inTransaction) return this.#drainable(await this.#ownCursor(sql, params));
    const side = await Session.open(this.#address, this.options);
    const cursor = await side.#ownCursor(sql, params).catch(async (error) => {
      await side.close();
      throw error;
    });
    return { next: cursor.next, close: () => cursor.close().finally(() => side.close()) };
  }

  async #ownCursor(sql: string, params: readonly Value[]): Promise<Cursor> {
    const action = 'read the rows';
    const cursor = await this.use(action, (connection) => connection.cursor(sql, params, this.inTransaction));
    const owner = this.#connection;
    const isGone = (): boolean => this.#lost || owner !== this.#connection;
    return {
      next: () =>
        isGone()
          ? Promise.reject(new ZError('CONNECTION_LOST', `Cannot ${action}: the connection was lost`))
          : this.#attempt(action, () => cursor.next()),
      close: async () => (isGone() ? undefined : this.#attempt(action, () => cursor.close())),
    };
  }

  /** When the connection is wanted for something else, the rest of the cursor's rows are read into memory. */
  #drainable(cursor: Cursor): Cursor {
    let rest: Result[] | undefined;
    this.#drain = async () => {
      this.#drain = undefined;
      rest = [];
      try {
        for (let result = await cursor.next(); result; result = await cursor.next()) rest.push(result);
      } finally {
        await cursor.close();
      }
    };
    return {
      next: async () => (rest ? rest.shift() : cursor.next()),
      close: async () => {
        if (rest) return;
        this.#drain = undefined;
        await cursor.close();
      },
    };
  }

  async close(): Promise<void> {
    if (this.lost) return this.discard();
    await this.#attempt('close the database', () => this.#connection.close());
  }
}
