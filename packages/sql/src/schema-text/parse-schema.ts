import { ZError } from '@zdir/core';
import type { Table } from '../tables/table.js';
import { readTables } from './read-tables.js';

export interface ParseSchemaOptions {
  /** The table's name, for text that is only `columns [ … ]`. */
  readonly name?: string;
}

/**
 * Reads the tables of a schema text, which has at most 4 million characters.
 *
 * ```ts
 * import { parseSchema } from '@zdir/sql';
 *
 * parseSchema('pet ( columns [ <name type> <age int> ] )')[0]?.name; // => 'pet'
 * ```
 *
 * @throws `INVALID_FORMAT` with the line and the table.
 */
export function parseSchema(text: string, { name }: ParseSchemaOptions = {}): Table[] {
  if (typeof text !== 'string') throw new ZError('INVALID_ARGUMENT', 'Cannot parse the schema: expected text');
  return readTables(text, name).map(({ table, error }) => {
    if (error) throw error;
    return table;
  });
}

/**
 * Reads a schema text as `parseSchema` does, but gives `undefined` where that throws.
 *
 * ```ts
 * import { tryParseSchema } from '@zdir/sql';
 *
 * tryParseSchema('pet ( columns [ <name type> <age colour> ] )'); // => undefined
 * ```
 */
export function tryParseSchema(text: string, options?: ParseSchemaOptions): Table[] | undefined {
  return ZError.attempt(() => parseSchema(text, options));
}
