import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { formatParameters, parseParameters } from './parameters.js';
import { ZError } from './z-error.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('core')
    .check('parameter strings', () => {
      const text = 'HOW=PERCENT note="a \\"b\\""';
      assert.equal(parseParameters(text).get('note'), 'a "b"');
      assert.equal(formatParameters(parseParameters(text)), text);
    })
    .check('error codes', () => {
      assert.throws(
        () => parseParameters('a="b'),
        (error) => error instanceof ZError && error.code === 'INVALID_FORMAT',
      );
    })
    .validate(options);
}
