import type { Name } from '@zdir/people';
import { addExtra, baseHeader, type Contact, type Draft, draftOf, SINGLE_VALUES } from '../contact.js';
import { addAddress, addEmail, addPhone } from './add-details.js';

const NAME_PARTS: readonly (keyof Name)[] = ['prefix', 'first', 'middle', 'last', 'suffix', 'nickname'];

/** What became of one contact. */
export interface Edit {
  readonly from: Contact;
  readonly to: Contact;
}

/** The items of one list that another lacks. */
function without<T>(items: readonly T[], others: readonly T[]): T[] {
  const known = new Set(others.map((item) => JSON.stringify(item)));
  return items.filter((item) => !known.has(JSON.stringify(item)));
}

const extrasOf = ({ extra }: Contact): [string, string][] =>
  Object.entries(extra).map(([header, value]) => [baseHeader(header), value]);

function applyToExtra(draft: Draft, { from, to }: Edit): void {
  const removed = without(extrasOf(from), extrasOf(to));
  const kept = Object.entries(draft.extra).filter(
    ([header, value]) => without([[baseHeader(header), value]], removed).length > 0,
  );
  draft.extra = {};
  for (const [header, value] of kept) addExtra(draft.extra, header, value);
  for (const [header, value] of without(extrasOf(to), extrasOf(from))) addExtra(draft.extra, header, value);
}

/** Makes the same changes to another contact. This keeps a person's edits when a contact is made again from its rows. */
export function applyEdit(target: Contact, edit: Edit): Contact {
  const { from, to } = edit;
  const draft = draftOf(target);
  for (const part of NAME_PARTS) {
    if (from.name[part] !== to.name[part]) draft.name = { ...draft.name, [part]: to.name[part] };
  }
  for (const field of SINGLE_VALUES) if (from[field] !== to[field]) Reflect.set(draft, field, to[field]);
  draft.phones = without(draft.phones, without(from.phones, to.phones));
  draft.emails = without(draft.emails, without(from.emails, to.emails));
  draft.addresses = without(draft.addresses, without(from.addresses, to.addresses));
  for (const phone of without(to.phones, from.phones)) addPhone(draft, phone);
  for (const email of without(to.emails, from.emails)) addEmail(draft, email);
  for (const address of without(to.addresses, from.addresses)) addAddress(draft, address);
  applyToExtra(draft, edit);
  return draft;
}

const valuesOf = (contact: Contact): string =>
  JSON.stringify({ ...draftOf(contact), name: NAME_PARTS.map((part) => contact.name[part]) });

export const haveSameValues = (a: Contact, b: Contact): boolean => valuesOf(a) === valuesOf(b);
