import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collect } from '../testing/run-import.js';
import { csvRows, parserOptions, unquote } from './csv-rows.js';
import { countLineEnds, RecordSplitter } from './split-records.js';

const tidy = (cells: string[]) => cells.map((cell) => unquote(cell).trim());

function byLibrary(text: string, separator: string) {
  let line = 1;
  return (parse(text, parserOptions(separator)) as string[][]).map((cells) => {
    const row = { line, cells: tidy(cells) };
    line += 1 + countLineEnds(cells.join());
    return row;
  });
}

const filled = (rows: { line: number; cells: string[] }[]) => rows.filter(({ cells }) => cells.some(Boolean));

test('any text, cut anywhere, gives what csv-parse alone gives', () => {
  const token = fc.constantFrom(
    'a',
    'é b',
    ',',
    ',',
    ';',
    '\t',
    ' ',
    '"',
    '"x,y"',
    '"a""b"',
    '"l\nm"',
    '""',
    '\n',
    '\r\n',
    '\r',
  );
  const pieces = fc.array(fc.string({ unit: token, maxLength: 6 }), { maxLength: 5 });
  return fc.assert(
    fc.asyncProperty(pieces, fc.constantFrom(',', ';', '\t'), fc.nat(8), async (parts, separator, size) => {
      const text = parts.join('');
      const cut = text.match(new RegExp(`[^]{1,${size + 1}}`, 'g')) ?? [];
      const expected = await (async () => filled(byLibrary(text, separator)))().catch(() => 'refused');
      const found = await collect(csvRows(cut, separator)).then(
        (batches) => filled(batches.flat().map(({ line, cells }) => ({ line, cells: tidy(cells) }))),
        () => 'refused',
      );
      expect(found).toEqual(expected);
    }),
    { numRuns: 2000 },
  );
});

test('a well-formed text needs no tolerant parser', () => {
  const splitter = new RecordSplitter(',');
  expect(splitter.add('a,"b,""c""\n",\r\nd')).toEqual([{ line: 1, cells: ['a', 'b,"c"\n', ''] }]);
  expect(splitter).toMatchObject({ isStuck: false, line: 3, rest: 'd' });
});
