import { ADDRESS_FIELDS, FILLERS, type Field, HEADERS, LABELS, PHONE_FIELDS, PHONE_KINDS } from './vocabulary.js';

export interface Column {
  /** As written; for a column with none, `column 7`. It is the key of whatever goes to `extra`. */
  readonly header: string;
  readonly field: Field;
  /** What the header says of the value, such as `home fax`. */
  readonly label?: string | undefined;
  /** The 2 of `Phone 2`. Columns with the same label and number belong together. */
  readonly number?: string | undefined;
}

/** The CSV export marks extra columns so, and they are never taken for a field. */
export const EXTRA_MARK = 'Extra: ';

let fields: Map<string, Field> | undefined;

function lookUp(words: readonly string[]): Field | undefined {
  fields ??= new Map(
    Object.entries(HEADERS).flatMap(([field, names]) =>
      names.split('|').map((name): [string, Field] => [name, field as Field]),
    ),
  );
  return words.length > 0 ? fields.get(words.join(' ')) : undefined;
}

const among = (list: string, word: string): boolean => ` ${list} `.includes(` ${word} `);

function toWords(header: string, splitCamelCase: boolean): string[] {
  const plain = header.normalize('NFD').replace(/\p{M}|\([^()]*(?:optional|required|yy)[^()]*\)/giu, '');
  const spaced = splitCamelCase ? plain.replace(/([a-z])([A-Z])/g, '$1 $2') : plain;
  return (
    spaced
      .toLowerCase()
      .replaceAll('ß', 'ss')
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

function recognizeWords(all: readonly string[]): Omit<Column, 'header'> | undefined {
  const numbers = all.filter((word) => /^\d/.test(word));
  const words = all.filter((word) => !numbers.includes(word));
  const kinds = words.filter((word) => among(PHONE_KINDS, word));
  const labels = words.filter((word) => among(LABELS, word) || kinds.includes(word));
  const rest = words.filter((word, i) => !labels.includes(word) && !(i === 0 && among(FILLERS, word)));
  const number = numbers.join(' ') || undefined;
  if (numbers.some((digits) => digits.length > 2)) return undefined;

  // "Number" alone could be any number.
  const whole = words.join() === 'number' ? undefined : lookUp(words);
  if (whole) return { field: whole, number };
  const field = kinds.length > 0 && (rest.length === 0 || rest.join() === 'no') ? 'phone' : lookUp(rest);
  if (!field || (labels.length === 0 && rest.join() === 'number')) return undefined;
  if (labels.length === 0) return { field, number };
  const labelled =
    PHONE_FIELDS.includes(field) || (kinds.length === 0 && (field === 'email' || ADDRESS_FIELDS.includes(field)));
  return labelled ? { field, number, label: labels.join(' ') } : undefined;
}

/** What a header names, whatever its case, spacing and punctuation. */
export function recognizeColumn(header: string): Column {
  if (header.startsWith(EXTRA_MARK)) return { header: header.slice(EXTRA_MARK.length), field: 'extra' };
  const known =
    header.length < 100 && (recognizeWords(toWords(header, true)) ?? recognizeWords(toWords(header, false)));
  return { header, ...(known || { field: 'extra' }) };
}
