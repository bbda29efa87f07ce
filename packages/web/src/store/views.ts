// What the page shows of a contact, as plain text. The page parses and formats no value itself.
import { createHash } from 'node:crypto';
import { type Contact, type ContactDetails, showContact } from '@zdir/contacts';
import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';

/** A row of a table of contacts. */
export interface Summary {
  readonly name: string;
  readonly organization: string;
  readonly birthDate: string;
  readonly phones: readonly string[];
  readonly emails: readonly string[];
  readonly addresses: readonly string[];
}

export interface Details extends Omit<ContactDetails, 'contact'> {
  readonly id: number;
  readonly title: string;
  readonly summary: Summary;
  readonly contact: Pick<Contact, 'name' | 'organization' | 'birthDate' | 'birthPlace' | 'sex' | 'extra'>;
  /** It changes whenever a value does. */
  readonly version: string;
}

export function summaryOf({ name, organization = '', birthDate = '', phones, emails, addresses }: Contact): Summary {
  const nickname = name.nickname && `“${name.nickname}”`;
  const words = [name.prefix, name.first, name.middle, nickname, name.last, name.suffix];
  return {
    name: words.filter(Boolean).join(' '),
    organization,
    birthDate,
    phones: phones.map(String),
    emails,
    addresses: addresses.map(String),
  };
}

export const versionOf = (contact: Contact): string =>
  createHash('sha256').update(JSON.stringify(contact)).digest('hex');

export async function detailsOf(db: Database, id: number): Promise<Details> {
  const { contact, ...rest } = await showContact(db, id);
  const { name, organization, birthDate, birthPlace, sex, extra } = contact;
  const summary = summaryOf(contact);
  return {
    ...rest,
    id: contact.id,
    title: summary.name || organization || contact.emails[0] || `Contact ${contact.id}`,
    summary,
    contact: { name, organization, birthDate, birthPlace, sex, extra },
    version: versionOf(contact),
  };
}

/** What the contacts that these ids lead to are called now. One that was removed is left out. */
export async function titlesOf(db: Database, ids: readonly number[]): Promise<string[]> {
  const titles = new Map<number, string>();
  for (const wanted of ids) {
    try {
      const { id, title } = await detailsOf(db, wanted);
      titles.set(id, title);
    } catch (error) {
      if (!(error instanceof ZError && error.code === 'NOT_FOUND')) throw error;
    }
  }
  return [...titles.values()];
}
