import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';
import { type Element, markupError, type Part, placeholder, readElements, writeElement } from './markup.js';

export type ParameterValue = string | number | bigint;

/** Lets a dictionary make named strings, while the constructor stays private. */
export let fromElement: (element: Element) => NamedString;

/** Text with a name by which it can be translated, and numbered parameters. Immutable. */
export class NamedString {
  readonly name: string;
  readonly #parts: readonly Part[];

  static {
    fromElement = ({ name, parts }) => new NamedString(name, parts);
  }

  private constructor(name: string, parts: readonly Part[]) {
    this.name = name;
    this.#parts = parts;
    Object.freeze(this);
  }

  /** Reads one `<Z name=…>text</Z>`, with its entities, `<br>` and `&replaceNN` parameters. */
  static parse(source: string): NamedString {
    requireText(source, 'parse a named string');
    const [element] = readElements(source);
    if (!element) throw markupError(source, 0, `expected <Z name=…>, but found ${ZError.quote(source)}`);
    const before = source.slice(0, element.start).trim();
    const outside = before || source.slice(element.end).trim();
    if (outside) throw markupError(source, before ? 0 : element.end, `${ZError.quote(outside)} is outside the tags`);
    return fromElement(element);
  }

  static tryParse(source: string): NamedString | undefined {
    return ZError.attempt(() => NamedString.parse(source));
  }

  /** The numbers of the parameters that have no value yet, in ascending order. */
  get parameters(): number[] {
    return [...new Set(this.#parts.filter((part) => typeof part === 'number'))].sort((a, b) => a - b);
  }

  /** Gives some parameters their values, by number. A value is plain text: nothing in it is ever expanded. */
  with(values: Readonly<Record<number, ParameterValue | undefined>>): NamedString {
    return new NamedString(
      this.name,
      this.#parts.map((part) => (typeof part === 'number' && values[part] != null ? String(values[part]) : part)),
    );
  }

  /** The finished text, the first value standing for `&replace00`. A missing value is an error; a spare one is not. */
  format(...values: readonly (ParameterValue | undefined)[]): string {
    const filled = this.with(values);
    const missing = filled.#parts.find((part) => typeof part === 'number');
    if (missing === undefined) return filled.toString();
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot format ${ZError.quote(this.name)}: ${placeholder(missing)} has no value`,
    );
  }

  equals(other: NamedString): boolean {
    return this.toJSON() === other.toJSON();
  }

  /** The text, with `&replaceNN` for each parameter that has no value. */
  toString(): string {
    return this.#parts.map((part) => (typeof part === 'number' ? placeholder(part) : part)).join('');
  }

  /** The markup, which `parse` reads back. */
  toJSON(): string {
    return writeElement(this.name, this.#parts);
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `NamedString ${this.toJSON()}`;
  }
}
