import { expect, test } from 'vitest';
import {
  countRows,
  createTable,
  defineTable,
  deleteRows,
  describeTable,
  dropTable,
  findRows,
  insertRows,
  listTables,
  maxValue,
  tableExists,
} from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';
import { byId, everyType } from '../testing/samples.js';

const wide = defineTable({
  name: 'wide',
  columns: {
    id: { type: 'integer', primaryKey: true },
    a: { type: 'text' },
    b: { type: 'integer' },
    c: { type: 'boolean' },
  },
  indexes: [['a']],
});
const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, a: `a${id}`, b: id % 3 || null, c: id % 2 === 0 }));

describeEngines((fresh) => {
  test('tables are created, kept, replaced and dropped', async () => {
    const { db, another } = await fresh();
    expect((await Promise.all([db, await another()].map((each) => createTable(each, wide)))).sort()).toEqual([
      false,
      true,
    ]);
    await insertRows(db, 'wide', rowsOf(2));
    expect(await createTable(db, wide)).toBe(false);

    const bad = { name: 'wide', columns: { x: { type: 'integer', check: 'absent > 0' } } };
    expect((await failure(createTable(db, bad, { overwrite: true }))).message).toMatch(/^Cannot create table "wide"/);
    expect([await listTables(db), await countRows(db, 'wide')]).toEqual([['wide'], 2]);

    expect(await createTable(db, wide, { overwrite: true })).toBe(true);
    expect([await countRows(db, wide), await maxValue(db, wide, 'id')]).toEqual([0, null]);
    expect([await tableExists(db, 'wide'), await tableExists(db, 'w_de')]).toEqual([true, false]);
    expect([await dropTable(db, wide), await dropTable(db, 'wide'), await listTables(db)]).toEqual([true, false, []]);
    expect((await failure(countRows(db, 'wide'))).code).toBe('NOT_FOUND');
  });

  test('a table is described as it was defined', async () => {
    const { db } = await fresh();
    const table = {
      ...everyType,
      columns: { ...everyType.columns, code: { type: 'text', length: 5, nullable: false } },
    };
    await createTable(db, table);
    const described = await describeTable(db, table.name);
    expect(described).toEqual(table);
    expect(Object.keys(described.columns)).toEqual(Object.keys(table.columns));
  });

  test('constraints and defaults hold', async () => {
    const { db } = await fresh();
    const odd = "it's a \\ ? ;";
    const table = defineTable({
      name: 'child',
      columns: {
        id: { type: 'bigint', primaryKey: true },
        parent: { type: 'integer', references: { table: 'wide', column: 'id' } },
        Order: { type: 'text', check: 'order IN ("M", \'F\')', unique: true },
        note: { type: 'text', default: odd },
        ok: { type: 'boolean', default: true, nullable: false },
        raw: { type: 'bytes', default: Uint8Array.of(0, 255) },
      },
      unique: [['parent', 'note']],
    });
    for (const each of [wide, table]) await createTable(db, each);
    await insertRows(db, wide, rowsOf(1));
    await insertRows(db, table, [
      { id: 1, parent: 0, Order: 'M' },
      { id: 2, note: null },
    ]);
    await insertRows(db, 'child', [{ id: 3 }, { id: 4, note: null }, { id: 5, note: 'x' }]);
    const rows = byId(await findRows(db, table));
    expect(rows.map(({ note }) => note)).toEqual([odd, null, odd, null, 'x']);
    expect(rows[2]).toMatchObject({ ok: true, raw: Uint8Array.of(0, 255) });
    for (const row of [
      { id: 1 },
      { id: null },
      { parent: 7 },
      { Order: 'm' },
      { Order: 'M' },
      { ok: null },
      { parent: 0 },
    ]) {
      expect((await failure(insertRows(db, table, [{ id: 9, ...row }]))).code).toBe('CONSTRAINT_VIOLATED');
    }
    expect((await failure(insertRows(db, table, [{ id: 9, typo: 1 }]))).message).toMatch(/row 1, column "typo"/);
  });

  test('16,385 rows of 4 columns go in one transaction, and long lists find them', async () => {
    const { db } = await fresh();
    await createTable(db, wide);
    const rows = rowsOf(16_385);
    expect((await failure(insertRows(db, wide, [...rows, rows[0]]))).code).toBe('CONSTRAINT_VIOLATED');
    expect(await countRows(db, wide)).toBe(0);
    const progress = [];
    expect(await insertRows(db, wide, rows, { onProgress: (step) => progress.push(step) })).toBe(16_385);
    expect(progress.at(-1)).toEqual({ done: 16_385, total: 16_385 });

    const a = Array.from({ length: 40_000 }, (_, i) => `a${i % 35_000}`);
    expect(await countRows(db, wide, { a })).toBe(16_385);
    const expected = rows.slice(0, 2000).filter(({ b, c }) => c && b !== 1);
    expect(byId(await findRows(db, wide, { a: a.slice(0, 2000), b: [null, 2], c: true }))).toEqual(expected);
    expect(await findRows(db, wide, { a: [] })).toEqual([]);
    expect((await failure(deleteRows(db, wide, { a: undefined }))).code).toBe('INVALID_VALUE');
    expect((await failure(deleteRows(db, wide))).code).toBe('INVALID_ARGUMENT');
    expect(await deleteRows(db, wide, { b: null })).toBe(5462);
  });

  test('long decimals compare as numbers', async () => {
    const { db } = await fresh();
    const table = { name: 't', columns: { sum: { type: 'decimal', precision: 20, scale: 2, check: 'sum < 100' } } };
    await createTable(db, table);
    await insertRows(db, table, [{ sum: 9 }, { sum: 10.5 }]);
    expect(await maxValue(db, 't', 'sum')).toBe('10.50');
    expect((await failure(insertRows(db, table, [{ sum: 100 }]))).code).toBe('CONSTRAINT_VIOLATED');
  });

  test('large values are spread over several statements', async () => {
    const { db } = await fresh();
    const table = { name: 't', columns: { text: { type: 'text' } } };
    await createTable(db, table);
    await insertRows(db, table, [...Array(32).fill({ text: 'x'.repeat(600_000) }), {}]);
    expect(await db.query('SELECT count(*) AS n, sum(length(text)) AS size FROM t')).toEqual([
      { n: 33, size: 19_200_000 },
    ]);
  });
});

test.each([
  [{}, /no columns/],
  [{ a: { type: 'string' } }, /"string" is not a type/],
  [{ a: { type: 'text' }, A: { type: 'text' } }, /only in case/],
  [{ ['x'.repeat(64)]: { type: 'text' } }, /longer than 63/],
  [{ a: { type: 'decimal' } }, /precision/],
  [{ a: { type: 'date', default: 'soon' } }, /"soon" is not a date/],
  [{ a: { type: 'text', check: '1=1)); DROP TABLE t; --' } }, /stray \)/],
  [{ a: { type: 'text', check: "a = 'x" } }, /stray '/],
])('the definition %j is refused', (columns, message) => {
  expect(() => defineTable({ name: 't', columns })).toThrow(message);
});
