import { expect, test } from 'vitest';
import { expectRefusal, json } from '../testing/zdir.js';

test.each([
  ['73102', { table: 'post-code', city: 'Oklahoma City' }],
  ['zip 02108', { table: 'post-code', region: 'MA' }],
  ['Oklahoma City', { table: 'city', region: 'OK' }],
  ['state Ontario --country CA', { table: 'state', code: 'ON' }],
  ['country Germany', { table: 'country', code: 'DE' }],
  ['airport LHR', { table: 'airport', city: 'London' }],
  ['area_code 202', { table: 'area-code', regions: ['DC'] }],
])('geo %s', async (rest, row) => {
  expect(await json(`geo ${rest}`)).toContainEqual(expect.objectContaining(row));
});

test('what is in no table is an error', async () => {
  await expectRefusal('geo zzzzq', 1, /not in any table/);
  await expectRefusal('geo airport 73102', 1, /not in airport/);
});
