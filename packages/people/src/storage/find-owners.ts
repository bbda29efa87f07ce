import type { Database, Owner, Stored } from '@zdir/sql';
import { parseEmail } from '../email/parse-email.js';
import { type ParsePhoneOptions, parsePhone } from '../phone/parse-phone.js';
import type { PhoneNumber } from '../phone/phone-number.js';
import { openPhoneStore, openStore } from './open-stores.js';

function ownersOf(records: readonly Stored<unknown>[]): Owner[] {
  const owners = new Map<string, Owner>();
  for (const { owner } of records) {
    if (owner) owners.set(`${owner.id} ${owner.table}`, owner);
  }
  return [...owners.values()];
}

/**
 * The records that own a number, however it was typed. A number with no extension finds every extension of it.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { findPhoneOwners, savePerson } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const { id } = await savePerson(db, Person.of({ name: 'Ann Lee', phones: ['202.555.0143 x12'] }));
 * await findPhoneOwners(db, '(202) 555-0143'); // => [{ table: 'person', id }]
 * await db.close();
 * ```
 *
 * @throws What `parsePhone` throws.
 */
export async function findPhoneOwners(
  db: Database,
  phone: PhoneNumber | string,
  options?: ParsePhoneOptions,
): Promise<Owner[]> {
  const { countryCode, nationalNumber, extension } = typeof phone === 'string' ? parsePhone(phone, options) : phone;
  const where = { national_number: nationalNumber, country_code: countryCode, ...(extension && { extension }) };
  return ownersOf(await (await openPhoneStore(db)).find(where));
}

/**
 * The records that own an e-mail address, in any case.
 *
 * ```ts
 * import { Person } from '@zdir/people';
 * import { findEmailOwners, savePerson } from '@zdir/people/store';
 * import { openDatabase } from '@zdir/sql';
 *
 * const db = await openDatabase('people.db');
 * const { id } = await savePerson(db, Person.of({ name: 'Ann Lee', emails: ['ann@example.com'] }));
 * await findEmailOwners(db, 'ANN@example.com'); // => [{ table: 'person', id }]
 * await db.close();
 * ```
 *
 * @throws What `parseEmail` throws.
 */
export async function findEmailOwners(db: Database, address: string): Promise<Owner[]> {
  const folded = parseEmail(address).address.toLowerCase();
  return ownersOf(await (await openStore(db, ({ email }) => email)).find({ folded }));
}
