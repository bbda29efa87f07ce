import type { PostalAddress } from '@zdir/address';
import { openAddressStore } from '@zdir/address/store';
import { Person, type PersonInput } from '@zdir/people';
import { openPersonStore } from '@zdir/people/store';
import { type Database, type Owner, RecordStore, type Stored } from '@zdir/sql';
import { addExtra, type Contact, draftOf } from '../contact.js';
import { type Detail, detailRecord, migrateContacts } from './schema.js';

export interface StoredContact {
  readonly id: number;
  readonly person: Person;
  readonly contact: Contact;
}

const PERSON = 'person';

const birthdayOf = ({ birthDate }: Contact): string | undefined => (birthDate?.[0] === '-' ? birthDate : undefined);
const detailsOf = (contact: Contact): Detail[] =>
  (contact.organization ?? birthdayOf(contact))
    ? [{ organization: contact.organization, birthday: birthdayOf(contact) }]
    : [];

function personFields(contact: Contact): PersonInput {
  const { name, birthDate, birthPlace, sex, socialSecurityNumber, phones, emails, extra } = contact;
  const extendedData = Object.entries(extra).map(([name, value]) => ({ name, value }));
  return {
    name,
    birthDate: birthdayOf(contact) ? undefined : birthDate,
    birthPlace,
    sex,
    socialSecurityNumber,
    phones,
    emails,
    extendedData,
  };
}

function toContact(person: Person, addresses: PostalAddress[] = [], [detail]: Detail[] = []): Contact {
  const contact = draftOf();
  contact.name = person.name;
  contact.organization = detail?.organization;
  contact.birthDate = person.birthDate?.toISODate() ?? detail?.birthday;
  contact.birthPlace = person.birthPlace;
  contact.sex = person.sex;
  contact.socialSecurityNumber = person.socialSecurityNumber?.reveal();
  for (const { name, value } of person.extendedData) addExtra(contact.extra, name, value);
  return Object.assign(contact, { phones: person.phones, emails: person.emails, addresses });
}

/** A contact is a person of `@zdir/people` who owns addresses and, for an organisation or a birthday, a detail. */
export class ContactStore {
  private constructor(
    readonly people: RecordStore<Person>,
    readonly addresses: RecordStore<PostalAddress>,
    readonly details: RecordStore<Detail>,
  ) {}

  static async open(db: Database): Promise<ContactStore> {
    await migrateContacts(db);
    return new ContactStore(await openPersonStore(db), await openAddressStore(db), new RecordStore(db, detailRecord()));
  }

  async addAll(contacts: readonly Contact[]): Promise<number[]> {
    const ids = await this.people.addAll(contacts.map((contact) => Person.of(personFields(contact))));
    const addOwned = <T>(store: RecordStore<T>, listOf: (contact: Contact) => readonly T[]): Promise<unknown> => {
      const [values, owners]: [T[], Owner[]] = [[], []];
      for (let i = 0; i < contacts.length; i++) {
        for (const value of listOf(contacts[i] as Contact)) {
          values.push(value);
          owners.push({ table: PERSON, id: ids[i] as number });
        }
      }
      return store.addAll(values, { owners });
    };
    await addOwned(this.addresses, ({ addresses }) => addresses);
    await addOwned(this.details, detailsOf);
    return ids;
  }

  /** Whatever else their persons have, such as events, stays. */
  async saveAll(changed: readonly StoredContact[]): Promise<void> {
    await this.people.saveAll(
      changed.map(({ id, person, contact }) => ({ id, value: person.with(personFields(contact)) })),
    );
    await this.addresses.saveOwnedBy(PERSON, new Map(changed.map(({ id, contact }) => [id, contact.addresses])));
    await this.details.saveOwnedBy(PERSON, new Map(changed.map(({ id, contact }) => [id, detailsOf(contact)])));
  }

  async fetchAll(ids: readonly number[]): Promise<StoredContact[]> {
    return ids.length > 0 ? this.#complete(await this.people.find({ id: ids })) : [];
  }

  async *batches(): AsyncGenerator<StoredContact[]> {
    for await (const people of this.people.batches()) yield await this.#complete(people);
  }

  async #complete(people: readonly Stored<Person>[]): Promise<StoredContact[]> {
    const ids = people.map(({ id }) => id);
    const [addresses, details] = [await this.addresses.ownedBy(PERSON, ids), await this.details.ownedBy(PERSON, ids)];
    return people.map(({ id, value }) => ({
      id,
      person: value,
      contact: toContact(value, addresses.get(id), details.get(id)),
    }));
  }
}
