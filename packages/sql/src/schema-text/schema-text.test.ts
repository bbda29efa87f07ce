import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  countRows,
  createTablesFromFile,
  findRows,
  formatSchema,
  insertRows,
  listTables,
  parseSchema,
  tryParseSchema,
} from '../index.js';
import { describeEngines, failure, temporaryFolder } from '../testing/engines.js';
import { everyType } from '../testing/samples.js';

const HEADING = '<name type qual nulls_ok is_uniq ref_table ref_column default check>';
const FROM_C = String.raw`columns [ ${HEADING} <title char 40 NO YES \"\" \"\" \"\" \"\" >
  <size char 2 YES NO \"\" \"\" S \" (size = \\\"S\\\" or size = \\\"?\\\") \" >
  <sold date \"\" YES NO \"\" \"\" 01/17/1959 \"\" > <sold date \"\" YES NO \"\" \"\" 01/17/1959 \"\" > ]`;

test('the original’s form, copied from a C string, with a column that stands twice', () => {
  expect(parseSchema(FROM_C, { name: 'shirt' })).toEqual([
    {
      name: 'shirt',
      columns: {
        title: { type: 'text', length: 40, nullable: false, unique: true },
        size: { type: 'text', length: 2, default: 'S', check: '(size = "S" or size = "?")' },
        sold: { type: 'date', default: '1959-01-17' },
      },
    },
  ]);
  expect(() => parseSchema(FROM_C)).toThrow(/give the name/);
});

test('any table prints and reads back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aN1 "\'\\<>()[]#/é\n') });
  const name = text.map((middle) => `a${middle.replaceAll('\n', '')}z`);
  const tables = fc.tuple(name, name, text, text).map(([tableName, column, fallback, note]) => ({
    name: tableName,
    columns: {
      ...everyType.columns,
      [column]: { type: 'text', length: 99, default: fallback, nullable: false, references: { table: column, column } },
      checked: {
        type: 'bytes',
        default: Uint8Array.of(0, 255),
        unique: true,
        check: 'length(checked) < 3 OR checked = "\\"',
      },
      word: { type: 'text', default: 'NULL' },
    },
    indexes: [[column, 'id'], ['day']],
    unique: [['flag', 'day']],
    attributes: { is_code: 'NO', note },
  }));
  fc.assert(
    fc.property(
      tables,
      (table) => void expect(parseSchema(formatSchema(table) + formatSchema(everyType))).toEqual([table, everyType]),
    ),
  );
});

test('damaged text gives tables or a ZError, never a crash', () => {
  const good = formatSchema(everyType);
  const damage = fc.string({ unit: fc.constantFrom(...'"\\<>()[]# \na') });
  fc.assert(
    fc.property(fc.nat(good.length), fc.nat(20), damage, (at, cut, text) => {
      expect(tryParseSchema(good.slice(0, at) + text + good.slice(at + cut))?.length ?? 1).toBeGreaterThan(0);
    }),
    { numRuns: 1000 },
  );
});

test.each([
  ['t ( columns [ <name type>\n<a string> ] )', /line 2, table "t": column "a": "string" is not a type/],
  ['t ( columns [ <name type> <a int> <a text> ] )', /defined twice, differently/],
  ['t ( columns [ <name type> <a int 4> ] )', /3 values, and the heading has 2/],
  ['t ( columns [ <a int> ] )', /must start with a heading/],
  ['t ( columns [ <name type nulls_ok> <a int maybe> ] )', /YES or NO/],
  ['t ( columns [ <name type> <"a int> ] )', /quote is not closed/],
  ['t ( columns [ <name type> <a int> ]', /the text ends/],
  ['# nothing', /no table/],
])('%j is refused', (text, message) => {
  expect(() => parseSchema(text)).toThrow(message);
});

function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

describeEngines((fresh) => {
  test('a file of many goes on past bad tables, and reports them', async () => {
    const { db } = await fresh();
    const text = `a ( is_code YES columns [ <name type> <n int> ] )
      cut ( columns [ <name type> <n int
      b ( columns [ <name type> <n int> ] ) # a comment
      unclosed ( columns [ <name type> <n int> ]
      refused ( columns [ <name type check> <n int "absent > 0"> ] )
      orphan ( columns [ <name type ref_table ref_column> <n int absent n> ] )
      c ( columns [ <name type> <n int> ] )`;
    const folder = folderWith({ 'all.txt': Buffer.from(`\ufeff${text}`, 'utf16le'), 'shirt.txt': FROM_C });
    const path = join(folder, 'all.txt');
    expect((await failure(createTablesFromFile(db, path, { strict: true }))).message).toMatch(
      /all\.txt": line 3, table "cut"/,
    );
    expect(await listTables(db)).toEqual([]);

    const { created, failed } = await db.transaction((tx) => createTablesFromFile(tx, path));
    expect([created, await listTables(db)]).toEqual(Array(2).fill(['a', 'b', 'c']));
    expect(failed.map(({ name, error }) => `${name} ${error.code}`)).toEqual([
      'cut INVALID_FORMAT',
      'unclosed INVALID_FORMAT',
      'refused QUERY_FAILED',
      'orphan NOT_FOUND',
    ]);
    expect(await createTablesFromFile(db, path)).toMatchObject({ created: [], kept: ['a', 'b', 'c'] });

    await createTablesFromFile(db, join(folder, 'shirt.txt'));
    await insertRows(db, 'shirt', [{ title: 'a', size: '?' }]);
    expect((await failure(insertRows(db, 'shirt', [{ title: 'b', size: 'X' }]))).code).toBe('CONSTRAINT_VIOLATED');
  });

  test('linked tables are created in order, loaded, and replaced together or not at all', async () => {
    const { db } = await fresh();
    const folder = folderWith({
      schema: `child ( columns [ <name type ref_table ref_column> <code text parent code> ] indexes [ <code> ] )
        parent ( columns [ <name type> <code text> ] primary_key [ <code> ] )`,
      'parent.unl': 'a|\nb|\n',
      'child.unl': 'b|\n',
    });
    const create = () => createTablesFromFile(db, join(folder, 'schema'), { loadFrom: folder, overwrite: true });
    for (const _ of [1, 2, 3]) expect(await create()).toEqual({ created: ['parent', 'child'], kept: [], failed: [] });

    writeFileSync(join(folder, 'parent.unl'), 'a|\n');
    const { failed } = await create();
    expect(failed.map(({ name }) => name)).toEqual(['parent', 'child']);
    expect(failed[0].error.message).toMatch(/child\.unl" into "child": line 1: (?!.*(committed|zdir_new))/);
    expect([await listTables(db), await countRows(db, 'parent'), await findRows(db, 'child')]).toEqual([
      ['child', 'parent'],
      2,
      [{ code: 'b' }],
    ]);
  });
});
