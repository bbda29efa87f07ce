import type { Database } from '@zdir/sql';
import { type Contact, UNREAD_SSN } from '../contact.js';
import { ContactStore } from './contact-store.js';
import { hasPeople } from './schema.js';

export interface ListOptions {
  /** Give out social security numbers, which are otherwise left out. */
  readonly withSocialSecurityNumbers?: boolean | undefined;
  /** Told once if any were left out. */
  readonly onWarning?: ((message: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** Gives the function that makes a stored contact fit to hand out. */
export function censor({ withSocialSecurityNumbers, onWarning }: ListOptions): (contact: Contact) => Contact {
  let warn = onWarning;
  return (contact) => {
    if (withSocialSecurityNumbers || !(contact.socialSecurityNumber ?? contact.extra[UNREAD_SSN])) return contact;
    warn?.('Social security numbers were left out; --with-ssn includes them.');
    warn = undefined;
    const extra = Object.fromEntries(
      Object.entries(contact.extra).filter(([header]) => !header.startsWith(UNREAD_SSN)),
    );
    return { ...contact, socialSecurityNumber: undefined, extra };
  };
}

export async function* contactBatches(db: Database, options: ListOptions): AsyncGenerator<Contact[]> {
  if (!(await hasPeople(db))) return;
  const shown = censor(options);
  for await (const batch of (await ContactStore.open(db)).batches()) {
    options.signal?.throwIfAborted();
    yield batch.map(({ contact }) => shown(contact));
  }
}

export async function* listContacts(db: Database, options: ListOptions = {}): AsyncGenerator<Contact> {
  for await (const batch of contactBatches(db, options)) yield* batch;
}
