import type { ListChange } from '@zdir/contacts';
import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { printContacts } from './find.js';
import { openStored, readIds } from './open.js';

const text = (description: string) => ({ type: 'string', description }) as const;
const texts = (value: string, description: string) => ({ type: 'string', multiple: true, value, description }) as const;

function listChange(
  flag: string,
  [whole = [], add = [], remove = []]: readonly string[][],
): ListChange<never> | undefined {
  if (whole.length === 0) return add.length + remove.length > 0 ? { add, remove } : undefined;
  if (add.length + remove.length === 0) return whole;
  throw new UsageError(`Cannot use --${flag} with --add-${flag} or --remove-${flag}: it gives the whole list`);
}

function readExtra(pairs: readonly string[]): Record<string, string> | undefined {
  const entries = pairs.map((pair) => {
    const at = pair.indexOf('=');
    if (at < 1) throw new UsageError(`Cannot use "${pair}" for --extra: write HEADER=VALUE, such as "Notes=likes tea"`);
    return [pair.slice(0, at), pair.slice(at + 1)];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export const edit: Command = defineCommand({
  summary: "Change a contact's values",
  description: 'What you do not name stays as it is. An empty value, as in --born "", removes one.',
  examples: [
    'zdir contacts edit 12 --last Kern --add-email anna@example.org',
    'zdir contacts edit 12 --phone 202-555-0143',
  ],
  arguments: { id: { description: "The contact's id" } },
  options: {
    name: text('The whole name'),
    prefix: text('A title, such as Dr.'),
    first: text('The first name'),
    middle: text('The middle name'),
    last: text('The last name'),
    suffix: text('A suffix, such as Jr.'),
    nickname: text('The nickname'),
    organization: { ...text('The organisation'), aliases: ['organisation'] },
    born: { ...text('The birth date'), aliases: ['birth-date'] },
    'birth-place': text('The birth place'),
    sex: text('M, F, B or ?'),
    ssn: text('The social security number'),
    phone: texts('NUMBER', 'In place of all its phones'),
    'add-phone': texts('NUMBER', 'One more phone'),
    'remove-phone': texts('NUMBER', 'One phone less'),
    email: texts('ADDRESS', 'In place of all its e-mail addresses'),
    'add-email': texts('ADDRESS', 'One more e-mail address'),
    'remove-email': texts('ADDRESS', 'One e-mail address less'),
    address: texts('TEXT', 'In place of all its addresses'),
    'add-address': texts('TEXT', 'One more address'),
    'remove-address': texts('TEXT', 'One address less'),
    extra: texts('HEADER=VALUE', 'Any other value'),
    country: { ...text('Of phones and addresses that name none (default: US)'), value: 'CODE' },
    locale: text('Of the name and the date'),
    'date-order': { ...text('How to read 01/02/1980'), choices: ['mdy', 'dmy', 'ymd'] },
  },
  async run(context) {
    const { options, dry, signal } = context;
    const [id] = readIds([context.args.id]) as [number];
    const { prefix, first, middle, last, suffix, nickname, country, locale } = options;
    const parts = { prefix, first, middle, last, suffix, nickname };
    const hasParts = Object.values(parts).some((part) => part !== undefined);
    if (hasParts && options.name !== undefined) throw new UsageError('Cannot use --name with a part of the name');
    const changes = {
      name: hasParts ? parts : options.name,
      organization: options.organization,
      birthDate: options.born,
      birthPlace: options['birth-place'],
      sex: options.sex,
      socialSecurityNumber: options.ssn,
      phones: listChange('phone', [options.phone, options['add-phone'], options['remove-phone']]),
      emails: listChange('email', [options.email, options['add-email'], options['remove-email']]),
      addresses: listChange('address', [options.address, options['add-address'], options['remove-address']]),
      extra: readExtra(options.extra),
    };
    if (Object.values(changes).every((change) => change === undefined)) {
      throw new UsageError('Missing what to change, such as --last Kern or --add-phone 202-555-0143');
    }
    const { editContact } = await import('@zdir/contacts');
    const settings = { country, locale, dateOrder: options['date-order'], dry, signal };
    const contact = await editContact(await openStored(context), { id, ...changes }, settings);
    context.log.info(`${dry ? 'Would change' : 'Changed'} contact ${contact.id}.`);
    await printContacts(context, [contact]);
  },
});
