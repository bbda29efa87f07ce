import { readFileSync } from 'node:fs';
import { listPostCodes } from '@zdir/geo';
import { expect, test } from 'vitest';
import { makeGeoTables } from '../../scripts/geo-tables.js';
import { findZipCode } from './zip-codes.js';

test.each(Object.entries(makeGeoTables()))('the table %s is that of @zdir/geo', (name, lines) => {
  const shipped = readFileSync(new URL(`../data/${name}.unl`, import.meta.url), 'utf8');
  expect(shipped === `${lines.join('\n')}\n`, 'In packages/address, run: npm run make-tables -- --geo').toBe(true);
});

test('every ZIP code is read back with its city and state, and no other code is', () => {
  const expected = listPostCodes().map(({ code, city, region }) => `${code} ${city} ${region}`);
  const found = Array.from({ length: 100_000 }, (_, number) => String(number).padStart(5, '0')).flatMap((code) => {
    const place = findZipCode(code);
    return place ? [`${code} ${place.city} ${place.region}`] : [];
  });
  expect(found).toEqual(expected.sort());
});
