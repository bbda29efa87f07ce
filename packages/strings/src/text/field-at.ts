import { ZError } from '@zdir/core';
import { requireText } from '../arguments.js';

export interface FieldAtOptions {
  /** By default runs of white space part the fields, and none is empty. Quotes mean nothing: this is not CSV. */
  readonly separator?: string | undefined;
}

/**
 * The field at an index from 0, or from the end if negative. Undefined if there are too few.
 *
 * ```ts
 * import { fieldAt } from '@zdir/strings';
 *
 * fieldAt('a|b|c', 1, { separator: '|' }); // => 'b'
 * ```
 *
 * @throws `INVALID_ARGUMENT` if it is given no text.
 */
export function fieldAt(text: string, index: number, options: FieldAtOptions = {}): string | undefined {
  requireText(text, 'take a field');
  const { separator } = options;
  if (!Number.isInteger(index)) {
    throw new ZError('INVALID_ARGUMENT', `Cannot take field ${index}: the index must be a whole number`);
  }
  if (separator === '') throw new ZError('INVALID_ARGUMENT', 'Cannot take a field: the separator is empty');
  const limit = index < 0 ? undefined : Math.min(index, text.length) + 1;
  if (separator !== undefined) return text.split(separator, limit).at(index);
  return text.trim().split(/\s+/, limit).at(index) || undefined;
}
