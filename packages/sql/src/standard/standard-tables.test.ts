import { listStandardTables } from '@zdir/geo/tables';
import { expect, test } from 'vitest';
import {
  countRows,
  createStandardTables,
  deleteRows,
  findRows,
  formatSchema,
  parseSchema,
  standardTables,
} from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';

describeEngines((fresh) => {
  test('all twelve are created whole, and only empty ones are loaded again', async () => {
    const { db } = await fresh();
    expect(await createStandardTables(db, { names: ['country'], load: false })).toEqual(['country']);
    expect(await countRows(db, 'country')).toBe(0);
    expect(await createStandardTables(db)).toHaveLength(12);
    for (const { name, rows } of listStandardTables()) expect(await countRows(db, name)).toBe((await rows()).length);
    expect(await findRows(db, 'post_code', { code: '02108' })).toMatchObject([{ city: 'Boston', region: 'MA' }]);

    await deleteRows(db, 'continent', { code: 'EU' });
    expect(await createStandardTables(db)).toEqual([]);
    await createStandardTables(db, { names: ['continent'], overwrite: true });
    expect(await countRows(db, 'continent')).toBe(7);
    expect((await failure(createStandardTables(db, { names: ['planet'] }))).code).toBe('NOT_FOUND');
  });
});

test('their schemas print and read back', async () => {
  const tables = await standardTables();
  expect(parseSchema(tables.map(formatSchema).join(''))).toEqual(tables);
});
