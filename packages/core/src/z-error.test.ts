import { expect, test } from 'vitest';
import { ZError as OtherCopy } from '../dist/index.js';
import { ZError } from './z-error.js';

test('has a code and a cause, and serialises', () => {
  const cause = new Error('below');
  const error = new ZError('NOT_FOUND', 'Cannot go', { cause });
  expect([error instanceof Error, error.cause]).toEqual([true, cause]);
  expect(JSON.stringify(error)).toBe('{"name":"ZError","code":"NOT_FOUND","message":"Cannot go"}');
  expect('cause' in new ZError('BUSY', 'x', {})).toBe(false);
});

test('instanceof holds across copies of the package, and stays exact for subclasses', () => {
  class Special extends ZError {}
  expect(new OtherCopy('BUSY', 'x')).toBeInstanceOf(ZError);
  expect(new Special('BUSY', 'x')).toBeInstanceOf(Special);
  expect(new ZError('BUSY', 'x')).not.toBeInstanceOf(Special);
  expect(new Error('x')).not.toBeInstanceOf(ZError);
});

test('quotes text on one short line', () => {
  expect(ZError.quote('a\n"b"')).toBe('"a\\n\\"b\\""');
  expect(ZError.quote('x'.repeat(1000))).toHaveLength(82);
});

test('attempt lets a bug through', () => {
  expect(() => ZError.attempt(() => JSON.parse('{'))).toThrow(SyntaxError);
});

test('checkOptions refuses an unknown option, unless it is undefined', () => {
  ZError.checkOptions({ dry: true, other: undefined }, ['dry']);
  expect(() => ZError.checkOptions({ dryRun: true }, ['dry'])).toThrow('"dryRun": the options are dry');
  expect(() => ZError.checkOptions('dry', ['dry'])).toThrow('must be an object');
});
