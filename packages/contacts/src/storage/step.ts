import { type Database, insertRows } from '@zdir/sql';
import { IdCounters } from './id-counters.js';
import { ContactIndex } from './index/contact-index.js';
import { HashIndex } from './index/hash-index.js';
import { findReferrers, type Referrer } from './references.js';
import { encode, takeSnapshots } from './snapshots.js';
import { SourceRows } from './source-rows.js';
import { UNDO } from './tables.js';

/**
 * An entry of `contact_undo`. `before` holds a snapshot, `references` the cells that a merge changed in other tables, and
 * `outside` says that another program changed the person after the step.
 */
export interface UndoEntry {
  readonly personId: number;
  readonly kind: 'before' | 'references' | 'outside';
  readonly data?: unknown;
}

/** One change to the contacts, in a transaction that has them to itself. `runStep` makes it. */
export class Step {
  readonly ids: IdCounters;
  readonly sourceRows: SourceRows;
  /** What the history says of it. It never holds a person's values, so that erasing need not look here. */
  readonly details: Record<string, unknown> = {};
  /** The persons from this id on are its own. */
  firstPersonId = Number.POSITIVE_INFINITY;
  /** And so are the source rows from this one. */
  firstRowId = Number.POSITIVE_INFINITY;
  readonly #remembered = new Set<number>();
  #referrers: Referrer[] | undefined;

  private constructor(
    readonly tx: Database,
    readonly id: number,
    readonly index: ContactIndex,
    /** Finds source rows by the hash of their text. */
    readonly rowIndex: HashIndex,
  ) {
    this.ids = new IdCounters(tx);
    this.sourceRows = new SourceRows(tx);
  }

  static async open(tx: Database, id: number): Promise<Step> {
    return new Step(tx, id, await ContactIndex.open(tx), await HashIndex.open(tx, 'rows'));
  }

  /** Keeps contacts as they are now, for `undo`. Call it before changing them. */
  async remember(ids: readonly number[]): Promise<void> {
    const wanted = ids.filter((id) => id < this.firstPersonId && !this.#remembered.has(id));
    const snapshots = await takeSnapshots(this.tx, wanted);
    for (const id of wanted) this.#remembered.add(id);
    await this.log(Array.from(snapshots, ([personId, data]) => ({ personId, kind: 'before', data })));
  }

  async log(entries: readonly UndoEntry[], stepId: number = this.id): Promise<void> {
    if (entries.length === 0) return;
    const first = await this.ids.take(UNDO.name, entries.length);
    const rows = entries.map(({ personId, kind, data }, i) => ({
      id: first + i,
      step_id: stepId,
      person_id: personId,
      kind,
      snapshot: data === undefined ? null : encode(data),
    }));
    await insertRows(this.tx, UNDO, rows);
  }

  async referrers(): Promise<Referrer[]> {
    this.#referrers ??= await findReferrers(this.tx);
    return this.#referrers;
  }
}
