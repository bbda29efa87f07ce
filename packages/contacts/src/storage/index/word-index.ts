import { type Database, deleteRows, insertRows, maxValue, type Row } from '@zdir/sql';
import { query, queryNumbers, updateRow } from '../sql/statements.js';
import { WORDS } from '../tables.js';
import { WordNumbers } from './word-numbers.js';

/** About 20 MB of words' numbers and ids. */
const MOST_PENDING = 1_500_000;
const FIRST_PENDING = 64;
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

/** Sorts ids by the numbers of their words, by counting. Those of a word end at its `ends`. */
function groupIds(words: Uint32Array, ids: Float64Array, wordCount: number): { ids: Float64Array; ends: Uint32Array } {
  const next = new Uint32Array(wordCount + 1);
  for (const word of words) (next[word + 1] as number)++;
  for (let word = 1; word < wordCount; word++) (next[word] as number) += next[word - 1] as number;
  const sorted = new Float64Array(words.length);
  for (let i = 0; i < words.length; i++) sorted[(next[words[i] as number] as number)++] = ids[i] as number;
  return { ids: sorted, ends: next };
}

/** Adds to the index of words, inside one transaction. A row holds a word and a list of ids, and a word may have many rows. */
export class WordIndex {
  readonly #tx: Database;
  #numbers = new WordNumbers();
  /** What has been added and not saved, as a word's number and a contact's id at the same index. */
  #pendingWords = new Uint32Array(FIRST_PENDING);
  #pendingIds = new Float64Array(FIRST_PENDING);
  #count = 0;

  constructor(tx: Database) {
    this.#tx = tx;
  }

  /** Adds the words that a `WordList` has given, or those between two positions. */
  add(id: number, units: Uint16Array, start = 0, end: number = units.length): void {
    for (let at = start; at < end; ) {
      const next = at + 1 + (units[at] as number);
      if (this.#count === this.#pendingIds.length) this.#makeRoom();
      this.#pendingWords[this.#count] = this.#numbers.of(units, at + 1, next);
      this.#pendingIds[this.#count++] = id;
      at = next;
    }
  }

  async saveIfFull(): Promise<void> {
    if (this.#count > MOST_PENDING) await this.save();
  }

  async save(): Promise<void> {
    if (this.#count === 0) return;
    const lastId = Number(await maxValue(this.#tx, WORDS, 'id'));
    await insertRows(this.#tx, WORDS, this.#pendingRows(lastId));
    this.#numbers = new WordNumbers();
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

  #makeRoom(): void {
    const words = new Uint32Array(4 * this.#count);
    const ids = new Float64Array(4 * this.#count);
    words.set(this.#pendingWords);
    ids.set(this.#pendingIds);
    this.#pendingWords = words;
    this.#pendingIds = ids;
  }

  /** A row for each word, in the order of the words. */
  *#pendingRows(lastId: number): Generator<Row> {
    const { words } = this.#numbers;
    const { ids, ends } = groupIds(this.#pendingWords.subarray(0, this.#count), this.#pendingIds, words.length);
    const order = Array.from(words.keys()).sort((a, b) => ((words[a] as string) < (words[b] as string) ? -1 : 1));
    for (const [i, number] of order.entries()) {
      const own = ids.subarray(ends[number - 1] ?? 0, ends[number]);
      yield { id: lastId + i + 1, word: words[number] as string, person_ids: JSON.stringify(Array.from(own)) };
    }
  }
}
