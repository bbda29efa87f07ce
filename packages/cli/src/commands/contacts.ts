import { readFile } from 'node:fs/promises';
import { importContacts, listContacts } from '@zdir/contacts';
import { type Database, openDatabase } from '@zdir/sql';
import { type Command, type Context, defineCommand } from '@zdir/testdriver';

async function open({ database, defer }: Context): Promise<Database> {
  const db = await openDatabase(database.name ?? 'zdir.db');
  defer(() => db.close());
  return db;
}

const words = (parts: object): string => Object.values(parts).filter(Boolean).join(' ');

export const contacts: Command = defineCommand({
  summary: 'Import, list and export contacts',
  commands: {
    import: defineCommand({
      summary: 'Store the contacts of a CSV file',
      arguments: { file: { description: 'The file to read' } },
      async run(context) {
        const bytes = await readFile(context.args.file);
        const { people, phones, addresses } = await importContacts(await open(context), bytes);
        context.print(`Stored ${people} people, ${phones} phones and ${addresses} addresses.`);
      },
    }),
    list: defineCommand({
      summary: 'Show the contacts as a table',
      async run(context) {
        for await (const { person, addresses } of listContacts(await open(context))) {
          const cells = [
            words(person.name).padEnd(32),
            `${person.birthDate ?? ''}`.padEnd(10),
            (person.phones[0]?.e164 ?? '').padEnd(13),
          ];
          context.print([...cells, words(addresses[0] ?? {})].join('  '));
        }
      },
    }),
    export: defineCommand({
      summary: 'Write the contacts out',
      options: { format: { type: 'string', choices: ['jsonl'], default: 'jsonl', description: 'The format' } },
      async run(context) {
        for await (const { person, addresses } of listContacts(await open(context))) {
          const { extendedData, ...fields } = person;
          const extra = Object.fromEntries(extendedData.map(({ name, value }) => [name, value]));
          context.print(JSON.stringify({ ...fields, addresses, extra }));
        }
      },
    }),
  },
});
