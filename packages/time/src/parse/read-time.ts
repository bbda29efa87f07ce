import { ZError } from '@zdir/core';
import type { Reading } from '../fields.js';
import { checkParseOptions, type ParseTimeOptions } from './options.js';
import { readFormat } from './read-format.js';
import { MAX_LENGTH, readText } from './read-text.js';

/** Gives the reading and the name of the zone in the text, or the error for the caller to throw. Wrong options throw. */
export function readTime(
  text: string,
  options: ParseTimeOptions,
): { reading: Reading; zone?: string } | (() => ZError) {
  checkParseOptions(options);
  if (typeof text !== 'string')
    return () => new ZError('INVALID_ARGUMENT', `Cannot parse time ${text}: it is not text`);
  const refuse = (reason: string) => (): ZError =>
    new ZError(
      text.length > MAX_LENGTH ? 'LIMIT_EXCEEDED' : 'INVALID_FORMAT',
      `Cannot parse time ${ZError.quote(text)}: ${reason}`,
    );
  if (text.length > MAX_LENGTH) return refuse(`it is longer than ${MAX_LENGTH} characters`);
  if (options.format !== undefined) {
    const result = readFormat(text, options.format, options);
    return typeof result === 'string' ? refuse(result) : result;
  }
  const bracket = text.includes('[') ? /\[([\w/+-]+)\]\s*$/.exec(text) : null;
  const reading = readText(bracket ? text.slice(0, bracket.index) : text, options);
  return typeof reading === 'string' ? refuse(reading) : { reading, zone: bracket?.[1] };
}
