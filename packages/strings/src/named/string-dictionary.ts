import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';
import { markupError, readElements } from './markup.js';
import { fromElement, NamedString } from './named-string.js';

/**
 * Named strings by name: a program's own, or one language's. Immutable.
 *
 * ```ts
 * import { StringDictionary } from '@zdir/strings';
 *
 * StringDictionary.parse('<Z name=Hello>Hello, &replace00!</Z>').get('Hello').format('Zoë'); // => 'Hello, Zoë!'
 * ```
 */
export class StringDictionary implements Iterable<NamedString> {
  readonly #strings: ReadonlyMap<string, NamedString>;

  /** Of two strings with one name, the later stays. */
  constructor(strings: Iterable<NamedString> = []) {
    this.#strings = new Map(Array.from(strings, (string) => [string.name, string]));
  }

  /** Reads every `<Z name=…>text</Z>` of a text; the rest is comment. One name with two texts is an error. */
  static parse(source: string): StringDictionary {
    requireText(source, 'parse a dictionary');
    const strings = new Map<string, NamedString>();
    for (const element of readElements(source)) {
      const string = fromElement(element);
      if (strings.get(string.name)?.equals(string) === false) {
        throw markupError(source, element.start, `${ZError.quote(string.name)} already has another text`);
      }
      strings.set(string.name, string);
    }
    if (strings.size === 0 && source.trim()) throw markupError(source, 0, 'the text has no <Z name=…> tag');
    return new StringDictionary(strings.values());
  }

  static tryParse(source: string): StringDictionary | undefined {
    return ZError.attempt(() => StringDictionary.parse(source));
  }

  get size(): number {
    return this.#strings.size;
  }

  has(name: string): boolean {
    return this.#strings.has(name);
  }

  /** Throws NOT_FOUND for an unknown name. */
  get(name: string): NamedString {
    const string = this.#strings.get(name);
    if (string) return string;
    throw new ZError('NOT_FOUND', `Cannot find named string ${ZError.quote(String(name))}: the dictionary lacks it`);
  }

  /** This dictionary's string of the same name if it has one, else the given string, which may be markup. */
  resolve(source: string | NamedString): NamedString {
    const original = typeof source === 'string' ? NamedString.parse(source) : source;
    return this.#strings.get(original.name) ?? original;
  }

  /** A new dictionary in which the overrides win. */
  withOverrides(overrides: Iterable<NamedString>): StringDictionary {
    return new StringDictionary([...this, ...overrides]);
  }

  [Symbol.iterator](): Iterator<NamedString> {
    return this.#strings.values();
  }

  /** The markup, a string to a line, for a translator to edit and for `parse` to read. */
  toString(): string {
    return Array.from(this, (string) => `${string.toJSON()}\n`).join('');
  }

  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `StringDictionary [${Array.from(this, (string) => string.toJSON()).join(', ')}]`;
  }
}
