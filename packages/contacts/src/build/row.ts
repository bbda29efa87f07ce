import { ZError } from '@zdir/core';
import type { Layout } from '../columns/layout.js';
import { addExtra, type Draft, draftOf } from '../contact.js';
import { parametersKey, parametersNote } from '../extra-keys.js';
import type { Problem, ReadingOptions } from '../import-report.js';

export type RowProblem = Omit<Problem, 'line' | 'sheet'>;

export interface ReadSettings extends Pick<ReadingOptions, 'country' | 'locale' | 'dateOrder' | 'recase'> {
  /** No country was given, and most of the file's phone numbers are not North American. */
  readonly isAbroad?: true | undefined;
}

const NO_DOUBTS: readonly RowProblem[] = [];
const LONGEST_NOTHING = 13;

/** What people type for "I have none". In a name or a note, the same words may be meant. Outlook's empty dates are 0/0/00 and 1/1/4501. */
const NOTHING =
  /^(none|null|nil|na|no|unknown|unspecified|unlisted|not available|tbd|\?+|x+|0|0+([/.-]0+){2}|1[/.]1[/.]4501)$/i;

/** Google's export joins the values of one cell so. */
export const splitJoined = (cell: string): string[] =>
  cell.includes(':::') ? cell.split(':::').map((value) => value.trim()) : [cell];

/** One row on its way to being a contact. */
export class Row {
  readonly contact: Draft = draftOf();
  readonly problems: RowProblem[] = [];
  /** Values that were read, but perhaps wrongly. */
  doubts = NO_DOUBTS;
  /** The country that one of the row's columns names. */
  namedCountry: string | undefined;
  /** That, or else the one that an address of the row shows. */
  country: string | undefined;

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
    return text.length <= LONGEST_NOTHING && NOTHING.test(text) ? '' : text;
  }

  header(index: number): string {
    return this.layout.columns[index]?.header ?? `column ${index + 1}`;
  }

  /** Puts a cell, or a part of it, in `extra`. */
  keep(index: number | undefined, text: string = this.text(index)): void {
    if (index === undefined || !text) return;
    addExtra(this.contact.extra, this.header(index), text);
    const parameters = this.layout.columns[index]?.parameters;
    if (parameters) addExtra(this.contact.extra, parametersKey(this.header(index)), parametersNote(parameters, text));
  }

  doubt(index: number, value: string, reason: string): void {
    this.doubts = [...this.doubts, { column: this.header(index), value, reason }];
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
