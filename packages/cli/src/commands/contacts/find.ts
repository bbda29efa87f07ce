import type { StoredContact } from '@zdir/contacts';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { printJsonLines } from '../../output/pieces.js';
import { type Cell, printTable } from '../../output/table.js';
import { openStored } from './open.js';

const HEADINGS = ['Id', 'Name', 'Born', 'Phone', 'E-mail', 'Address'];
const LIMIT = { type: 'integer', min: 1, value: 'N', description: 'Show at most this many' } as const;

/** A table or, with --json, a line of JSON each. `ifNone` is said in place of an empty table. */
export async function printContacts(
  context: Context,
  contacts: AsyncIterable<StoredContact> | Iterable<StoredContact>,
  ifNone = '',
): Promise<void> {
  if (context.json) return printJsonLines(context, contacts);
  const { formatName } = await import('@zdir/people');
  async function* rows(): AsyncGenerator<Cell[]> {
    for await (const { id, name, organization = '', birthDate = '', phones, emails, addresses, extra } of contacts) {
      const names = [formatName(name), organization].filter(Boolean);
      const lines = addresses.flatMap((address) => address.toLabel().split('\n'));
      const title = names.length > 0 ? names : `(${Object.values(extra)[0] ?? 'no name'})`;
      yield [String(id), title, birthDate, phones.map(String), emails, lines];
    }
  }
  if ((await printTable(context, HEADINGS, rows())) === 0) context.log.info(ifNone);
}

/** These commands show no social security numbers, and have no flag to ask for them. */
export function listingOptions({ log, signal }: Context): { signal: AbortSignal; onWarning(message: string): void } {
  return { signal, onWarning: (message) => (message.startsWith('Social security') ? undefined : log.warn(message)) };
}

export const list: Command = defineCommand({
  summary: 'Show the contacts as a table',
  options: { limit: LIMIT, merged: { type: 'boolean', description: 'Only those that are made of several rows' } },
  async run(context) {
    const { listContacts } = await import('@zdir/contacts');
    const { limit, merged } = context.options;
    const contacts = listContacts(await openStored(context), { limit, merged, ...listingOptions(context) });
    await printContacts(context, contacts, 'No contacts. Add some with "zdir contacts import FILE".');
  },
});

export const find: Command = defineCommand({
  summary: 'Search by name, phone, e-mail, place or any text',
  examples: ['zdir contacts find 202.555.0143', 'zdir contacts find --name lee --city Boston'],
  arguments: {
    text: { description: 'Any one of the below, or a part of a value kept as typed', multiple: true, optional: true },
  },
  options: {
    name: { type: 'string', description: "The starts of the words of a person's or organisation's name" },
    organization: { type: 'string', aliases: ['organisation'], description: 'The same, of the organisation alone' },
    phone: { type: 'string', description: 'A number, however it is typed, or its last digits' },
    email: { type: 'string', description: 'An e-mail address, or a domain' },
    city: { type: 'string', description: 'A city' },
    'post-code': { type: 'string', aliases: ['postcode', 'zip'], description: 'A post code, or its start' },
    country: { type: 'string', value: 'CODE', description: 'Of a phone number that names none (default: US)' },
    limit: LIMIT,
  },
  async run(context) {
    const { name, organization, phone, email, city, 'post-code': postCode, country, limit } = context.options;
    const criteria = { name, organization, phone, email, city, postCode, text: context.args.text.join(' ') };
    if (!Object.values(criteria).some(Boolean)) {
      throw new UsageError('Missing what to find: a name, phone, e-mail, city or post code');
    }
    const { findContacts } = await import('@zdir/contacts');
    const found = findContacts(
      await openStored(context),
      { ...criteria, country },
      { limit, ...listingOptions(context) },
    );
    await printContacts(context, found, 'No contacts match. Try fewer words, or only the start of a name.');
  },
});
