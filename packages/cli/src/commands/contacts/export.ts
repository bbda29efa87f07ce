import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { printPieces } from '../../output/pieces.js';
import { openStored, warnerOf } from './open.js';

function formatOf(path: string): 'csv' | 'vcard' | 'jsonl' {
  if (/\.csv$/i.test(path)) return 'csv';
  return /\.vcf$/i.test(path) ? 'vcard' : 'jsonl';
}

export const exportCommand: Command = defineCommand({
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
    const { options, signal } = context;
    const { output = '-', format = formatOf(output) } = options;
    const [{ exportContacts }, { isSameFile, writeFile }] = await Promise.all([
      import('@zdir/contacts'),
      import('@zdir/fs'),
    ]);
    const db = await openStored(context);
    if (output !== '-' && db.engine === 'sqlite' && (await isSameFile(output, db.name)))
      throw new UsageError('Cannot export onto the database itself');
    if (context.dry && output !== '-') return context.print(`Would write ${format} to ${output}`);
    const pieces = exportContacts(db, {
      format,
      withSocialSecurityNumbers: options['with-ssn'],
      onWarning: warnerOf(context),
      signal,
    });
    await (output === '-'
      ? printPieces(context, pieces)
      : writeFile(output, pieces, { overwrite: options.force, signal }));
  },
});
