import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonOf, packRows, replaceRows, rowJsonAt } from './row-packer.js';

const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }));
const filled = fc.oneof(text, fc.integer(), fc.boolean(), fc.array(text), fc.record({ json: text }));
const row = fc
  .tuple(fc.nat(5), fc.array(fc.option(filled)), filled)
  .map(([owner, cells, last]) => [owner, ...cells, last]);

test('packed rows are what JSON.stringify writes, as a whole and one by one', () => {
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const packed = packRows(rows.map((cells) => [...cells, undefined, null]));
      expect(jsonOf(packed)).toBe(JSON.stringify(rows));
      expect(rows.map((_, index) => rowJsonAt(packed, index))).toEqual(rows.map((cells) => JSON.stringify(cells)));
      expect(packed.width).toBe(Math.max(0, ...rows.map(({ length }) => length - 1)));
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
      expect([jsonOf(replaced), replaced.owners, replaced.ends]).toEqual([jsonOf(afresh), afresh.owners, afresh.ends]);
      expect(replaced.width).toBeGreaterThanOrEqual(afresh.width);
    }),
  );
});

test('text that no database may hold is noticed', () => {
  const isBroken = (cell) => packRows([[0, cell]]).hasBrokenText;
  expect(['a\0', '\ud83d', ['\udc00'], 'é😀\n'].map(isBroken)).toEqual([true, true, true, false]);
});
