import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { printPieces } from '../../output/pieces.js';
import { printable } from '../../output/table.js';
import { namingFlags, withFlags } from './flag-names.js';
import { openStored } from './open.js';
import { checkOutput, formatFor } from './output-file.js';

/** The flags that say what to write. */
export const WRITING_FLAGS = {
  format: {
    type: 'string',
    choices: ['jsonl', 'csv', 'vcard', 'xlsx'],
    description: "The default is what the output's extension says, else jsonl",
  },
  layout: {
    type: 'string',
    choices: ['standard', 'flat', 'google', 'outlook'],
    description: 'The columns of csv or xlsx; flat, for mail merge, has one for each part of an address',
  },
  'with-ssn': { type: 'boolean', description: 'Include social security numbers' },
} as const;

export const exportCommand: Command = defineCommand({
  summary: 'Write the contacts as JSONL, CSV, vCard or an Excel workbook',
  examples: [
    'zdir contacts export --format csv -o contacts.csv',
    'zdir contacts export -o contacts.xlsx',
    'zdir contacts export --layout google -o google.csv',
  ],
  options: {
    ...WRITING_FLAGS,
    output: { type: 'string', aliases: ['o'], value: 'FILE', description: 'Write here, and not to stdout' },
    force: { type: 'boolean', aliases: ['f'], description: 'Replace the output if it exists' },
  },
  async run(context) {
    const { options, signal, log } = context;
    const { output = '-', layout, force } = options;
    const [{ exportContacts }, { isSameFile, writeFile }] = await Promise.all([
      import('@zdir/contacts'),
      import('@zdir/fs'),
    ]);
    const db = await openStored(context);
    if (output !== '-' && db.engine === 'sqlite' && (await isSameFile(output, db.name)))
      throw new UsageError('Cannot export onto the database itself; choose another name');
    const format = formatFor(output, options.format) ?? (layout ? 'csv' : 'jsonl');
    if (layout && format !== 'csv' && format !== 'xlsx') {
      throw new UsageError(`Cannot use --layout with ${format}: only csv and xlsx have columns; leave it out`);
    }
    if (format === 'xlsx' && output === '-' && context.stdout.isTTY) {
      throw new UsageError('Cannot print a workbook on a terminal; name a file with --output');
    }
    if (context.dry && output !== '-') return context.print(`Would write ${format} to ${output}`);
    if (output !== '-') await checkOutput(output, { force, kept: [] });
    const pieces = exportContacts(db, {
      format,
      layout,
      withSocialSecurityNumbers: options['with-ssn'],
      onWarning: (message) => log.warn(printable(withFlags(message))),
      signal,
    });
    await namingFlags(() =>
      output === '-' ? printPieces(context, pieces) : writeFile(output, pieces, { overwrite: force, signal }),
    );
  },
});
