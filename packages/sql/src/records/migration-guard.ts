import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import type { TableWatcher } from '../connection/transaction.js';
import { describeTable } from '../tables/catalog.js';
import type { Column, Table } from '../tables/table.js';

/** Products differ in which sizes of number they have, so a description cannot tell those apart. */
const familyOf = ({ type }: Column): string => (/int|decimal|boolean/.test(type) ? 'number' : type);

function lowerCaseColumns({ columns }: Table): Map<string, Column> {
  return new Map(Object.entries(columns).map(([name, column]) => [name.toLowerCase(), column]));
}

/** Says how a table differs from a definition, if it does. Unless `isExact`, it need only have the same columns. */
function difference(found: Table, wanted: Table, isExact: boolean): string | undefined {
  const present = lowerCaseColumns(found);
  const expected = lowerCaseColumns(wanted);
  for (const [name, column] of expected) {
    const other = present.get(name);
    if (!other) return `it has no column ${ZError.quote(name)}`;
    const isAlike = familyOf(other) === familyOf(column) && !other.primaryKey === !column.primaryKey;
    if (isExact && !isAlike) return `its column ${ZError.quote(name)} is of another kind`;
  }
  const extra = [...present.keys()].find((name) => !expected.has(name));
  return isExact && extra !== undefined ? `it also has the column ${ZError.quote(extra)}` : undefined;
}

/** Keeps a step of a migration from taking over a table that only shares its name with one that the step would create. */
export class MigrationGuard implements TableWatcher {
  readonly #schema: string;
  readonly #isFirstAttempt: boolean;
  /** The tables that the step has created, in order. */
  readonly created: string[] = [];
  refusal: ZError | undefined;

  /** After the first attempt at the first step, the schema's own tables may be there, and may have been altered. */
  constructor(schema: string, isFirstAttempt: boolean) {
    this.#schema = schema;
    this.#isFirstAttempt = isFirstAttempt;
  }

  async onExisting(tx: Handle, table: Table): Promise<void> {
    if (this.created.includes(table.name)) return;
    const reason = difference(await describeTable(tx, table.name), table, this.#isFirstAttempt);
    if (!reason) return;
    this.refusal = new ZError(
      'ALREADY_EXISTS',
      `Cannot set up the ${ZError.quote(this.#schema)} schema: ${tx.label} has a table ${ZError.quote(table.name)} ` +
        `of its own (${reason}); rename that table, or use another database`,
    );
    throw this.refusal;
  }

  onCreated(name: string): void {
    this.created.push(name);
  }
}
