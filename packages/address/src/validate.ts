import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { parseAddress } from './parse/parse-address.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('address')
    .check('parsing', () =>
      assert.equal(parseAddress('200 Oak St Suite 9 Oklahoma City OK 73102').city, 'Oklahoma City'),
    )
    .validate(options);
}
