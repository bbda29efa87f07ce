import type { Database, Owner, Stored } from '@zdir/sql';
import { parseEmail } from '../email/parse-email.js';
import { type ParsePhoneOptions, parsePhone } from '../phone/parse-phone.js';
import type { PhoneNumber } from '../phone/phone-number.js';
import { openPhoneStore, openStore } from './open-stores.js';

function ownersOf(records: readonly Stored<unknown>[]): Owner[] {
  return [
    ...new Map(
      records.flatMap(({ owner }) => (owner ? [[`${owner.id} ${owner.table}`, owner] as const] : [])),
    ).values(),
  ];
}

/** The records that own a number, however it was typed. A number with no extension finds every extension of it. */
export async function findPhoneOwners(
  db: Database,
  phone: PhoneNumber | string,
  options?: ParsePhoneOptions,
): Promise<Owner[]> {
  const { countryCode, nationalNumber, extension } = typeof phone === 'string' ? parsePhone(phone, options) : phone;
  const where = { national_number: nationalNumber, country_code: countryCode, ...(extension && { extension }) };
  return ownersOf(await (await openPhoneStore(db)).find(where));
}

/** The records that own an e-mail address, in any case. */
export async function findEmailOwners(db: Database, address: string): Promise<Owner[]> {
  const folded = parseEmail(address).address.toLowerCase();
  return ownersOf(await (await openStore(db, ({ email }) => email)).find({ folded }));
}
