import type { Row } from '../values/value.js';
import { isSet } from './described-column.js';

export interface KeyEnd {
  /** For messages. */
  readonly name: string;
  /** The table as a statement names it. */
  readonly sql: string;
  readonly columns: string[];
  /** It is the table that was asked about. */
  readonly isSubject: boolean;
}

export interface ForeignKey {
  /** The table whose rows refer to the other's. */
  readonly child: KeyEnd;
  readonly parent: KeyEnd;
  /** Deleting or changing a parent row deletes or changes the rows that refer to it. */
  readonly cascades: boolean;
  /** This account cannot see all of the child's rows. */
  readonly isHidden: boolean;
}

/**
 * Gathers a catalog's rows, one for each column of a key and in its order. They have `id`, `cascades` and `hidden`, and for
 * each end, as for the child, `child`, `child_schema`, `child_column` and `child_is_subject`.
 */
export function toForeignKeys(rows: readonly Row[], quote: (name: string) => string): ForeignKey[] {
  function endOf(row: Row, end: 'child' | 'parent'): KeyEnd {
    const name = String(row[end]);
    const schema = row[`${end}_schema`];
    const sql = schema ? `${quote(String(schema))}.${quote(name)}` : quote(name);
    return { name, sql, columns: [], isSubject: isSet(row[`${end}_is_subject`]) };
  }
  const keys = new Map<string, ForeignKey>();
  for (const row of rows) {
    const id = JSON.stringify([row.child_schema, row.child, String(row.id)]);
    const key = keys.get(id) ?? {
      child: endOf(row, 'child'),
      parent: endOf(row, 'parent'),
      cascades: isSet(row.cascades),
      isHidden: isSet(row.hidden),
    };
    keys.set(id, key);
    key.child.columns.push(String(row.child_column));
    key.parent.columns.push(String(row.parent_column));
  }
  return [...keys.values()];
}
