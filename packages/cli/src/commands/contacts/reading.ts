import type { ColumnMapping, ContactSource, Field, ReadingOptions } from '@zdir/contacts';
import { ZError } from '@zdir/core';
import { type Context, UsageError } from '@zdir/testdriver';

/** The flags that say how to read contact files. */
export const READING_FLAGS = {
  map: {
    type: 'string',
    multiple: true,
    value: 'COLUMN=FIELD',
    description: 'Say what a column, by header or number, holds',
  },
  'map-file': { type: 'string', value: 'FILE', description: 'Use the mapping that --save-map wrote' },
  'date-order': {
    type: 'string',
    choices: ['mdy', 'dmy', 'ymd'],
    description: 'How to read 01/02/1980, if the column does not show it',
  },
  country: {
    type: 'string',
    value: 'CODE',
    description: 'Of phones and addresses in rows that name none (default: US)',
  },
  locale: { type: 'string', description: 'Of names and dates; es reads two surnames' },
  encoding: { type: 'string', description: 'Such as windows-1250, if letters come out wrong' },
  sheet: { type: 'string', value: 'NAME', description: 'Read only this sheet of a workbook' },
  recase: {
    type: 'boolean',
    aliases: ['tidy'],
    description: 'Tidy names and addresses typed all in capitals or lower case',
  },
  strict: { type: 'boolean', description: 'Store nothing if any value cannot be read' },
} as const;

type ColumnMap = Record<string, Field>;

/** `Who=name`, or several with commas between. A header may itself hold a comma or an equals sign. */
function readMap(texts: readonly string[]): ColumnMap {
  const pairs = texts
    .flatMap((text) => text.split(/(?<==\s*[a-z]+\s*),/i))
    .map((pair) => {
      const [, header, field] = /^(.+)=\s*(\w+)\s*$/s.exec(pair) ?? [];
      if (!header) throw new UsageError(`Cannot use "${pair}" for --map: write COLUMN=FIELD, such as "Who=name"`);
      return [header.trim(), field as Field];
    });
  return Object.fromEntries(pairs);
}

async function readMapFile(path: string): Promise<ColumnMap> {
  const text = await (await import('@zdir/fs')).readText(path);
  const advice = 'write one such as {"Who": "name"}, or make one with --save-map';
  const refuse = (cause?: unknown): ZError =>
    new ZError('INVALID_FORMAT', `Cannot read the mapping "${path}": it is no JSON object; ${advice}`, { cause });
  if (!text.trimStart().startsWith('{')) throw refuse();
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw refuse(cause);
  }
}

/** The text of a file for `--map-file`. A column goes by its number if it has no header, or shares it with another. */
export function mapFileText(tables: readonly (readonly ColumnMapping[])[]): string {
  const pairs = tables.flatMap((columns) =>
    columns.map(({ column, field }, index) => {
      const isShared = columns.filter((other) => other.column.toLowerCase() === column.toLowerCase()).length > 1;
      const isUnnamed = column === `column ${index + 1}` || /^\d+$/.test(column);
      return [isShared || isUnnamed ? String(index + 1) : column, field];
    }),
  );
  return `${JSON.stringify(Object.fromEntries(pairs), undefined, 2)}\n`;
}

/** The library's options for the reading flags. What `--map` says wins over the mapping file. */
export async function readingOptions(
  options: Context<typeof READING_FLAGS>['options'],
): Promise<ReadingOptions & { readonly strict: boolean | undefined }> {
  const { country, locale, encoding, sheet, recase, strict } = options;
  const given = readMap(options.map);
  const saved = options['map-file'] === undefined ? {} : await readMapFile(options['map-file']);
  const isOverruled = (key: string): boolean =>
    Object.keys(given).some((other) => other.toLowerCase() === key.toLowerCase());
  const map = { ...Object.fromEntries(Object.entries(saved).filter(([key]) => !isOverruled(key))), ...given };
  return { map, dateOrder: options['date-order'], country, locale, encoding, sheet, recase, strict };
}

const adviseOnMissing = (file: string) => (cause: unknown) => {
  if (!(cause instanceof ZError && cause.code === 'NOT_FOUND')) throw cause;
  const reason = 'there is no such file; check the name, or give its whole path';
  throw new ZError('NOT_FOUND', `Cannot read ${JSON.stringify(file)}: ${reason}`, { cause });
};

/** The sources that the arguments name. They are checked first, so that a mistyped name leaves no empty database behind. */
export async function sourcesOf({ stdin }: Pick<Context, 'stdin'>, files: readonly string[]): Promise<ContactSource[]> {
  const { directoryExists, fileProperties } = await import('@zdir/fs');
  if (files.filter((file) => file === '-').length > 1)
    throw new UsageError('Cannot read stdin twice; give - only once');
  for (const file of files) {
    if (file !== '-' && !(await directoryExists(file))) await fileProperties(file).catch(adviseOnMissing(file));
  }
  return files.map((file) => (file === '-' ? stdin : file));
}
