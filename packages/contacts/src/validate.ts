import assert from 'node:assert/strict';
import { openDatabase } from '@zdir/sql';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { importContacts } from './import-contacts.js';
import { listContacts } from './storage/contact-store.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('contacts')
    .check('a file goes in and comes out', async (t) => {
      const db = await openDatabase(':memory:');
      t.defer(() => db.close());
      await importContacts(db, Buffer.from('Name,Phone\n"Lee, Ann",202.555.0143\n'));
      const { value } = await listContacts(db).next();
      assert.deepEqual([value.person.name.first, value.person.phones[0].e164], ['Ann', '+12025550143']);
    })
    .validate(options);
}
