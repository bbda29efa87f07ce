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

interface Labelled<T> {
  readonly label: string | undefined;
  with(changes: { label: string | undefined }): T;
}

export async function requireUnchanged(db: Database, { id, version }: Seen, action: string): Promise<StoredContact> {
  const { contact } = await showContact(db, id);
  if (versionOf(contact) === version) return contact;
  throw new ZError('INVALID_STATE', `Cannot ${action} the contact: it has changed since it was shown; open it again`);
}

/** An item whose box was not touched stays exactly as it is, and one that was typed again keeps its label. */
async function readList<T extends Labelled<T>>(
  texts: readonly string[],
  present: readonly T[],
  parse: (text: string) => Promise<readonly T[]>,
): Promise<T[]> {
  const items: T[] = [];
  for (const [index, text] of texts.entries()) {
    const before = present[index];
    if (before && String(before) === text) items.push(before);
    else if (text.trim()) {
      for (const item of await parse(text)) items.push(item.with({ label: item.label ?? before?.label }));
    }
  }
  return items;
}

export async function applyEdit(db: Database, edit: Edit): Promise<void> {
  const { id, country } = edit;
  const contact = await requireUnchanged(db, edit, 'edit');
  const tryOut = (changes: ContactChanges): Promise<StoredContact> =>
    editContact(db, { id, ...changes }, { country, dry: true });
  const phones =
    edit.phones &&
    (await readList(edit.phones, contact.phones, async (text) => (await tryOut({ phones: [text] })).phones));
  const addresses =
    edit.addresses &&
    (await readList(
      edit.addresses,
      contact.addresses,
      async (text) => (await tryOut({ addresses: [text] })).addresses,
    ));
  await editContact(db, { ...edit.changes, id, phones, addresses }, { country });
}
