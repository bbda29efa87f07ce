import { type Database, deleteRows, insertRows, maxValue } from '@zdir/sql';
import { query, queryNumbers, updateRow } from '../sql/statements.js';
import { WORDS } from '../tables.js';

/** About 20 MB of ids. */
const MOST_PENDING = 1_500_000;
const ROWS_AT_ONCE = 5000;
const LAST_CHARACTER = '\u{10FFFF}';

interface WordRow {
  readonly id: number;
  readonly person_ids: string;
}

const idsOf = (row: WordRow): number[] => JSON.parse(row.person_ids);

/** The contacts that have, or once had, a word that starts so. */
export async function findByWord(db: Database, start: string): Promise<number[]> {
  const sql = 'SELECT "person_ids" FROM "contact_word" WHERE "word" >= ? AND "word" < ?';
  return (await query<WordRow>(db, sql, [start, start + LAST_CHARACTER])).flatMap(idsOf);
}

/** Adds to the index of words, inside one transaction. A row holds a word and a list of ids, and a word may have many rows. */
export class WordIndex {
  readonly #tx: Database;
  #pending = new Map<string, number[]>();
  #count = 0;

  constructor(tx: Database) {
    this.#tx = tx;
  }

  add(word: string, id: number): void {
    const ids = this.#pending.get(word);
    if (ids) ids.push(id);
    else this.#pending.set(word, [id]);
    this.#count++;
  }

  async saveIfFull(): Promise<void> {
    if (this.#count > MOST_PENDING) await this.save();
  }

  async save(): Promise<void> {
    if (this.#count === 0) return;
    const pending = this.#pending;
    let id = Number(await maxValue(this.#tx, WORDS, 'id'));
    function* rows(): Generator<Record<string, string | number>> {
      for (const word of [...pending.keys()].sort())
        yield { id: ++id, word, person_ids: JSON.stringify(pending.get(word)) };
    }
    await insertRows(this.#tx, WORDS, rows());
    this.#pending = new Map();
    this.#count = 0;
  }

  /** Reads the whole index. A word that nobody has any more goes too. */
  async drop(isDropped: (id: number) => boolean): Promise<void> {
    await this.save();
    const [last = 0] = await queryNumbers(this.#tx, 'SELECT max("id") FROM "contact_word"');
    const sql = 'SELECT "id", "person_ids" FROM "contact_word" WHERE "id" > ? AND "id" <= ?';
    for (let after = 0; after < last; after += ROWS_AT_ONCE) {
      const emptied: number[] = [];
      for (const row of await query<WordRow>(this.#tx, sql, [after, after + ROWS_AT_ONCE])) {
        const ids = idsOf(row);
        const kept = ids.filter((id) => !isDropped(id));
        if (kept.length === 0) emptied.push(row.id);
        else if (kept.length < ids.length)
          await updateRow(this.#tx, WORDS.name, { id: row.id, person_ids: JSON.stringify(kept) });
      }
      await deleteRows(this.#tx, WORDS, { id: emptied });
    }
  }
}
