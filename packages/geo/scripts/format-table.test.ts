import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Table } from '../src/reading/table.js';
import { formatTable } from './format-table.js';

const schema = { name: 'sample', keyLength: 1, fields: { key: 'text', note: 'text?', size: 'integer?', tags: 'list' } };
const text = fc.string({ unit: fc.constantFrom(...'a|\\ é😀'), minLength: 1 });
const key = fc.stringMatching(/^[ab.-]{1,4}$/);
const row = fc.record({
  key,
  note: fc.option(text, { nil: undefined }),
  size: fc.option(fc.integer(), { nil: undefined }),
  tags: fc.array(text),
});

test('what is written is read back, whole and by key', () => {
  fc.assert(
    fc.property(fc.uniqueArray(row, { selector: (each) => each.key }), key, (rows, other) => {
      const table = new Table(schema, () => formatTable(schema, rows));
      expect(table.all()).toEqual(rows.toSorted((a, b) => (a.key < b.key ? -1 : 1)));
      for (const each of rows) expect(table.get(each.key)).toEqual(each);
      expect(table.get(other)).toEqual(rows.find((each) => each.key === other));
    }),
  );
});

test.each([
  [[{ key: 'a' }, { key: 'a' }], /key is taken/],
  [[{ key: '' }], /required field/],
  [[{ key: 'a', note: 'two\nlines' }], /bad character/],
  [[{ key: 'a', note: 'Cat\ufffdlico' }], /bad character/],
  [[{ key: 'a', size: Number.NaN }], /not finite/],
  [[{ key: 'a', tags: ['b;c'] }], /separator/],
])('refuses %j', (rows, reason) => {
  expect(() =>
    formatTable(
      schema,
      rows.map((each) => ({ tags: [], ...each })),
    ),
  ).toThrow(reason);
});
