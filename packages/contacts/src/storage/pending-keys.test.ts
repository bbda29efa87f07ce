import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashOf } from '../fingerprint.js';
import { PendingKeys } from './pending-keys.js';

function idsOf(keys, hash) {
  const ids = new Set();
  keys.collect(hash, ids);
  return ids;
}

test('holds each pair once, also where hashes crowd the ends of the table', () => {
  const hash = fc.oneof(fc.nat(5), fc.constantFrom(2 ** 53 - 1, 2 ** 53 - 2), fc.maxSafeNat());
  fc.assert(
    fc.property(fc.array(fc.tuple(hash, fc.integer({ min: 1, max: 4 })), { maxLength: 60 }), (pairs) => {
      const keys = new PendingKeys();
      for (const pair of pairs) keys.add(...pair);
      const held = [...keys.rows()].map((row) => `${row.hash},${row.person_id}`);
      expect(held.sort()).toEqual([...new Set(pairs.map(String))].sort());
      for (const [wanted] of pairs) {
        expect(idsOf(keys, wanted)).toEqual(new Set(pairs.flatMap(([each, id]) => (each === wanted ? id : []))));
      }
    }),
  );
});

test('loses nothing as it grows', () => {
  const keys = new PendingKeys();
  const ids = Array.from({ length: 20_000 }, (_, i) => i + 1);
  for (const id of ids) keys.add(hashOf(`key ${id}`), id);
  expect(keys.size).toBe(ids.length);
  expect(ids.flatMap((id) => [...idsOf(keys, hashOf(`key ${id}`))])).toEqual(ids);
});
