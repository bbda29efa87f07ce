import { ZError } from '@zdir/core';
import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { forEach } from '../output/each.js';
import { printRecord } from '../output/record.js';
import { printTable } from '../output/table.js';

const TEXT = {
  text: { description: 'What to parse; - reads a value from each line of stdin', multiple: true },
} as const;
const PLACE = {
  country: {
    type: 'string',
    value: 'CODE',
    description: 'The country of a value that does not show its own, such as GB',
  },
  strict: { type: 'boolean', description: 'Also check that it can exist' },
} as const;

type TextContext = Context<unknown, typeof TEXT>;

const readsLines = ({ args }: TextContext): boolean => args.text.join() === '-';
const isBlank = (text: string): boolean => text.trim() === '';

async function textsOf(context: TextContext): Promise<string[]> {
  if (!readsLines(context)) return [context.args.text.join(' ')];
  const [{ buffer }, { decodeText }] = await Promise.all([import('node:stream/consumers'), import('@zdir/strings')]);
  const lines = decodeText(await buffer(context.stdin)).split(/\r\n?|\n/);
  // The break that ends the last line starts no other.
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/**
 * Prints one line of JSON for each line of stdin, so that the two can be pasted side by side. A blank line gives `null`, and
 * a line that cannot be parsed gives its error.
 */
async function showAsJsonLines(context: TextContext, read: (text: string) => object): Promise<number> {
  return forEach({ ...context, nonstop: true }, await textsOf(context), (text) => {
    try {
      context.print(JSON.stringify(isBlank(text) ? null : read(text)));
    } catch (error) {
      if (!(error instanceof ZError)) throw error;
      context.print(JSON.stringify({ input: text, error: { code: error.code, message: error.message } }));
      throw error;
    }
  });
}

async function show<Value extends object>(
  context: TextContext,
  read: (text: string) => Value,
  print: (value: Value) => unknown = (value) => printRecord(context, value),
): Promise<number> {
  if (context.json && readsLines(context)) return showAsJsonLines(context, read);
  const texts = await textsOf(context);
  let first = true;
  return forEach(context, readsLines(context) ? texts.filter((text) => !isBlank(text)) : texts, async (text) => {
    const value = read(text);
    if (!first && !context.json) context.print('');
    first = false;
    await print(value);
  });
}

const time: Command = defineCommand({
  summary: 'Parse a date or time',
  arguments: TEXT,
  options: {
    order: {
      type: 'string',
      choices: ['mdy', 'dmy', 'ymd'],
      aliases: ['date-order'],
      description: 'How to read 01/02/03',
    },
    locale: { type: 'string', description: 'The language of month names and the usual order, such as fr' },
  },
  async run(context) {
    const { dayName, Time } = await import('@zdir/time');
    return show(context, (text) => {
      const time = Time.parse(text, context.options);
      const { year, month, day, hasTime, ...clock } = time;
      return { iso: time.toISO(), year, month, day, weekday: dayName(time.dayOfWeek), ...(hasTime && clock) };
    });
  },
});

export const parse: Command = defineCommand({
  summary: 'Show the parts of a name, phone number, address, e-mail address or time',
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
      options: { ...PLACE, explain: { type: 'boolean', description: "Also show each word's label" } },
      async run(context) {
        const { explainAddress, parseAddress } = await import('@zdir/address');
        const { explain, country, strict } = context.options;
        const options = { country, strict };
        if (!explain) return show(context, (text) => parseAddress(text, options));
        return show(
          context,
          (text) => ({ ...parseAddress(text, options).toJSON(), words: explainAddress(text, options) }),
          async ({ words, ...parts }) => {
            if (context.json) return printRecord(context, { ...parts, words });
            printRecord(context, parts);
            context.print('');
            await printTable(
              context,
              ['word', 'label'],
              words.map(({ text, label }) => [text, label]),
            );
          },
        );
      },
    }),
    email: defineCommand({
      summary: 'Parse an e-mail address',
      arguments: TEXT,
      async run(context) {
        const { parseEmail } = await import('@zdir/people');
        return show(context, (text) => parseEmail(text));
      },
    }),
    time,
    date: { ...time, summary: 'The same as time' },
  },
});
