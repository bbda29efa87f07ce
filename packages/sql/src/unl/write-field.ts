import { hex } from '../dialects/dialect.js';
import type { Column } from '../tables/table.js';
import { Refusal, type Value } from '../values/value.js';
import type { UnlOptions } from './format.js';

/** Gives a value as an escaped field. */
export function fieldWriter(
  { type }: Column,
  { delimiter = '|', order = 'ymd' }: UnlOptions,
): (value: Value) => string {
  // At the start of a file, U+FEFF would be taken for a byte-order mark.
  const special = new RegExp(String.raw`[\\\n\r\u{${delimiter.codePointAt(0)?.toString(16)}}]|^\ufeff`, 'u');
  const everySpecial = new RegExp(special, 'gu');
  const slashed = type === 'date' && order !== 'ymd' && (order === 'mdy' ? '$2/$3/$1' : '$3/$2/$1');
  return (value) => {
    if (value === null) return '';
    let text =
      typeof value === 'object' ? hex(value) : typeof value === 'boolean' ? (value ? 't' : 'f') : String(value);
    if (text === '') return '\\ ';
    if (text === ' ' && delimiter === ' ')
      throw new Refusal('one space would read back as empty text; use another delimiter');
    if (slashed) text = text.replace(/^(\d{4})-(\d\d)-(\d\d)$/, slashed);
    return special.test(text) ? text.replace(everySpecial, '\\$&') : text;
  };
}
