import { type PostalAddress, parseAddress } from '@zdir/address';
import { ZError } from '@zdir/core';
import { type Name, type PhoneNumber, parseEmail, parseName, parsePhone, SocialSecurityNumber } from '@zdir/people';
import type { Database } from '@zdir/sql';
import { readBirthDate } from '../build/read-birth-date.js';
import { addExtra, type Contact, type Draft, draftOf, type StoredContact } from '../contact.js';
import type { ImportOptions } from '../import-report.js';
import { addAddress, addEmail, addPhone } from '../match/add-details.js';
import { requireContact } from '../storage/require-contacts.js';
import { runStep } from '../storage/run-step.js';
import { saveContacts } from '../storage/write-contacts.js';
import { type ChangeOptions, showOne } from './change.js';

/** A whole new list, or what to add to the present one and take out of it. Text is parsed. */
export type ListChange<T> =
  | readonly (T | string)[]
  | { readonly add?: readonly (T | string)[] | undefined; readonly remove?: readonly (T | string)[] | undefined };

/** What is left out stays as it is, and empty text removes a value. */
export interface ContactChanges {
  /** A whole name as text, or the parts to change. */
  readonly name?: string | Name | undefined;
  readonly organization?: string | undefined;
  readonly birthDate?: string | undefined;
  readonly birthPlace?: string | undefined;
  /** `M`, `F`, `B` or `?`. */
  readonly sex?: string | undefined;
  readonly socialSecurityNumber?: string | undefined;
  readonly phones?: ListChange<PhoneNumber> | undefined;
  readonly emails?: ListChange<string> | undefined;
  readonly addresses?: ListChange<PostalAddress> | undefined;
  /** The values to set, by their headers. */
  readonly extra?: Readonly<Record<string, string>> | undefined;
}

export interface EditOptions extends ChangeOptions, Pick<ImportOptions, 'country' | 'locale' | 'dateOrder'> {}

const NAME_PARTS = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'];
const SEXES = ['M', 'F', 'B', '?'];

const refuse = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot edit the contact: ${reason}`);

function readSex(text: string): string {
  if (SEXES.includes(text.toUpperCase())) return text.toUpperCase();
  throw refuse(`its sex must be one of ${SEXES.join(', ')}`);
}

const SINGLE_READERS: Readonly<Record<string, (text: string, options: EditOptions) => string>> = {
  organization: (text) => text,
  birthPlace: (text) => text,
  birthDate: readBirthDate,
  sex: readSex,
  socialSecurityNumber: (text) => SocialSecurityNumber.parse(text).reveal(),
};

function changeName(name: Name, change: string | Name, { locale }: EditOptions): Name {
  if (typeof change === 'string') return change.trim() ? parseName(change, { locale }) : {};
  const parts = Object.entries(change).filter(([, text]) => text !== undefined);
  const unknown = parts.find(([part]) => !NAME_PARTS.includes(part));
  if (unknown) throw refuse(`${ZError.quote(unknown[0])} is no part of a name`);
  return { ...name, ...Object.fromEntries(parts.map(([part, text]) => [part, text.trim() || undefined])) };
}

interface ListKind<T> {
  parse(text: string): T;
  equals(a: T, b: T): boolean;
}

/** The items that stay, then the new ones. */
function changeList<T>(items: readonly T[], change: ListChange<T> | undefined, { parse, equals }: ListKind<T>): T[] {
  const read = (given: readonly (T | string)[] = []): T[] =>
    given.filter((item) => item !== '').map((item) => (typeof item === 'string' ? parse(item) : item));
  if (!change) return [...items];
  if (Array.isArray(change)) return read(change);
  const { add, remove } = change as Exclude<ListChange<T>, readonly unknown[]>;
  const removed = read(remove);
  const absent = removed.find((item) => !items.some((own) => equals(own, item)));
  if (absent)
    throw new ZError('NOT_FOUND', `Cannot edit the contact: it does not have ${ZError.quote(String(absent))}`);
  return [...items.filter((own) => !removed.some((item) => equals(own, item))), ...read(add)];
}

function changeLists(draft: Draft, changes: ContactChanges, { country }: EditOptions): void {
  const phones = changeList(draft.phones.splice(0), changes.phones, {
    parse: (text) => parsePhone(text, { country }),
    equals: (a, b) => a.equals(b),
  });
  const emails = changeList(draft.emails.splice(0), changes.emails, {
    parse: (text) => parseEmail(text).address,
    equals: (a, b) => a.toLowerCase() === b.toLowerCase(),
  });
  const addresses = changeList(draft.addresses.splice(0), changes.addresses, {
    parse: (text) => parseAddress(text, { country }),
    equals: (a, b) => a.equals(b),
  });
  for (const phone of phones) addPhone(draft, phone);
  for (const email of emails) addEmail(draft, email);
  for (const address of addresses) addAddress(draft, address);
}

function changeExtra(extra: Contact['extra'], changes: Contact['extra']): Draft['extra'] {
  const changed: Draft['extra'] = {};
  for (const [header, value] of new Map([...Object.entries(extra), ...Object.entries(changes)])) {
    if (value !== '' || !Object.hasOwn(changes, header)) addExtra(changed, header, value);
  }
  return changed;
}

function applyChanges(contact: Contact, changes: ContactChanges, options: EditOptions): Contact {
  const { name, phones, emails, addresses, extra, ...single } = changes;
  const draft = draftOf(contact);
  for (const [field, text] of Object.entries(single)) {
    const read = Object.hasOwn(SINGLE_READERS, field) ? SINGLE_READERS[field] : undefined;
    if (!read) throw refuse(`it has no field ${ZError.quote(field)}`);
    if (text !== undefined) Reflect.set(draft, field, text.trim() ? read(text.trim(), options) : undefined);
  }
  if (name !== undefined) draft.name = changeName(draft.name, name, options);
  if (phones || emails || addresses) changeLists(draft, changes, options);
  if (extra) draft.extra = changeExtra(draft.extra, extra);
  return draft;
}

export function editContact(
  db: Database,
  { id, ...changes }: ContactChanges & { readonly id: number },
  options: EditOptions = {},
): Promise<StoredContact> {
  return runStep(db, { ...options, kind: 'edit' }, async (step) => {
    const before = await requireContact(step.tx, id);
    await saveContacts(step, [{ before, contact: applyChanges(before.contact, changes, options) }]);
    step.details.ids = [before.contact.id];
    step.details.fields = Object.keys(changes).filter((field) => Reflect.get(changes, field) !== undefined);
    return showOne(step, before.contact.id, options);
  });
}
