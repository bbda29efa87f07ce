import { scanStatement } from '../connection/scan-statement.js';
import { postgres, sessionSettings } from '../dialects/postgres.js';
import type { ConnectOptions, DriverError } from './engine.js';

/** The statement may not run inside a transaction, as VACUUM may not, or is a procedure that commits. */
const NEEDS_NO_TRANSACTION = ['25001', '2D000'];
const SNAPSHOT = 'BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY';

type Send = (sql: string) => Promise<unknown>;

/** How a connection starts and ends transactions, and has its settings in force for each statement. */
export interface Transactions {
  begin(readOnly: boolean): Promise<unknown>;
  end(verb: 'COMMIT' | 'ROLLBACK'): Promise<unknown>;
  /** `run` sends the statement `sql`. */
  around<T>(sql: string, run: () => Promise<T>): Promise<T>;
}

/** The server's session is ours alone, so it is set up once. */
export async function directTransactions(send: Send, options: ConnectOptions): Promise<Transactions> {
  for (const sql of postgres.setUp(options)) await send(sql);
  return { begin: (readOnly) => send(readOnly ? SNAPSHOT : 'BEGIN'), end: send, around: (_, run) => run() };
}

/**
 * A pooler lends the server's session for one transaction, and then to someone else. So every statement runs in a
 * transaction, whose settings end with it.
 */
export function pooledTransactions(send: Send, options: ConnectOptions): Transactions {
  const settings = sessionSettings(options.timeout)
    .map((setting) => `SET LOCAL ${setting}`)
    .concat(options.readOnly ? ['SET TRANSACTION READ ONLY'] : [])
    .join('; ');
  let isOpen = false;

  async function begin(readOnly: boolean): Promise<void> {
    await send(`${readOnly ? SNAPSHOT : 'BEGIN ISOLATION LEVEL READ COMMITTED'}; ${settings}`);
    isOpen = true;
  }

  function end(verb: string): Promise<unknown> {
    isOpen = false;
    return send(verb);
  }

  async function alone<T>(run: () => Promise<T>): Promise<T> {
    await begin(false);
    try {
      const result = await run();
      await end('COMMIT');
      return result;
    } catch (error) {
      await end('ROLLBACK').catch(() => {});
      if (!options.readOnly && NEEDS_NO_TRANSACTION.includes(String((error as DriverError).code))) return run();
      throw error;
    }
  }

  async function around<T>(sql: string, run: () => Promise<T>): Promise<T> {
    const { kind } = scanStatement(sql, 'postgres');
    if (kind === 'end') isOpen = false;
    if (kind === 'end' || isOpen) return run();
    if (kind !== 'begin') return alone(run);
    const result = await run();
    isOpen = true;
    await send(settings);
    return result;
  }

  return { begin, end, around };
}
