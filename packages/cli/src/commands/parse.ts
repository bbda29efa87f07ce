import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { forEach } from '../output/each.js';
import { printRecord } from '../output/record.js';

const TEXT = {
  text: { description: 'What to parse; - reads a value from each line of stdin', multiple: true },
} as const;
const PLACE = {
  country: {
    type: 'string',
    value: 'CODE',
    description: 'The country of a value that names none, such as GB (default: US)',
  },
  strict: { type: 'boolean', description: 'Also check that it can exist' },
} as const;

async function textsOf({ args, stdin }: Context<unknown, typeof TEXT>): Promise<string[]> {
  if (args.text.join() !== '-') return [args.text.join(' ')];
  const [{ buffer }, { decodeText }] = await Promise.all([import('node:stream/consumers'), import('@zdir/strings')]);
  return decodeText(await buffer(stdin))
    .split(/\r\n?|\n/)
    .filter((line) => line.trim());
}

async function show(context: Context<unknown, typeof TEXT>, read: (text: string) => object): Promise<number> {
  let first = true;
  return forEach(context, await textsOf(context), (text) => {
    const value = read(text);
    if (!first && !context.json) context.print('');
    first = false;
    printRecord(context, value);
  });
}

export const parse: Command = defineCommand({
  summary: 'Show the parts of a name, phone number, address or time',
  commands: {
    name: defineCommand({
      summary: "Parse a person's name",
      arguments: TEXT,
      options: { locale: { type: 'string', description: 'Such as es, for two Spanish surnames' } },
      async run(context) {
        const { parseName } = await import('@zdir/people');
        return show(context, (text) => parseName(text, context.options));
      },
    }),
    phone: defineCommand({
      summary: 'Parse a phone number',
      arguments: TEXT,
      options: PLACE,
      async run(context) {
        const { parsePhone } = await import('@zdir/people');
        return show(context, (text) => parsePhone(text, context.options));
      },
    }),
    address: defineCommand({
      summary: 'Parse a postal address',
      arguments: TEXT,
      options: PLACE,
      async run(context) {
        const { parseAddress } = await import('@zdir/address');
        return show(context, (text) => parseAddress(text, context.options));
      },
    }),
    time: defineCommand({
      summary: 'Parse a date or time',
      arguments: TEXT,
      options: {
        order: {
          type: 'string',
          choices: ['mdy', 'dmy', 'ymd'],
          aliases: ['date-order'],
          description: 'How to read 01/02/03',
        },
      },
      async run(context) {
        const { dayName, Time } = await import('@zdir/time');
        return show(context, (text) => {
          const time = Time.parse(text, context.options);
          const { year, month, day, hasTime, ...clock } = time;
          return { iso: time.toISO(), year, month, day, weekday: dayName(time.dayOfWeek), ...(hasTime && clock) };
        });
      },
    }),
  },
});
