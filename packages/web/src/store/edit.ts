import { type ContactChanges, editContact, type StoredContact, showContact } from '@zdir/contacts';
import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { versionOf } from './views.js';

/** A contact as the page last showed it. */
export interface Seen {
  readonly id: number;
  readonly version: string;
}

/** A list is the text of its boxes: first those of the present items, then the new ones. An empty box removes its item. */
export interface Edit extends Seen {
  readonly changes: Omit<ContactChanges, 'phones' | 'addresses'>;
  readonly phones?: readonly string[] | undefined;
  readonly addresses?: readonly string[] | undefined;
  readonly country?: string | undefined;
}

type Phone = StoredContact['phones'][number];
type Address = StoredContact['addresses'][number];

export async function requireUnchanged(db: Database, { id, version }: Seen, action: string): Promise<StoredContact> {
  const { contact } = await showContact(db, id);
  if (versionOf(contact) === version) return contact;
  throw new ZError('INVALID_STATE', `Cannot ${action} the contact: it has changed since it was shown; open it again`);
}

/** An item whose box was not touched stays exactly as it is. */
async function readList<T>(
  texts: readonly string[] | undefined,
  present: readonly T[],
  read: (text: string, before: T | undefined) => Promise<T[]>,
): Promise<T[] | undefined> {
  if (!texts) return undefined;
  const items: T[] = [];
  for (const [index, text] of texts.entries()) {
    const before = present[index];
    if (before && String(before) === text) items.push(before);
    else if (text.trim()) items.push(...(await read(text, before)));
  }
  return items;
}

/** A phone or an address that is typed again keeps what its box does not show, such as its label. */
export async function applyEdit(db: Database, edit: Edit): Promise<void> {
  const { id, country } = edit;
  const contact = await requireUnchanged(db, edit, 'edit');
  const tryOut = (changes: ContactChanges): Promise<StoredContact> =>
    editContact(db, { id, ...changes }, { country, dry: true });

  async function readPhone(text: string, before: Phone | undefined): Promise<Phone[]> {
    const { phones } = await tryOut({ phones: [text] });
    return phones.map((phone) => {
      const { label, type } = phone.label || phone.type ? phone : (before ?? phone);
      return phone.with({ label, type, rank: phone.rank ?? before?.rank, notes: phone.notes ?? before?.notes });
    });
  }
  async function readAddress(text: string, before: Address | undefined): Promise<Address[]> {
    const { addresses } = await tryOut({ addresses: [text] });
    return addresses.map((address) => address.with({ label: address.label ?? before?.label }));
  }

  const phones = await readList(edit.phones, contact.phones, readPhone);
  const addresses = await readList(edit.addresses, contact.addresses, readAddress);
  await editContact(db, { ...edit.changes, id, phones, addresses }, { country });
}
