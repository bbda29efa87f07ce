import { ZError } from '@zdir/core';
import type { Handle } from '../connection/handle.js';
import type { Setting, Staging } from '../dialects/dialect.js';
import type { ForeignKey } from '../dialects/foreign-keys.js';
import { intoClause } from '../engines/insert-values.js';
import { anyRow, isFromAnotherTable, refersSql } from '../tables/referring-rows.js';
import { type PlacedTable, quoteTable, type TablePlace } from '../tables/table-place.js';

export interface StagedLoadPlan {
  readonly table: PlacedTable;
  /** The columns that tell which old row a new one replaces. Without any, the new rows are only added. */
  readonly key: readonly string[];
  readonly foreignKeys: readonly ForeignKey[];
}

const isSelfReference = ({ child, parent }: ForeignKey): boolean => child.isSubject && parent.isSubject;

/**
 * A load by way of a temporary table. A row that stays is changed in place and never deleted, so the rows that refer to it
 * are not touched; and rows that refer to each other may come in any order.
 *
 * In its statements, `s` is the temporary table, `p` a table that is referred to, and `c` one that refers.
 */
export class StagedLoad {
  readonly #tx: Handle;
  readonly #plan: StagedLoadPlan;
  readonly #staging: Staging;
  readonly #place: TablePlace = { name: `zdir_load_${crypto.randomUUID().slice(-12)}` };
  readonly #stage: string;
  readonly #target: string;
  readonly #action: string;

  constructor(tx: Handle, plan: StagedLoadPlan) {
    this.#tx = tx;
    this.#plan = plan;
    this.#staging = tx.dialect.staging as Staging;
    this.#stage = quoteTable(this.#place, tx.dialect);
    this.#target = quoteTable(plan.table, tx.dialect);
    this.#action = `load ${ZError.quote(plan.table.name)}`;
  }

  /** `fill` puts the new rows into the table that it is given, and resolves to their number. */
  async run(fill: (into: TablePlace) => Promise<number>): Promise<number> {
    const { quote } = this.#tx.dialect;
    const { table, key } = this.#plan;
    const select = `SELECT ${Object.keys(table.columns).map(quote).join(', ')} FROM ${this.#target} WHERE 1 = 0`;
    const { create, analyze, drop } = this.#staging.table(this.#place.name, select, key.map(quote));
    for (const sql of create) await this.#run(sql);
    if (this.#staging.outlivesRollback) this.#tx.runAtEnd(drop);
    const count = await fill(this.#place);
    if (analyze) await this.#run(analyze);
    if (key.length > 0) await this.#checkReferringRows();
    await this.#under(this.#staging.exact, () => this.#store());
    await this.#run(drop);
    return count;
  }

  async #run(sql: string): Promise<void> {
    await this.#tx.run(sql, [], this.#action);
  }

  #refuse(reason: string): never {
    throw new ZError('CONSTRAINT_VIOLATED', `Cannot ${this.#action}: ${reason}`);
  }

  /** The condition that a new row has exactly the values that the old row `old` has in these columns. */
  #same(old: string, names: readonly string[]): string {
    const { quote } = this.#tx.dialect;
    return names.map((name) => this.#staging.same(`s.${quote(name)}`, `${old}.${quote(name)}`)).join(' AND ');
  }

  #link({ child, parent }: ForeignKey): string {
    const { quote } = this.#tx.dialect;
    return child.columns.map((name, i) => `p.${quote(parent.columns[i] as string)} = c.${quote(name)}`).join(' AND ');
  }

  async #checkReferringRows(): Promise<void> {
    for (const foreignKey of this.#plan.foreignKeys.filter(isFromAnotherTable)) {
      const { child, parent, isHidden } = foreignKey;
      const kept = this.#same('p', [...new Set([...this.#plan.key, ...parent.columns])]);
      const rows = isHidden ? `${parent.sql} p` : `${parent.sql} p JOIN ${child.sql} c ON ${this.#link(foreignKey)}`;
      if (!(await anyRow(this.#tx, `${rows} WHERE NOT EXISTS (SELECT 1 FROM ${this.#stage} s WHERE ${kept})`)))
        continue;
      const verb = isHidden ? 'that this account cannot see may refer' : 'refer';
      this.#refuse(
        `rows of ${ZError.quote(child.name)} ${verb} to rows that the input lacks; change or delete them first`,
      );
    }
  }

  /** Checks that each new row finds what it refers to in `parent`. */
  async #checkNewRows(foreignKey: ForeignKey, parent: string): Promise<void> {
    if (!foreignKey.child.columns.every((name) => Object.hasOwn(this.#plan.table.columns, name))) return;
    const isOrphan = `NOT EXISTS (SELECT 1 FROM ${parent} p WHERE ${this.#link(foreignKey)})`;
    if (!(await anyRow(this.#tx, `${this.#stage} c WHERE ${refersSql(this.#tx, foreignKey)} AND ${isOrphan}`))) return;
    const columns = foreignKey.child.columns.map(ZError.quote).join(', ');
    this.#refuse(`a row refers by ${columns} to a row of ${ZError.quote(foreignKey.parent.name)} that is not there`);
  }

  async #under(setting: Setting | undefined, work: () => Promise<void>): Promise<void> {
    if (!setting) return work();
    await this.#run(setting.start);
    try {
      await work();
    } finally {
      await this.#tx.restore(setting.end);
    }
  }

  async #store(): Promise<void> {
    const { foreignKeys, key } = this.#plan;
    const toItself = foreignKeys.filter(isSelfReference);
    const unchecked = toItself.length > 0 ? this.#staging.unchecked : undefined;
    if (!unchecked) {
      // Otherwise the deletion of an old row could cascade to a new one.
      if (key.length > 0) for (const foreignKey of toItself) await this.#checkNewRows(foreignKey, this.#stage);
      return this.#merge();
    }
    await this.#under(unchecked, () => this.#merge());
    for (const foreignKey of foreignKeys) {
      if (foreignKey.child.isSubject) await this.#checkNewRows(foreignKey, foreignKey.parent.sql);
    }
  }

  async #merge(): Promise<void> {
    const { dialect } = this.#tx;
    const { table, key, foreignKeys } = this.#plan;
    const target = this.#target;
    const names = Object.keys(table.columns);
    const values = names.map((name) => `s.${dialect.quote(name)}`).join(', ');
    const insert = `${this.#staging.insert} ${intoClause(table, names, dialect)} SELECT ${values} FROM ${this.#stage} s`;
    if (key.length === 0) return this.#run(insert);

    const others = names.filter((name) => !key.includes(name)).map(dialect.quote);
    const add = `${insert} WHERE NOT EXISTS (SELECT 1 FROM ${target} p WHERE ${this.#same('p', key)})`;
    const change = others.length > 0 ? [this.#staging.update(target, this.#stage, others, this.#same('p', key))] : [];
    const remove = `DELETE FROM ${target} WHERE NOT EXISTS (SELECT 1 FROM ${this.#stage} s WHERE ${this.#same(target, key)})`;
    // Removing first frees unique values for the new rows, but rows that refer to each other must first be led elsewhere.
    const removesLast = !this.#staging.unchecked && foreignKeys.some(isSelfReference);
    for (const sql of removesLast ? [add, ...change, remove] : [remove, ...change, add]) await this.#run(sql);
  }
}
