import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { openFor } from '../database.js';
import { counted } from '../output/record.js';
import { printTable } from '../output/table.js';

const TABLE_AND_FILE = {
  table: { description: 'The table; on PostgreSQL also SCHEMA.TABLE' },
  file: { description: 'The .unl file, by default TABLE.unl; - for stdin or stdout', optional: true },
} as const;

const FILE_FORMAT = {
  delimiter: { type: 'string', value: 'CHARACTER', description: 'Between fields (default: |)' },
  'date-order': { type: 'string', choices: ['mdy', 'dmy', 'ymd'], description: 'Of dates that are not ISO' },
  encoding: { type: 'string', description: 'Such as windows-1250' },
} as const;

function formatOf({ options, signal, log }: Context<typeof FILE_FORMAT>, label: string) {
  const onProgress = ({ done, total }: { done: number; total: number | undefined }): void =>
    log.progress(label, total && done / total);
  return {
    delimiter: options.delimiter?.replace('\\t', '\t'),
    dateOrder: options['date-order'],
    encoding: options.encoding,
    signal,
    onProgress,
  };
}

/** Thrown to roll a dry run's transaction back. */
const ROLL_BACK = Symbol('roll back');

/** Does the work and, in a dry run, takes it back. */
async function unlessDry<T>(db: Database, dry: boolean, work: (db: Database) => Promise<T>): Promise<T> {
  if (!dry) return work(db);
  let result: T | undefined;
  try {
    await db.transaction(async (tx) => {
      result = await work(tx);
      throw ROLL_BACK;
    });
  } catch (error) {
    if (error !== ROLL_BACK) throw error;
  }
  return result as T;
}

/** The library's errors name its options, and the user needs the flags. */
function namingFlags(error: unknown): never {
  if (!(error instanceof ZError)) throw error;
  const message = error.message
    .replace('pass overwrite to', 'pass --force to')
    .replace('or append to', 'or --append to');
  throw new ZError(error.code, message, { cause: error.cause });
}

const init = defineCommand({
  summary: 'Create and load the standard reference tables, or the tables of a schema file',
  arguments: { table: { description: 'Only these standard tables', multiple: true, optional: true } },
  options: {
    schema: { type: 'string', value: 'FILE', description: 'Create the tables that this file describes instead' },
    force: { type: 'boolean', aliases: ['f'], description: 'Replace tables that exist' },
  },
  async run(context) {
    const { args, options, print, log, signal } = context;
    const sql = await import('@zdir/sql');
    const db = await openFor(context);
    const settings = { overwrite: options.force, signal };
    const names = args.table.length > 0 ? args.table : undefined;
    // A change of schema cannot be taken back everywhere, so a dry run works on a blank database and then looks at the real one.
    const target = context.dry ? await sql.openDatabase(':memory:') : db;
    const onProgress = ({ done, total }: { done: number; total: number }): void => log.progress('tables', done / total);
    const { created: made, failed } = options.schema
      ? await sql.createTablesFromFile(target, options.schema, settings)
      : {
          created: await sql.createStandardTables(target, { ...settings, names, onProgress, load: !context.dry }),
          failed: [],
        };
    const existing = context.dry && !options.force ? await sql.listTables(db) : [];
    const created = made.filter((name) => !existing.includes(name));
    for (const { error } of failed) log.error(`zdir: ${error.message}`);
    const line = `${context.dry ? 'Would create' : 'Created'} ${counted(created.length, 'table')}${created.length > 0 ? `: ${created.join(', ')}` : ''}`;
    print(context.json ? JSON.stringify({ created, failed }) : line);
    return failed.length > 0 ? 1 : 0;
  },
});

const load = defineCommand({
  summary: 'Load an Informix .unl file into a table, all or nothing',
  arguments: TABLE_AND_FILE,
  options: {
    ...FILE_FORMAT,
    force: { type: 'boolean', aliases: ['f', 'overwrite'], description: "Replace the table's rows" },
    append: { type: 'boolean', description: 'Add to them' },
  },
  async run(context) {
    const { table, file = `${table}.unl` } = context.args;
    const { loadTable } = await import('@zdir/sql');
    const options = { ...formatOf(context, table), overwrite: context.options.force, append: context.options.append };
    const db = await openFor(context, { mustExist: true });
    const source = file === '-' ? context.stdin : file;
    const rows = await unlessDry(db, context.dry, (tx) => loadTable(tx, table, source, options)).catch((error) => {
      if (error === context.signal.reason) context.log.error('zdir: The load was interrupted; nothing was stored');
      return namingFlags(error);
    });
    context.print(
      context.json
        ? JSON.stringify({ table, rows })
        : `${context.dry ? 'Would load' : 'Loaded'} ${counted(rows, 'row')} into ${table}`,
    );
  },
});

const unload = defineCommand({
  summary: 'Write a table to an Informix .unl file',
  arguments: TABLE_AND_FILE,
  options: {
    ...FILE_FORMAT,
    force: { type: 'boolean', aliases: ['f', 'overwrite'], description: 'Replace the file if it exists' },
  },
  async run(context) {
    const { table, file = `${table}.unl` } = context.args;
    const { countRows, unloadTable } = await import('@zdir/sql');
    const db = await openFor(context, { readOnly: true });
    const options = { ...formatOf(context, table), overwrite: context.options.force };
    const rows = await (context.dry
      ? countRows(db, table)
      : unloadTable(db, table, file === '-' ? context.stdout : file, options).catch(namingFlags));
    const line = context.json
      ? JSON.stringify({ table, rows })
      : `${context.dry ? 'Would write' : 'Wrote'} ${counted(rows, 'row')} to ${file}`;
    if (file !== '-' || context.dry) context.print(line);
  },
});

const tables = defineCommand({
  summary: 'List the tables, with their numbers of rows',
  async run(context) {
    const { countRows, listTables } = await import('@zdir/sql');
    const db = await openFor(context, { readOnly: true });
    const counts: { table: string; rows: number }[] = [];
    for (const table of await listTables(db)) counts.push({ table, rows: await countRows(db, table) });
    if (context.json) context.print(JSON.stringify(counts));
    else
      await printTable(
        context,
        ['Table', 'Rows'],
        counts.map(({ table, rows }) => [table, String(rows)]),
      );
  },
});

export const db: Command = defineCommand({
  summary: 'Create, load, unload and list tables',
  usesDatabase: true,
  commands: { init, load, unload, tables },
});
