import { once } from 'node:events';
import type { Contact } from '@zdir/contacts';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { openFor } from '../database.js';
import { type Cell, printTable } from '../output/table.js';
import { importCommand } from './contacts-import.js';

async function printPieces({ stdout, signal }: Context, pieces: AsyncIterable<string>): Promise<void> {
  for await (const piece of pieces) if (!stdout.write(piece)) await once(stdout, 'drain', { signal });
}

/** A table or, with --json, a line of JSON each. */
async function show(context: Context, contacts: AsyncIterable<Contact>): Promise<void> {
  const { formatName } = await import('@zdir/people');
  async function* map<T>(convert: (contact: Contact) => T): AsyncGenerator<T> {
    for await (const contact of contacts) yield convert(contact);
  }
  if (context.json)
    return printPieces(
      context,
      map((contact) => `${JSON.stringify(contact)}\n`),
    );
  const rows = map(({ name, organization = '', birthDate = '', phones, emails, addresses, extra }): Cell[] => {
    const names = [formatName(name), organization].filter(Boolean);
    const lines = addresses.flatMap((address) => address.toLabel().split('\n'));
    return [
      names.length > 0 ? names : `(${Object.values(extra)[0] ?? 'no name'})`,
      birthDate,
      phones.map(String),
      emails,
      lines,
    ];
  });
  if ((await printTable(context, ['Name', 'Born', 'Phone', 'E-mail', 'Address'], rows)) === 0)
    context.log.info('No contacts.');
}

const list = defineCommand({
  summary: 'Show the contacts as a table',
  async run(context) {
    const { listContacts } = await import('@zdir/contacts');
    await show(context, listContacts(await openFor(context, { mustExist: true }), context));
  },
});

const find = defineCommand({
  summary: 'Show the contacts with a name, phone, e-mail or city',
  examples: ['zdir contacts find 202.555.0143', 'zdir contacts find --name lee --city Boston'],
  arguments: { text: { description: 'Any one of the four', multiple: true, optional: true } },
  options: {
    name: { type: 'string', description: "The starts of the words of a person's or organisation's name" },
    phone: { type: 'string', description: 'A number, however it is typed' },
    email: { type: 'string', description: 'An e-mail address' },
    city: { type: 'string', description: 'A city' },
    country: { type: 'string', value: 'CODE', description: 'Of a phone number that names none (default: US)' },
  },
  async run(context) {
    const query = { ...context.options, text: context.args.text.join(' ') };
    if (!(query.text || query.name || query.phone || query.email || query.city))
      throw new UsageError('Missing what to find: a name, phone, e-mail or city');
    const { findContacts } = await import('@zdir/contacts');
    await show(context, findContacts(await openFor(context, { mustExist: true }), query, context));
  },
});

const exportCommand = defineCommand({
  summary: 'Write the contacts as JSONL, CSV or vCard',
  examples: ['zdir contacts export --format csv -o contacts.csv'],
  options: {
    format: {
      type: 'string',
      choices: ['jsonl', 'csv', 'vcard'],
      description: "The default is what the output's extension says, else jsonl",
    },
    output: { type: 'string', aliases: ['o'], value: 'FILE', description: 'Write here, and not to stdout' },
    force: { type: 'boolean', aliases: ['f'], description: 'Replace the output if it exists' },
    'with-ssn': { type: 'boolean', description: 'Include social security numbers' },
  },
  async run(context) {
    const { options, log, signal } = context;
    const { output = '-', format = /\.csv$/i.test(output) ? 'csv' : /\.vcf$/i.test(output) ? 'vcard' : 'jsonl' } =
      options;
    const [{ exportContacts }, { isSameFile, writeFile }] = await Promise.all([
      import('@zdir/contacts'),
      import('@zdir/fs'),
    ]);
    const db = await openFor(context, { mustExist: true });
    if (output !== '-' && db.engine === 'sqlite' && (await isSameFile(output, db.name)))
      throw new UsageError('Cannot export onto the database itself');
    if (context.dry && output !== '-') return context.print(`Would write ${format} to ${output}`);
    const pieces = exportContacts(db, {
      format,
      withSocialSecurityNumbers: options['with-ssn'],
      onWarning: log.warn,
      signal,
    });
    await (output === '-'
      ? printPieces(context, pieces)
      : writeFile(output, pieces, { overwrite: options.force, signal }));
  },
});

export const contacts: Command = defineCommand({
  summary: 'Import, list, find and export contacts',
  commands: { import: importCommand, list, find, export: exportCommand },
});
