import type { Row, Value } from '../database.js';

/** What differs between database products. */
export interface Engine {
  execute(sql: string, params: readonly Value[]): Promise<{ changes: number }>;
  query(sql: string, params: readonly Value[]): Promise<Row[]>;
  begin(): Promise<unknown>;
  close(): Promise<void>;
}
