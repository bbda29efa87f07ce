import type { PostalAddress } from '@zdir/address';
import { formatName, type Name, type PhoneNumber, type Sex } from '@zdir/people';

/** The values of a person or an organisation. */
export interface Contact {
  /** Empty for an organisation. */
  readonly name: Name;
  readonly organization?: string | undefined;
  /** `1959-01-17`, or `--01-17` when the year is not known. */
  readonly birthDate?: string | undefined;
  readonly birthPlace?: string | undefined;
  /** Only ever what the file said. */
  readonly sex?: Sex | undefined;
  /** Given out only when asked for. */
  readonly socialSecurityNumber?: string | undefined;
  readonly phones: readonly PhoneNumber[];
  readonly emails: readonly string[];
  readonly addresses: readonly PostalAddress[];
  /** Unknown columns and values that did not parse, as typed, by their headers. A second value under `a` is `a (2)`. */
  readonly extra: Readonly<Record<string, string>>;
}

/** A contact in a database. As JSON, it is a line of the JSONL format. */
export interface StoredContact extends Contact {
  /** Its person's id. A merge keeps the older id, and the other still leads to it. No id is used twice. */
  readonly id: number;
}

/** A contact that is being put together. */
export type Draft = { -readonly [Part in keyof Contact]: Contact[Part] } & {
  phones: PhoneNumber[];
  emails: string[];
  addresses: PostalAddress[];
  extra: Record<string, string>;
};

/** What a contact has at most one of, beside its name. */
export const SINGLE_VALUES = ['organization', 'birthDate', 'birthPlace', 'sex', 'socialSecurityNumber'] as const;

/** Where a social security number that is malformed is kept. It is as secret as one that is not. */
export const UNREAD_SSN = 'unread social security number';

/** Where a merge keeps a name that differs. */
export const OTHER_NAME = 'other name';

export const otherNamesOf = (contact: Contact): string[] => extrasUnder(contact, OTHER_NAME);

/** The same shape every time, with the fields in the order of the JSON. */
export function draftOf(from?: Contact): Draft {
  return {
    name: from?.name ?? {},
    organization: from?.organization,
    birthDate: from?.birthDate,
    birthPlace: from?.birthPlace,
    sex: from?.sex,
    socialSecurityNumber: from?.socialSecurityNumber,
    phones: from ? [...from.phones] : [],
    emails: from ? [...from.emails] : [],
    addresses: from ? [...from.addresses] : [],
    extra: from ? { ...from.extra } : {},
  };
}

/** Keeps a value under a header or, if another has that, under the next free number. False if it was there already. */
export function addExtra(extra: Record<string, string>, header: string, value: string): boolean {
  let key = header;
  const base = Object.hasOwn(extra, key) ? baseHeader(header) : header;
  for (let number = 2; Object.hasOwn(extra, key); key = `${base} (${number++})`) if (extra[key] === value) return false;
  // Assigning to a header named __proto__ would lose the value.
  if (key === '__proto__')
    Object.defineProperty(extra, key, { value, enumerable: true, writable: true, configurable: true });
  else extra[key] = value;
  return true;
}

/** The values that `addExtra` has kept under a header. */
export function extrasUnder({ extra }: Contact, header: string): string[] {
  if (!Object.hasOwn(extra, header)) return [];
  return Object.keys(extra).flatMap((key) => (baseHeader(key) === header ? (extra[key] as string) : []));
}

/** A key of `extra`, less the number that `addExtra` gave it. */
export const baseHeader = (key: string): string => key.replace(/ \(\d+\)$/, '');

export const hasName = ({ name }: Contact): boolean => Boolean(name.first || name.last);

/** What to call a contact in a message. */
export const displayName = ({ name, organization, emails }: Contact): string =>
  formatName(name) || (organization ?? emails[0] ?? '');
