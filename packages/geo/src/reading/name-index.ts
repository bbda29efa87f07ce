type Names<Row> = (row: Row) => readonly (string | undefined)[];

/** Finds a row by any of its names. */
export class NameIndex<Row> {
  readonly #rows = new Map<string, Row | undefined>();
  readonly #toKey: (name: string) => string;

  /**
   * `ranks` gives each row's names, the strongest kind first: a code beats another row's name, and a name another's alias.
   * A name that two rows share at one rank finds neither.
   */
  constructor(rows: readonly Row[], toKey: (name: string) => string, ranks: readonly Names<Row>[]) {
    this.#toKey = toKey;
    for (const namesOf of ranks) {
      const rank = new Map<string, Row | undefined>();
      for (const row of rows) {
        for (const name of namesOf(row)) {
          const key = name && toKey(name);
          if (key && !this.#rows.has(key)) rank.set(key, rank.has(key) && rank.get(key) !== row ? undefined : row);
        }
      }
      for (const [key, row] of rank) this.#rows.set(key, row);
    }
  }

  get(name: string): Row | undefined {
    return this.#rows.get(this.#toKey(name));
  }
}
