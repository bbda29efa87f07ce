import type { ProblemRow } from '@zdir/contacts';
import { type Command, type Context, defineCommand, UsageError } from '@zdir/testdriver';
import { addressOf } from '../../database.js';
import { counted } from '../../output/record.js';
import { printable } from '../../output/table.js';
import { widthOfTerminal, wrap } from '../../output/wrap.js';
import { namingFlags } from './flag-names.js';
import { ImportReporter, summarize } from './import-reporter.js';
import { storeInto } from './open.js';
import { checkOutput, formatFor } from './output-file.js';
import { mapFileText, READING_FLAGS, readingOptions, sourcesOf } from './reading.js';

/** The format of a file of problems, which is a table. */
export function problemsFormat(path: string): 'csv' | 'xlsx' {
  const format = formatFor(path, undefined) ?? 'csv';
  if (path !== '-' && (format === 'csv' || format === 'xlsx')) return format;
  throw new UsageError(`Cannot write the problems to "${path}": they are a table; name a .csv or .xlsx file`);
}

/** Writes the file that `--problems` names. With no rows it has only a header, so that no earlier file is taken for it. */
export async function writeProblems(
  { log, signal }: Pick<Context, 'log' | 'signal'>,
  rows: readonly ProblemRow[],
  { path, force }: { path: string; force: boolean | undefined },
): Promise<void> {
  const [{ exportProblems }, { writeFile }] = await Promise.all([import('@zdir/contacts'), import('@zdir/fs')]);
  await writeFile(path, exportProblems(rows, { format: problemsFormat(path) }), { overwrite: force, signal });
  const advice = rows.length > 0 ? ' Mend them there, and import that file with the same flags.' : '';
  log.info(`Wrote ${counted(rows.length, 'row')} with problems to ${printable(path)}.${advice}`);
}

export const importCommand: Command = defineCommand({
  summary: 'Store the contacts of CSV, TSV, spreadsheet, vCard or JSONL files',
  description:
    'It is all or nothing, and importing a file again adds nothing. A value that cannot be read is kept as typed, and listed.',
  examples: [
    'zdir contacts import people.xlsx -dry',
    'zdir contacts import old.csv --map "Who=name" --date-order dmy --country GB',
    'zdir contacts import club.csv cards/ --problems to-mend.csv',
  ],
  arguments: { file: { multiple: true, description: 'The files to read, or folders of vCards; - for stdin' } },
  options: {
    ...READING_FLAGS,
    problems: {
      type: 'string',
      value: 'FILE',
      description: 'Write the rows that had problems to this .csv or .xlsx file',
    },
    'save-map': {
      type: 'string',
      value: 'FILE',
      description: 'Write what each column was taken for, to edit and use again',
    },
    force: { type: 'boolean', aliases: ['f'], description: 'Replace those files if they exist' },
  },
  async run(context) {
    const { args, options, log, dry, signal } = context;
    const { problems, force, 'save-map': mapFile } = options;
    const reading = await readingOptions(options);
    const sources = await sourcesOf(context, args.file);
    const kept = [...args.file, addressOf(context)];
    if (problems !== undefined) problemsFormat(problems);
    for (const path of [problems, mapFile].filter((given) => given !== undefined)) {
      await checkOutput(path, { force, kept });
      kept.push(path);
    }

    const [{ importContacts }, { writeFile }] = await Promise.all([import('@zdir/contacts'), import('@zdir/fs')]);
    const reporter = new ImportReporter(context, args.file);
    const problemRows: ProblemRow[] = [];
    const onProblemRow = problems === undefined ? undefined : (row: ProblemRow) => void problemRows.push(row);
    const { result: report, name } = await storeInto(context, async (db) => {
      try {
        return await namingFlags(() =>
          importContacts(db, sources, { ...reading, ...reporter.callbacks, onProblemRow, dry, signal }),
        );
      } catch (error) {
        // After a strict import has failed, the rows to mend are what is wanted most.
        if (problems !== undefined && problemRows.length > 0 && !signal.aborted)
          await writeProblems(context, problemRows, { path: problems, force });
        throw error;
      } finally {
        reporter.finish();
      }
    });
    const summary = wrap(summarize(report, dry), { width: widthOfTerminal(context) }).join('\n');
    context.print(context.json ? JSON.stringify({ ...report, dry }) : summary);
    if (problems !== undefined) await writeProblems(context, problemRows, { path: problems, force });
    if (mapFile !== undefined) await writeFile(mapFile, mapFileText(reporter.tables), { overwrite: force, signal });
    if (!dry)
      log.info(`The contacts are in ${printable(name)}.\nTo find the duplicates with typos, run: zdir contacts dedupe`);
  },
});
