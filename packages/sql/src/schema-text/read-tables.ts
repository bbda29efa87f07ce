import { ZError } from '@zdir/core';
import { tableFault } from '../tables/define-table.js';
import type { Column, Table } from '../tables/table.js';
import { Refusal } from '../values/value.js';
import { type ColumnEntry, FIELDS, readEntry, writeEntry } from './column-entry.js';
import { type Token, tokenize } from './tokenize.js';

/** One table of a schema text, or why it cannot be read. */
export type SchemaEntry =
  | { readonly name: string; readonly table: Table; readonly error?: undefined }
  | { readonly name: string; readonly table?: undefined; readonly error: ZError };

const SCHEMA_LIMIT = 4_000_000;

const isMark = (token: Token | undefined, marks: string): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

/** Reads `name ( key value … columns [ <…> … ] )`, or with no name what is inside the parentheses. */
class TableReader {
  readonly #tokens: readonly Token[];
  at: number;
  /** The line to blame for a `Refusal`. */
  line: number;

  constructor(tokens: readonly Token[], at: number) {
    this.#tokens = tokens;
    this.at = at;
    this.line = tokens[at]?.line ?? 1;
  }

  #skip(mark: string): boolean {
    return isMark(this.#tokens[this.at], mark) && ++this.at > 0;
  }

  #fail(expected: string): never {
    const token = this.#tokens[this.at];
    this.line = (token ?? this.#tokens.at(-1))?.line ?? 1;
    if (token?.kind === 'broken') throw new Refusal('a quote is not closed');
    throw new Refusal(`expected ${expected}, but ${token ? `found ${ZError.quote(token.text)}` : 'the text ends'}`);
  }

  #word(expected: string): string {
    const token = this.#tokens[this.at];
    if (token?.kind !== 'word') this.#fail(expected);
    this.at++;
    return token.text;
  }

  #rows(): { line: number; words: string[] }[] {
    if (!this.#skip('[')) this.#fail('[');
    const rows = [];
    while (!this.#skip(']')) {
      const row = { line: this.#tokens[this.at]?.line ?? 1, words: [] as string[] };
      if (!this.#skip('<')) this.#fail('< or ]');
      while (!this.#skip('>')) row.words.push(this.#word('a value or >'));
      rows.push(row);
    }
    return rows;
  }

  #columns(): Map<string, Column> {
    const [heading, ...rows] = this.#rows();
    const fields = heading?.words.map((word) => word.toLowerCase()) ?? [];
    this.line = heading?.line ?? this.line;
    const isKnown = fields.every((field, i) => FIELDS.includes(field as 'name') && fields.indexOf(field) === i);
    if (!isKnown || !fields.includes('name') || !fields.includes('type')) {
      throw new Refusal(`the columns must start with a heading such as <${FIELDS.join(' ')}>`);
    }
    const columns = new Map<string, Column>();
    for (const { line, words } of rows) {
      this.line = line;
      const entry = Object.fromEntries(
        FIELDS.map((field) => [field, words[fields.indexOf(field)] ?? '']),
      ) as ColumnEntry;
      try {
        if (words.length !== fields.length)
          throw new Refusal(`it has ${words.length} values, and the heading has ${fields.length}`);
        const column = readEntry(entry);
        const earlier = columns.get(entry.name);
        if (earlier && JSON.stringify(writeEntry('', earlier)) !== JSON.stringify(writeEntry('', column)))
          throw new Refusal('it is defined twice, differently');
        columns.set(entry.name, column);
      } catch (error) {
        throw error instanceof Refusal ? new Refusal(`column ${ZError.quote(entry.name)}: ${error.message}`) : error;
      }
    }
    return columns;
  }

  read(name: string, isBare: boolean): Table {
    const { line } = this;
    if (!isBare) {
      this.#word('a table’s name');
      if (!this.#skip('(')) this.#fail('( after the table’s name');
    }
    let columns = new Map<string, Column>();
    const lists = new Map<string, string[][]>();
    const attributes = new Map<string, string>();
    const seen = new Set<string>();
    while (isBare ? this.at < this.#tokens.length : !this.#skip(')')) {
      const key = this.#word('an entry or )');
      const known = key.toLowerCase();
      if (seen.has(known)) throw new Refusal(`${ZError.quote(key)} is given twice`);
      seen.add(known);
      if (known === 'columns') columns = this.#columns();
      else if (/^(primary_key|indexes|unique)$/.test(known))
        lists.set(
          known,
          this.#rows().map(({ words }) => words),
        );
      else if (isMark(this.#tokens[this.at], '(')) throw new Refusal('its closing ) is missing');
      else attributes.set(key, this.#word(`a value for ${ZError.quote(key)}`));
    }

    this.line = line;
    for (const key of lists.get('primary_key')?.flat() ?? []) {
      const found = columns.get(key);
      if (!found) throw new Refusal(`the primary key names ${ZError.quote(key)}, which is not a column`);
      const { nullable: _, ...column } = found;
      columns.set(key, { ...column, primaryKey: true });
    }
    lists.delete('primary_key');
    const table = {
      name,
      columns: Object.fromEntries(columns),
      ...Object.fromEntries(lists),
      ...(attributes.size > 0 && { attributes: Object.fromEntries(attributes) }),
    };
    const fault = tableFault(table);
    if (fault) throw new Refusal(fault);
    return table;
  }
}

/** Where reading can go on after a fault: a name and ( that begin a line, follow a table, or lead to a known entry. */
function startsTable(tokens: readonly Token[], at: number): boolean {
  const before = tokens[at - 1];
  const name = tokens[at];
  const entry = tokens[at + 2];
  if (name?.kind !== 'word' || !isMark(tokens[at + 1], '(')) return false;
  return before?.line !== name.line || isMark(before, ')]') || /^(columns$|is_)/i.test(entry?.text ?? '');
}

/** Reads every table, going on past bad ones. `bareName` is for text that starts with no name, and `source` for messages. */
export function readTables(text: string, bareName: string | undefined, source = 'the schema'): SchemaEntry[] {
  if (text.length > SCHEMA_LIMIT)
    throw new ZError('LIMIT_EXCEEDED', `Cannot parse ${source}: it has over 4 million characters`);
  const tokens = tokenize(text);
  if (tokens.length === 0) throw new ZError('INVALID_FORMAT', `Cannot parse ${source}: it has no table`);
  const isBare =
    !tokens.some((token) => isMark(token, '()')) || (tokens[0]?.text === 'columns' && isMark(tokens[1], '['));
  const entries: SchemaEntry[] = [];
  const names = new Set<string>();
  for (let at = 0; at < tokens.length; ) {
    const name = isBare ? (bareName ?? '') : (tokens[at] as Token).text;
    const reader = new TableReader(tokens, at);
    try {
      if (isBare && !name) throw new Refusal('write name ( columns [ … ] ), or give the name as an option');
      if (names.has(name)) throw new Refusal('it is defined twice');
      entries.push({ name, table: reader.read(name, isBare) });
      names.add(name);
      at = reader.at;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const place = `line ${reader.line}${name && `, table ${ZError.quote(name)}`}`;
      entries.push({ name, error: new ZError('INVALID_FORMAT', `Cannot parse ${source}: ${place}: ${error.message}`) });
      for (at++; at < tokens.length && (isBare || !startsTable(tokens, at)); ) at++;
    }
  }
  return entries;
}
