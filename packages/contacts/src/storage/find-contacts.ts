import { ZError } from '@zdir/core';
import { tryParseEmail, tryParsePhone } from '@zdir/people';
import { findEmailOwners, findPhoneOwners } from '@zdir/people/store';
import type { Database, Owner } from '@zdir/sql';
import type { Contact } from '../contact.js';
import { fold } from '../fingerprint.js';
import { ContactStore } from './contact-store.js';
import { censor, type ListOptions } from './list-contacts.js';
import { hasPeople } from './schema.js';

/** A contact must match every criterion that is given. Case, accents and punctuation do not count. */
export interface ContactQuery {
  /** Each word must start a word of the person's or organisation's name. */
  readonly name?: string | undefined;
  /** A whole number, however it is typed. */
  readonly phone?: string | undefined;
  readonly email?: string | undefined;
  readonly city?: string | undefined;
  /** Any one of the four. */
  readonly text?: string | undefined;
  /** Of a phone number that names none. */
  readonly country?: string | undefined;
}

const PAGE = 1000;

const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,-]+/)
    .map(fold)
    .filter(Boolean);
const personIds = (owners: readonly Owner[]): number[] =>
  owners.flatMap(({ table, id }) => (table === 'person' ? id : []));

/** Reads only the columns searched. SQL's own comparisons treat case and accents differently on each engine. */
async function scan(
  db: Database,
  table: string,
  columns: string[],
  fits: (text: string) => boolean,
): Promise<number[]> {
  const [id, where] = table === 'person' ? ['id', ''] : ['owner_id', ` WHERE ${db.quote('owner_table')} = 'person'`];
  const ids: number[] = [];
  for await (const row of db.stream(
    `SELECT ${[id, ...columns].map((name) => db.quote(name)).join(', ')} FROM ${db.quote(table)}${where}`,
  )) {
    if (fits(columns.map((name) => row[name] ?? '').join(' '))) ids.push(Number(row[id]));
  }
  return ids;
}

async function byName(db: Database, name: string): Promise<number[]> {
  const wanted = wordsOf(name);
  const fits = (text: string): boolean => {
    const words = wordsOf(text);
    return wanted.length > 0 && wanted.every((start) => words.some((word) => word.startsWith(start)));
  };
  return (await scan(db, 'person', ['prefix', 'fname', 'mname', 'lname', 'suffix', 'nickname'], fits)).concat(
    await scan(db, 'contact_detail', ['organization'], fits),
  );
}

const byCity = (db: Database, city: string, wanted = fold(city)): Promise<number[]> =>
  scan(db, 'postal_address', ['city'], (text) => wanted !== '' && fold(text) === wanted);

async function byAny(db: Database, text: string, country: string | undefined): Promise<number[]> {
  const phone = tryParsePhone(text, { country });
  if (phone) return personIds(await findPhoneOwners(db, phone));
  return tryParseEmail(text)
    ? personIds(await findEmailOwners(db, text))
    : (await byName(db, text)).concat(await byCity(db, text));
}

export async function* findContacts(
  db: Database,
  query: ContactQuery,
  options: ListOptions = {},
): AsyncGenerator<Contact> {
  const { name, phone, email, city, text, country } = query;
  if (!(name || phone || email || city || text))
    throw new ZError('INVALID_ARGUMENT', 'Cannot find contacts: give a name, phone, e-mail or city');
  if (!(await hasPeople(db))) return;
  const store = await ContactStore.open(db);
  const [first = [], ...others] = [
    phone && personIds(await findPhoneOwners(db, phone, { country })),
    email && personIds(await findEmailOwners(db, email)),
    name && (await byName(db, name)),
    city && (await byCity(db, city)),
    text && (await byAny(db, text, country)),
  ].flatMap((ids) => (ids ? [new Set(ids)] : []));
  const ids = [...first].filter((id) => others.every((set) => set.has(id))).sort((a, b) => a - b);
  const shown = censor(options);
  for (let start = 0; start < ids.length; start += PAGE) {
    options.signal?.throwIfAborted();
    for (const { contact } of await store.fetchAll(ids.slice(start, start + PAGE))) yield shown(contact);
  }
}
