import assert from 'node:assert/strict';
import { openDatabase } from '@zdir/sql';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { importContacts, listContacts } from './index.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('contacts')
    .check('a file goes in, is matched, and comes out', async (t) => {
      const db = await openDatabase(':memory:');
      t.defer(() => db.close());
      const file = Buffer.from(
        ['Name;Phone;Born', 'Lee, Ann;202.555.0143;', 'Ann Lee;(202) 555-0143;17.1.1959'].join('\n'),
        'utf16le',
      );
      const { added, merged } = await importContacts(db, file);
      const { value } = await listContacts(db).next();
      assert.deepEqual(
        [added, merged, value.name.first, value.phones[0].e164, value.birthDate],
        [1, 1, 'Ann', '+12025550143', '1959-01-17'],
      );
      assert.equal((await importContacts(db, file)).unchanged, 2);
    })
    .validate(options);
}
