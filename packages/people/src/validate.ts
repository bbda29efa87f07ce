import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { Person, parseName, parsePhone, suggestSex } from './index.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('people')
    .check('names', () => {
      const { prefix, last, suffix } = parseName('Dr. Anna van den Berg, Esq.');
      assert.deepEqual([prefix, last, suffix], ['Dr.', 'van den Berg', 'Esq.']);
    })
    .check('the table of first names', () => assert.equal(suggestSex('Maria Lopez'), 'F'))
    .check('North American numbers', () =>
      assert.equal(String(parsePhone('(303)555-1234-122')), '+1 (303) 555-1234 ext. 122'),
    )
    .check("the world's numbering plans", () =>
      assert.equal(parsePhone('020 7946 0958', { country: 'GB', strict: true }).e164, '+442079460958'),
    )
    .check('masking', () =>
      assert.match(JSON.stringify(Person.of({ socialSecurityNumber: '078-05-1120' })), /"\*{3}-\*{2}-1120"/),
    )
    .validate(options);
}
