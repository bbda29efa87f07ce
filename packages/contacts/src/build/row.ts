import { ZError } from '@zdir/core';
import type { Layout } from '../columns/layout.js';
import { addExtra, type Draft, draftOf } from '../contact.js';
import type { ImportOptions, Problem } from '../import-report.js';

export type RowProblem = Omit<Problem, 'line' | 'sheet'>;
export type ReadSettings = Pick<ImportOptions, 'country' | 'locale' | 'dateOrder'>;

/** What people type for "I have none". In a name or a note, the same words may be meant. */
const NOTHING = /^(none|null|nil|na|no|unknown|unspecified|unlisted|not available|tbd|\?+|x+|0|0+([/.-]0+){2})$/i;

/** Google's export joins the values of one cell so. */
export const splitJoined = (cell: string): string[] =>
  cell.includes(':::') ? cell.split(':::').map((value) => value.trim()) : [cell];

/** One row on its way to being a contact. */
export class Row {
  readonly contact: Draft = draftOf();
  readonly problems: RowProblem[] = [];

  constructor(
    readonly layout: Layout,
    readonly cells: readonly string[],
    readonly settings: ReadSettings,
  ) {}

  /** The same row, with a contact and problems of its own that nobody will see. */
  trial(): Row {
    return new Row(this.layout, this.cells, this.settings);
  }

  text(index: number | undefined): string {
    return (index !== undefined && this.cells[index]) || '';
  }

  /** As `text`, for a column whose values have a form. */
  value(index: number | undefined): string {
    const text = this.text(index);
    return text.length < 14 && NOTHING.test(text) ? '' : text;
  }

  header(index: number): string {
    return this.layout.columns[index]?.header ?? `column ${index + 1}`;
  }

  /** Puts a cell, or a part of it, in `extra`. */
  keep(index: number | undefined, text: string = this.text(index)): void {
    if (index !== undefined && text) addExtra(this.contact.extra, this.header(index), text);
  }

  /** Keeps a value as typed, and says why. */
  refuse(index: number, value: string, reason: string): void {
    this.keep(index, value);
    this.problems.push({ column: this.header(index), value, reason });
  }

  /** What `parse` makes of a value; or undefined, with the value refused for the parser's reason. */
  attempt<T>(index: number, value: string, parse: (text: string) => T): T | undefined {
    try {
      return parse(value);
    } catch (error) {
      if (!(error instanceof ZError)) throw error;
      this.refuse(index, value, reasonOf(error));
      return undefined;
    }
  }
}

/** The part of a message after the failed action. */
export const reasonOf = ({ message }: Error): string => message.replace(/^(?:"(?:[^"\\]|\\.)*"|[^":])*: /, '');
