import { addressRecord, migrateAddresses } from '@zdir/address/store';
import { migratePeople, personRecord } from '@zdir/people/store';
import { type Database, RecordStore } from '@zdir/sql';
import type { Contact } from '../contact.js';

export async function migrateContacts(db: Database): Promise<void> {
  await migratePeople(db);
  await migrateAddresses(db);
}

export async function addContacts(db: Database, contacts: readonly Contact[]): Promise<void> {
  const ids = await new RecordStore(db, personRecord).addAll(contacts.map(({ person }) => person));
  const owners = contacts.flatMap(({ addresses }, i) =>
    addresses.map(() => ({ table: 'person', id: ids[i] as number })),
  );
  await new RecordStore(db, addressRecord).addAll(
    contacts.flatMap(({ addresses }) => addresses),
    { owners },
  );
}

export async function* listContacts(db: Database): AsyncGenerator<Contact> {
  await migrateContacts(db);
  for await (const people of new RecordStore(db, personRecord).batches()) {
    const addresses = await new RecordStore(db, addressRecord).ownedBy(
      'person',
      people.map(({ id }) => id),
    );
    for (const { id, value } of people) yield { person: value, addresses: addresses.get(id) ?? [] };
  }
}
