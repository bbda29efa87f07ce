import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { parseAddress, tryParseAddress } from './parse/parse-address.js';

/** Checks known answers and the reference tables, in under a second. It needs no database. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('address')
    .check('parsing', () => {
      const { number, street, unit, city, zip4 } = parseAddress(
        '200 NW 5th Street Ste 901 Oklahoma City OK 73102-3202',
      );
      assert.deepEqual([number, street, unit, city, zip4], ['200', '5th', '901', 'Oklahoma City', '3202']);
      assert.equal(tryParseAddress('???'), undefined);
    })
    .check('other countries', () => {
      assert.equal(parseAddress('275, rue Notre-Dame Est, Montréal (Québec) H2Y 1C6').street, 'Notre-Dame');
      const { street, number, country } = parseAddress('Pariser Platz 2, 10117 Berlin');
      assert.deepEqual([street, number, country], ['Pariser Platz', '2', 'DE']);
    })
    .check('the ZIP code table', () => {
      assert.equal(parseAddress('24 Beacon St, Boston, MA 2133', { strict: true }).postCode, '02133');
      assert.throws(() => parseAddress('24 Beacon St, Boston, MA 73102', { strict: true }), { code: 'INVALID_VALUE' });
    })
    .check('printing and comparing', () => {
      const address = parseAddress('200 N.W. Fifth Street Suite 901');
      assert.equal(address.toString({ abbreviate: true }), '200 NW FIFTH ST STE 901');
      assert.ok(address.equals(parseAddress('200 NW 5th St, Ste 901')));
      assert.ok(!address.equals(parseAddress('200 NW 5th Ave, Ste 901')));
    })
    .validate(options);
}
