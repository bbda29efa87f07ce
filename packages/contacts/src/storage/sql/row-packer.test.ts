import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open } from '../../testing/engines.js';
import { packRows, replaceRows, rowAt } from './row-packer.js';

// The lengths pass each size at which a header grows.
const text = fc.oneof(
  fc.string({ maxLength: 14 }),
  fc.string({ minLength: 250, maxLength: 260 }),
  fc.string({ unit: 'binary' }),
);
const filled = fc.oneof(text, fc.maxSafeInteger(), fc.constantFrom(0.5, 1e21, true, false, 'a\0', '\ud83d'));
const row = fc
  .tuple(fc.nat(5), fc.array(fc.option(filled)), filled)
  .map(([owner, cells, last]) => [owner, ...cells, last]);

test('packed rows are read back one by one, and SQLite reads the same', async () => {
  const db = await open(':memory:');
  await fc.assert(
    fc.asyncProperty(fc.array(row), async (rows) => {
      const packed = packRows(rows.map((cells) => [...cells, undefined, null]));
      expect(rows.map((_, index) => rowAt(packed, index))).toEqual(rows);
      expect(packed.width).toBe(Math.max(0, ...rows.map(({ length }) => length - 1)));
      const [{ json }] = await db.query('SELECT json(?) AS json', [packed.jsonb]);
      expect(JSON.parse(json)).toEqual(rows);
    }),
  );
});

test('the rows of some contacts are replaced or left out, and the others stay', () => {
  const changes = fc.array(fc.tuple(fc.nat(5), fc.option(row, { nil: undefined }))).map((pairs) => new Map(pairs));
  fc.assert(
    fc.property(fc.array(row), changes, (rows, byOwner) => {
      const wanted = rows.map((cells) => (byOwner.has(cells[0]) ? byOwner.get(cells[0]) : cells)).filter(Boolean);
      const replaced = replaceRows(packRows(rows), byOwner);
      const afresh = packRows(wanted);
      expect([replaced.jsonb, replaced.owners, replaced.ends]).toEqual([afresh.jsonb, afresh.owners, afresh.ends]);
      expect(replaced.width).toBeGreaterThanOrEqual(afresh.width);
    }),
  );
});

test('text that no database may hold is noticed', () => {
  const isBroken = (cell) => packRows([[0, cell]]).hasBrokenText;
  expect(['a\0', '\ud83d', 'a\udc00', 'é😀\n'].map(isBroken)).toEqual([true, true, true, false]);
});
