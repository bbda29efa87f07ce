import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SOURCES } from './sources.js';

test('the manifest names the licence of every source and of its data', () => {
  const { license } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  const terms = Object.values(SOURCES).flatMap(({ license, credit }) => [
    license,
    ...(credit.match(/CC BY \d\.\d|Apache-2\.0|MIT/g) ?? []),
  ]);
  expect(new Set(license.split(' AND '))).toEqual(new Set(terms.map((term) => term.replaceAll(' ', '-'))));
});
