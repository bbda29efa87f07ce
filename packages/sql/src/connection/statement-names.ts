// Finds which tables and columns a statement is about. It knows the plain forms, and says nothing of the others.
import type { Vendor } from '../dialects/dialect.js';
import { mask } from './scan-statement.js';

/** A quoted name is masked as underscores, so this matches it too. */
const NAME = String.raw`[\p{L}\p{N}_$]+`;
const PATH = String.raw`${NAME}(?:\.${NAME})?`;
const MODIFIERS = String.raw`(?:(?:low_priority|high_priority|delayed|quick|ignore|only|into|from|or\s+\w+)\s+)*`;
const WRITTEN = new RegExp(String.raw`^\s*(?:insert|replace|update|delete)\s+${MODIFIERS}(${PATH})`, 'diu');
const NAMED = new RegExp(String.raw`\b(?:from|join)\s+(${PATH})`, 'giu');
const INSERT_HEAD = /^\s*(?:\(([^()]*)\))?[\w\s]*?\bvalues\s*/di;
const COMPARED = new RegExp(
  String.raw`(?<![\p{L}\p{N}_$])(${NAME})\s*(?:[<>!]?=|<>?|>|\s(?:not\s+)?(?:between(?:\s+\S+\s+and)?|in\s*\())\s*$`,
  'diu',
);
/** How far before a placeholder its column is looked for. */
const LOOK_BACK = 200;

/** What a parameter is stored in or compared with: a column's name, or its place in the table that is written. */
export interface ParameterUse {
  readonly column: string | number;
  readonly isStored: boolean;
}

export class StatementNames {
  readonly #sql: string;
  readonly #code: string;
  readonly #vendor: Vendor;

  constructor(sql: string, vendor: Vendor) {
    this.#sql = sql;
    this.#code = mask(sql, vendor);
    this.#vendor = vendor;
  }

  /** The table of an INSERT, UPDATE or DELETE. */
  get written(): string | undefined {
    const span = WRITTEN.exec(this.#code)?.indices?.[1];
    return span && this.#path(...span);
  }

  /** The written table first, and then those that are read. */
  get tables(): string[] {
    const read = [...this.#code.matchAll(NAMED)].map(({ 0: whole, 1: path = '', index }) =>
      this.#path(index + whole.length - path.length, index + whole.length),
    );
    const { written } = this;
    return [...new Set(written ? [written, ...read] : read)];
  }

  /** By the index of the parameter. */
  parameterUses(): Map<number, ParameterUse> {
    const code = this.#code;
    const inserted = this.#insertedColumns();
    const assignments = /^\s*update\b.*?(\bwhere\b|$)/is.exec(code)?.[0].length ?? 0;
    const placeholders = code.matchAll(/(?<![\w$])\$\d/.test(code) ? /\$(\d+)/g : /\?(\d*)/g);
    const uses = new Map<number, ParameterUse>();
    let count = 0;
    let compared: string | undefined;
    let previousEnd = 0;
    for (const { 0: mark, 1: number, index: at } of placeholders) {
      const index = number ? Number(number) - 1 : count++;
      // The later items of a list after IN have the column of its first.
      const continuesList = code.slice(previousEnd, at).trim() === ',';
      if (!continuesList) compared = inserted.has(at) ? undefined : this.#comparedColumn(at);
      previousEnd = at + mark.length;
      const column = inserted.get(at) ?? compared;
      if (column !== undefined) uses.set(index, { column, isStored: inserted.has(at) || at < assignments });
    }
    return uses;
  }

  #name(start: number, end: number): string {
    const text = this.#sql.slice(start, end).trim();
    if (/^["`[]/.test(text)) return text.slice(1, -1).replace(/(["`])\1/g, '$1');
    return this.#vendor === 'postgres' ? text.toLowerCase() : text;
  }

  #names(start: number, end: number, separator: string): string[] {
    let from = start;
    return this.#code
      .slice(start, end)
      .split(separator)
      .map(({ length }) => {
        from += length + 1;
        return this.#name(from - length - 1, from - 1);
      });
  }

  #path(start: number, end: number): string {
    return this.#names(start, end, '.').join('.');
  }

  #comparedColumn(at: number): string | undefined {
    const start = Math.max(0, at - LOOK_BACK);
    const span = COMPARED.exec(this.#code.slice(start, at))?.indices?.[1];
    return span && this.#name(start + span[0], start + span[1]);
  }

  /** The column of each item in the rows of an INSERT, by where the item starts. */
  #insertedColumns(): Map<number, string | number> {
    const code = this.#code;
    const columns = new Map<number, string | number>();
    const afterTable = WRITTEN.exec(code)?.[0].length ?? 0;
    const head = /^\s*(insert|replace)/i.test(code) && INSERT_HEAD.exec(code.slice(afterTable));
    if (!head) return columns;
    const list = head.indices?.[1];
    const names = list && this.#names(afterTable + list[0], afterTable + list[1], ',');
    const marks = /[(),]\s*|\bon\b|\breturning\b/gi;
    marks.lastIndex = afterTable + head[0].length;
    let depth = 0;
    let place = 0;
    for (let mark = marks.exec(code); mark && !(depth === 0 && /^\w/.test(mark[0])); mark = marks.exec(code)) {
      const [sign] = mark[0];
      if (sign === ')') depth--;
      if (sign === '(' && ++depth === 1) place = 0;
      if (depth !== 1 || sign === ')') continue;
      if (sign === ',') place++;
      columns.set(marks.lastIndex, names?.[place] ?? place);
    }
    return columns;
  }
}
