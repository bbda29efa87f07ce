import type { CleanReport } from '@zdir/contacts';
import { type Command, defineCommand, UsageError } from '@zdir/testdriver';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { ACCEPT } from './dedupe.js';
import { WRITING_FLAGS } from './export.js';
import { namingFlags } from './flag-names.js';
import { ImportReporter } from './import-reporter.js';
import { checkOutput, formatFor } from './output-file.js';
import { READING_FLAGS, readingOptions, sourcesOf } from './reading.js';

function summarize({ imported, deduped, files }: CleanReport, dry: boolean): string {
  const [output = '', ...beside] = files.map(printable);
  const placeOf = (ending: string, sheet: string): string =>
    beside.find((path) => path.endsWith(`.${ending}.csv`)) ?? `the sheet "${sheet}"`;
  const { rows, problemCount, doubtCount = 0 } = imported;
  const lines = [
    `Read ${counted(rows, 'row')}, and merged ${counted(rows - deduped.contacts, 'duplicate')}.`,
    `${dry ? 'Would write' : 'Wrote'} ${counted(deduped.contacts, 'contact')} to ${output}.`,
  ];
  if (deduped.questions > 0) {
    lines.push(
      `Kept ${counted(deduped.questions, 'doubtful pair')} apart: see ${placeOf('duplicates', 'Possible duplicates')}.`,
    );
  }
  if (problemCount + doubtCount > 0) {
    lines.push(
      `Found ${counted(problemCount + doubtCount, 'value')} to check: see ${placeOf('problems', 'Problems')}.`,
    );
  }
  return lines.join('\n');
}

export const clean: Command = defineCommand({
  summary: 'Make one clean file of messy ones, with no database',
  description:
    'Doubtful pairs stay apart. They and the rows with problems are listed on further sheets of a workbook, or in files beside the output.',
  examples: ['zdir contacts clean club.csv phone.vcf -o clean.xlsx'],
  arguments: { file: { multiple: true, description: 'The files to read, or folders of vCards; - for stdin' } },
  options: {
    output: { type: 'string', aliases: ['o'], value: 'FILE', required: true, description: 'The file to write' },
    force: { type: 'boolean', aliases: ['f'], description: 'Replace the output and the lists beside it' },
    ...WRITING_FLAGS,
    format: { ...WRITING_FLAGS.format, description: "The default is what the output's extension says, else csv" },
    accept: ACCEPT,
    ...READING_FLAGS,
  },
  async run(context) {
    const { args, options, log, dry, signal } = context;
    const { output, force, layout, accept } = options;
    if (output === '-') throw new UsageError('Cannot clean to stdout, as lists go beside the output; name a file');
    const format = formatFor(output, options.format);
    const reading = await readingOptions(options);
    const sources = await sourcesOf(context, args.file);
    const stem = output.replace(/\.[^./\\]*$/, '');
    await checkOutput(output, { force, kept: args.file });
    // A list of problems may have been mended, and be one of the inputs.
    for (const list of force && format !== 'xlsx' ? ['duplicates', 'problems'] : []) {
      await checkOutput(`${stem}.${list}.csv`, { force, kept: args.file });
    }
    const { cleanContacts } = await import('@zdir/contacts');
    const reporter = new ImportReporter(context, args.file);
    const report = await namingFlags(() =>
      cleanContacts(sources, output, {
        ...reading,
        ...reporter.callbacks,
        format,
        layout,
        accept,
        overwrite: force,
        withSocialSecurityNumbers: options['with-ssn'],
        dry,
        signal,
        onProgress: ({ stage, done, total }) =>
          log.progress(stage === 'import' ? 'Reading' : 'Finding duplicates', total && done / total),
      }),
    ).finally(() => reporter.finish());
    context.print(context.json ? JSON.stringify({ ...report, dry }) : summarize(report, dry));
  },
});
