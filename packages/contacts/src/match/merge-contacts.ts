import { formatName, generationOf, type Name } from '@zdir/people';
import { foldText } from '@zdir/strings';
import {
  addExtra,
  type Contact,
  type Draft,
  draftOf,
  OTHER_NAME,
  otherNamesOf,
  SINGLE_VALUES,
  UNREAD_SSN,
} from '../contact.js';
import { addAddress, addEmail, addPhone } from './add-details.js';

const fold = (text = ''): string => foldText(text);
const wordsOf = (text: string): string[] =>
  text
    .split(/[\s.]+/)
    .map(fold)
    .filter(Boolean);

/** Whether one name is the other or its initial. */
export function isShortFor(short = '', long = ''): boolean {
  const longs = wordsOf(long);
  return wordsOf(short).every((word, i) => word === longs[i] || (word.length === 1 && longs[i]?.startsWith(word)));
}

function joinSuffixes(own = '', other = ''): string {
  const standard = (word: string): string => generationOf({ suffix: word }) ?? fold(word);
  const known = own.split(/[\s,]+/).map(standard);
  return [own, ...other.split(/,\s*/).filter((part) => part.split(' ').some((word) => !known.includes(standard(word))))]
    .filter(Boolean)
    .join(', ');
}

/** Keeps a name in `extra`, unless one that is there says as much. */
function addOtherName(draft: Draft, name: Name): boolean {
  const text = formatName(name);
  const isCovered = otherNamesOf(draft).some((known) =>
    text.split(' ').every((word) => known.split(' ').some((long) => isShortFor(word, long))),
  );
  return !isCovered && addExtra(draft.extra, OTHER_NAME, text);
}

function mergeNames(draft: Draft, other: Name): boolean {
  const agree = (a?: string, b?: string): boolean => fold(a) === fold(b) || isShortFor(a, b) || isShortFor(b, a);
  // Blending the parts of two different names would make one that nobody has.
  if (!agree(draft.name.first, other.first) || !agree(draft.name.last, other.last)) return addOtherName(draft, other);
  const name = { ...draft.name };
  let isOtherName = false;
  for (const part of ['prefix', 'first', 'middle', 'last', 'nickname'] as const) {
    if (fold(name[part]) === fold(other[part]) || isShortFor(other[part], name[part])) continue;
    if (isShortFor(name[part], other[part])) name[part] = other[part];
    else isOtherName = true;
  }
  name.suffix = joinSuffixes(name.suffix, other.suffix) || undefined;
  const changed = formatName(name) !== formatName(draft.name);
  draft.name = name;
  return (isOtherName && addOtherName(draft, other)) || changed;
}

/** Whether the first is a birthday with no year, and the second a date on that day. */
const isDayOf = (birthday: string, date: string): boolean => birthday[0] === '-' && date.endsWith(birthday.slice(1));

function mergeValue(draft: Draft, field: (typeof SINGLE_VALUES)[number], other: string | undefined): boolean {
  const own = draft[field] ?? '';
  const isDate = field === 'birthDate';
  if (!other || own === other || (own && fold(own) === fold(other)) || (isDate && isDayOf(other, own))) return false;
  if (own === '' || own === '?' || (isDate && isDayOf(own, other))) return Reflect.set(draft, field, other);
  return addExtra(draft.extra, field === 'socialSecurityNumber' ? UNREAD_SSN : `other ${field}`, other);
}

/** Every value of both, or `kept` itself if the other adds nothing. Where two disagree, the other's goes to `extra`. */
export function mergeContacts(kept: Contact, other: Contact): Contact {
  const draft = draftOf(kept);
  const changes = [mergeNames(draft, other.name)];
  for (const field of SINGLE_VALUES) changes.push(mergeValue(draft, field, other[field]));
  for (const phone of other.phones) changes.push(addPhone(draft, phone));
  for (const email of other.emails) changes.push(addEmail(draft, email));
  for (const address of other.addresses) changes.push(addAddress(draft, address));
  for (const [header, value] of Object.entries(other.extra)) changes.push(addExtra(draft.extra, header, value));
  return changes.includes(true) ? draft : kept;
}

/** The values of one or more contacts, the first taking precedence. */
export const mergeAll = (contacts: readonly Contact[]): Contact => contacts.reduce(mergeContacts);
