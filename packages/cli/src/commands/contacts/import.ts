import type { ColumnMapping, Field, ImportReport } from '@zdir/contacts';
import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { storeInto } from './open.js';

/** More merges than this are listed only at a higher volume. */
const MERGES_SHOWN = 100;

/** `Who=name`, or several with commas between. A header may itself hold a comma or an equals sign. */
function readMap(texts: readonly string[]): Record<string, Field> {
  const pairs = texts
    .flatMap((text) => text.split(/(?<==\s*[a-z]+\s*),/i))
    .map((pair) => {
      const [, header, field] = /^(.+)=\s*(\w+)\s*$/s.exec(pair) ?? [];
      if (!header) throw new UsageError(`Cannot use "${pair}" for --map: write COLUMN=FIELD, such as "Who=name"`);
      return [header.trim(), field as Field];
    });
  return Object.fromEntries(pairs);
}

function describeColumns(columns: readonly ColumnMapping[]): string {
  const extras = columns.filter(({ field }) => field === 'extra').map(({ column }) => column);
  const rows = [
    ...columns.flatMap(({ column, field }) => (field === 'extra' ? [] : [[field, column]])),
    ...(extras.length > 0 ? [['extra', extras.join(', ')]] : []),
  ];
  const width = Math.max(...rows.map(([field = '']) => field.length));
  const sheet = columns[0]?.sheet;
  return [
    `Columns${sheet ? ` of ${printable(sheet)}` : ''}:`,
    ...rows.map(([field = '', column = '']) => `  ${field.padEnd(width)} <- ${printable(column)}`),
  ].join('\n');
}

function summarize(
  { rows, added, phones, emails, addresses, merged, unchanged, reread = 0, problemCount }: ImportReport,
  dry: boolean,
): string {
  const stored = `${counted(added, 'contact')}, ${counted(phones, 'phone')}, ${counted(emails, 'e-mail')} and ${counted(addresses, 'address', 'addresses')}`;
  return [
    `Read ${counted(rows, 'row')}. ${dry ? 'Would store' : 'Stored'} ${stored}.`,
    merged > reread && `${counted(merged - reread, 'row')} merged.`,
    reread > 0 && `${counted(reread, 'row')} read anew.`,
    unchanged > 0 && `${counted(unchanged, 'row')} already there.`,
    problemCount > 0 && `${counted(problemCount, 'value')} kept as typed.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const placeOf = ({ line, sheet }: { line: number; sheet?: string | undefined }): string =>
  `${sheet ? `${sheet}, line` : 'Line'} ${line}`;

export const importCommand: Command = defineCommand({
  summary: 'Store the contacts of a CSV, TSV, Excel, vCard or JSONL file',
  description:
    'It is all or nothing, and importing a file again adds nothing. A value that cannot be read is kept as typed, and listed.',
  examples: [
    'zdir contacts import people.xlsx -dry',
    'zdir contacts import old.csv --map "Who=name" --date-order dmy --country GB',
  ],
  arguments: { file: { description: 'The file to read; - for stdin' } },
  options: {
    map: {
      type: 'string',
      multiple: true,
      value: 'COLUMN=FIELD',
      description: 'Say what a column, by header or number, holds',
    },
    'date-order': {
      type: 'string',
      choices: ['mdy', 'dmy', 'ymd'],
      description: 'How to read 01/02/1980, if the column does not show it',
    },
    country: { type: 'string', value: 'CODE', description: 'Of phones and addresses that name none (default: US)' },
    locale: { type: 'string', description: 'Of names; es reads two surnames' },
    encoding: { type: 'string', description: 'Such as windows-1250, if the file is neither Unicode nor Windows-1252' },
    sheet: { type: 'string', value: 'NAME', description: 'Read only this sheet of a workbook' },
    strict: { type: 'boolean', description: 'Store nothing if any value cannot be read' },
  },
  async run(context) {
    const { args, options, log, dry, signal } = context;
    const map = readMap(options.map);
    const [{ importContacts }, { fileProperties }] = await Promise.all([import('@zdir/contacts'), import('@zdir/fs')]);
    // A mistyped name must not leave an empty database behind.
    if (args.file !== '-') await fileProperties(args.file);
    let merges = 0;
    const source = args.file === '-' ? context.stdin : args.file;
    const { result: report, name } = await storeInto(context, (db) =>
      importContacts(db, source, {
        ...{ ...options, map, dateOrder: options['date-order'], dry, signal },
        onProgress: ({ done, total }) =>
          log.progress(total ? args.file : `${Math.round(done / 1e6)} MB read`, total && done / total),
        onColumns: (columns) => log.info(describeColumns(columns)),
        onWarning: (message) => log.warn(printable(message)),
        onProblem: (problem) =>
          log.warn(
            printable(
              `${placeOf(problem)}, ${problem.column}: kept ${JSON.stringify(problem.value.slice(0, 200))} as typed: ${problem.reason}`,
            ),
          ),
        onMerge: (merge) =>
          log.at(
            ++merges > MERGES_SHOWN ? 30 : 10,
            printable(
              `${placeOf(merge)}: merged ${merge.name} with a contact of the same ${merge.reason.replace('every value', 'values')}`,
            ),
          ),
      }),
    );
    if (merges > MERGES_SHOWN && context.volume < 30)
      log.info(`${merges - MERGES_SHOWN} more merges; --volume 30 lists them all.`);
    context.print(context.json ? JSON.stringify({ ...report, dry }) : summarize(report, dry));
    if (!dry)
      log.info(`The contacts are in ${printable(name)}. To find the duplicates with typos, run: zdir contacts dedupe`);
  },
});
