import { type Database, insertRows } from '@zdir/sql';
import { groupBy, query } from './sql/statements.js';
import type { Step } from './step.js';
import { APART } from './tables.js';

interface Side {
  readonly step_id: number;
  readonly side: number;
  readonly person_id: number;
}

/** Who must stay apart, because a person said so. A decision names source rows, and so follows them through later merges. */
export class Decisions {
  readonly #sides: Map<number, Side[]>;

  private constructor(sides: readonly Side[]) {
    this.#sides = groupBy(sides, (side) => side.person_id);
  }

  static async read(db: Database): Promise<Decisions> {
    const sql = `SELECT DISTINCT d."step_id", d."side", r."person_id"
      FROM "contact_apart" d JOIN "contact_row" r ON r."id" = d."row_id"`;
    return new Decisions(await query<Side>(db, sql));
  }

  areApart(a: number, b: number): boolean {
    const own = this.#sides.get(a);
    const others = own && this.#sides.get(b);
    if (!own || !others || a === b) return false;
    return own.some(({ step_id, side }) => others.some((other) => other.step_id === step_id && other.side !== side));
  }

  /** The contacts that a decision names. */
  contacts(): number[] {
    return [...this.#sides.keys()];
  }

  /** Notes that one contact has been merged into another. */
  join(keeper: number, absorbed: number): void {
    const sides = this.#sides.get(absorbed);
    if (sides) this.#sides.set(keeper, [...(this.#sides.get(keeper) ?? []), ...sides]);
  }
}

/** Stores that each list of source rows is somebody else. */
export async function keepRowsApart(step: Step, sides: readonly (readonly number[])[]): Promise<void> {
  const rows = sides.flatMap((rowIds, side) => rowIds.map((id) => ({ step_id: step.id, row_id: id, side })));
  await insertRows(step.tx, APART, rows);
}
