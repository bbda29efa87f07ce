import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { parseName } from './name/parse-name.js';
import { parsePhone } from './phone/parse-phone.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('people')
    .check('names', () => assert.equal(parseName('Dr. Anna van den Berg').last, 'van den Berg'))
    .check('phone numbers', () => assert.equal(parsePhone('(202) 555-0143').e164, '+12025550143'))
    .validate(options);
}
