import { dirname, extname, resolve } from 'node:path';
import { ZError } from '@zdir/core';
import { UsageError } from '@zdir/testdriver';

export type OutputFormat = 'jsonl' | 'csv' | 'vcard' | 'xlsx';

const FORMAT_OF_EXTENSION: Readonly<Record<string, OutputFormat>> = {
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.csv': 'csv',
  '.vcf': 'vcard',
  '.vcard': 'vcard',
  '.xlsx': 'xlsx',
};
const EXTENSIONS = { jsonl: '.jsonl', csv: '.csv', vcard: '.vcf', xlsx: '.xlsx' };
/** Formats that are not written, but that a program would expect of a file with such a name. */
const OTHER_FORMATS =
  '.xls .xlsm .xlsb .ods .numbers .tsv .xml .html .htm .pdf .doc .docx .ldif .pst .zip .gz .db .sqlite'.split(' ');

/** The format that was asked for, or else the one that the output's extension names. They must not disagree. */
export function formatFor(output: string, asked: OutputFormat | undefined): OutputFormat | undefined {
  const extension = extname(output).toLowerCase();
  // Lines of JSON have long been saved under this name.
  const named = extension === '.json' ? 'jsonl' : FORMAT_OF_EXTENSION[extension];
  if (OTHER_FORMATS.includes(extension)) {
    const endings = asked ? EXTENSIONS[asked] : '.csv, .xlsx, .vcf or .jsonl';
    throw new UsageError(`Cannot write "${output}": ${extension} files are not written; end its name in ${endings}`);
  }
  if (asked && named && asked !== named) {
    throw new UsageError(
      `Cannot write ${asked} to "${output}": its extension names another format; end its name in ${EXTENSIONS[asked]}`,
    );
  }
  return asked ?? named;
}

/** Refuses an output before any work is done, if it could not be written afterwards or would replace one of `kept`. */
export async function checkOutput(
  path: string,
  { force, kept }: { force: boolean | undefined; kept: readonly string[] },
): Promise<void> {
  const { directoryExists, fileExists, isSameFile } = await import('@zdir/fs');
  for (const other of kept) {
    if (resolve(path) === resolve(other) || (await isSameFile(path, other))) {
      throw new UsageError(`Cannot write "${path}": this command uses that file too; choose another name`);
    }
  }
  if (!(await directoryExists(dirname(path))))
    throw new ZError('NOT_FOUND', `Cannot write "${path}": its folder does not exist; make it first`);
  if (await directoryExists(path))
    throw new ZError('IS_DIRECTORY', `Cannot write "${path}": it is a folder; name a file`);
  if (!force && (await fileExists(path))) {
    throw new ZError(
      'ALREADY_EXISTS',
      `Cannot write "${path}": it already exists; choose another name, or replace it with --force`,
    );
  }
}
