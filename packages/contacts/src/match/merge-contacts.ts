import { formatName, generationOf, type Name } from '@zdir/people';
import { addExtra, type Contact, type Draft, draftOf, OTHER_NAME, otherNamesOf, UNREAD_SSN } from '../contact.js';
import { fold } from '../fingerprint.js';
import { addAddress, addEmail, addPhone } from './add-details.js';

/** Whether one name is the other or its initial. */
export function isShortFor(short = '', long = ''): boolean {
  const [shorts, longs] = [short, long].map((text) =>
    text
      .split(/[\s.]+/)
      .map(fold)
      .filter(Boolean),
  );
  return (shorts as string[]).every(
    (word, i) => word === longs?.[i] || (word.length === 1 && longs?.[i]?.startsWith(word)),
  );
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

/** Every value of both, or `kept` itself if the other adds nothing. Where two disagree, the other's goes to `extra`. */
export function mergeContacts(kept: Contact, other: Contact): Contact {
  const draft = draftOf(kept);
  const changes = [mergeNames(draft, other.name)];
  for (const field of ['organization', 'birthDate', 'birthPlace', 'sex', 'socialSecurityNumber'] as const) {
    const [own = '', its] = [kept[field], other[field]];
    const isDate = field === 'birthDate';
    if (
      !its ||
      own === its ||
      (own && fold(own) === fold(its)) ||
      (isDate && its[0] === '-' && own.endsWith(its.slice(1)))
    )
      continue;
    if (own === '' || own === '?' || (isDate && own[0] === '-' && its.endsWith(own.slice(1))))
      changes.push(Reflect.set(draft, field, its));
    else changes.push(addExtra(draft.extra, field === 'socialSecurityNumber' ? UNREAD_SSN : `other ${field}`, its));
  }
  for (const phone of other.phones) changes.push(addPhone(draft, phone));
  for (const email of other.emails) changes.push(addEmail(draft, email));
  for (const address of other.addresses) changes.push(addAddress(draft, address));
  for (const [header, value] of Object.entries(other.extra)) changes.push(addExtra(draft.extra, header, value));
  return changes.includes(true) ? draft : kept;
}
