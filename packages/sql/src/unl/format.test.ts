import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTable, findRows, loadTable } from '../index.js';
import { failure, openForTest } from '../testing/engines.js';
import { BadRow, RowSplitter } from './row-splitter.js';
import { fieldWriter } from './write-field.js';

const COLUMNS = { id: { type: 'integer', nullable: false }, name: { type: 'text' }, born: { type: 'date' } };

async function load(text, options = {}, columns = COLUMNS) {
  const db = await openForTest(':memory:');
  await createTable(db, { name: 't', columns });
  await loadTable(db, 't', Buffer.from(text), options);
  return (await findRows(db, 't')).map(Object.values);
}

function split(pieces, delimiter = '|') {
  const rows = [];
  const splitter = new RowSplitter(delimiter, (fields, line) => rows.push({ line, fields: [...fields] }));
  try {
    for (const piece of pieces) splitter.write(piece);
    splitter.end();
  } catch (error) {
    if (!(error instanceof BadRow)) throw error;
    rows.push({ line: error.line, fields: error.message });
  }
  return rows;
}

const CLEAN = '1|Zoë\\\nLee|01/17/1959|\n2|\\ ||\n3||12/31/2007|\n';

test.each([
  ['as it is', CLEAN],
  ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['with CR', CLEAN.replaceAll('\n', '\r')],
  ['with no trailing delimiter', CLEAN.replaceAll('|\n', '\n')],
  ['with spaces after the trailing delimiter', CLEAN.replaceAll('|\n', '|  \n')],
  ['with no last line end', CLEAN.trimEnd()],
  ['with blank lines and Control-Z', `\n${CLEAN} \n\n\x1a`],
  ['with a byte-order mark', `\ufeff${CLEAN}`],
  ['in UTF-16', Buffer.from(CLEAN, 'utf16le')],
  ['in Latin-1', Buffer.from(CLEAN, 'latin1')],
  [
    'with ISO and short dates, and padding',
    CLEAN.replace('01/17', ' 1/17').replace('12/31/2007', '2007-12-31 ').replace('3|', ' 3|'),
  ],
  ['day first', CLEAN.replace('01/17', '17/01').replace('12/31', '31/12'), { order: 'dmy' }],
  ['with tabs', CLEAN.replaceAll('|', '\t'), { delimiter: '\t' }],
  ['with an emoji for a delimiter', CLEAN.replaceAll('|', '😀'), { delimiter: '😀' }],
])('a file %s', async (_, text, options) => {
  expect(await load(text, options)).toEqual([
    [1, 'Zoë\nLee', '1959-01-17'],
    [2, '', null],
    [3, null, '2007-12-31'],
  ]);
});

test('Informix leaves a CR in a value bare', async () => {
  expect(await load('1|a\r\\\nb\rc||\n')).toEqual([[1, 'a\r\nb\rc', null]]);
});

test('a blank line is NULL only in a table of one column with no trailing delimiter', async () => {
  const columns = { a: { type: 'text' } };
  expect(await load('a\n\nb\n', {}, columns)).toEqual([['a'], [null], ['b']]);
  expect(await load('a|\n\n|\n', {}, columns)).toEqual([['a'], [null]]);
});

test.each([
  ['1|a||\n2|b|\n', /line 2, column 3 \(born\): the row has 2 fields, and the table has 3/],
  ['1|a|\n2|b||\n', /line 1, column 3 \(born\): the row has 2 fields/],
  ['1|a|\n', /line 1, column 3 \(born\): the row has 2 fields/, { trailingDelimiter: true }],
  ['1|a||x|\n', /line 1, column 4: the row has 4 fields/],
  ['1;a;;\n', /if its delimiter is ";"/],
  ['id|name|born|\n', /line 1, column 1 \(id\).*no header row/],
  ['|a||\n', /column 1 \(id\): it is empty/],
  ['1|a|01/17/59|\n', /four digits/],
  ['1|a|17/01/1959|\n', /not a date in the form mm\/dd\/yyyy/],
  ['1|a|1959-01-17 10:00|\n', /not a date/],
  ['1|C:\\temp||\n', /column 2 \(name\): "t" needs no backslash/],
  ['1|a\0b||\n', /NUL/, { encoding: 'utf-8' }],
  ['1|a\\', /ends in a backslash/],
  ['1|a||\n2|b|01/17/19', /line 2.*ends without the delimiter/],
  ['123-45-6789|a||\n', /"\*\*\*" is not an integer/],
  [Buffer.from('1|a||\n2|\xff||\n', 'latin1'), /line 2: cannot decode text as utf-8/, { encoding: 'utf-8' }],
])('%j is refused', async (text, message, options) => {
  expect((await failure(load(text, options))).message).toMatch(message);
});

const awkward = fc.string({ unit: fc.constantFrom(...'a1|,\\ \n\r😀é') });

test('any fields read back as they were written', () => {
  const rows = fc.array(fc.array(fc.option(awkward), { minLength: 1, maxLength: 4 }));
  fc.assert(
    fc.property(rows, fc.constantFrom(...'|,a1^]😀'), fc.constantFrom('\n', '\r\n'), (given, delimiter, lineEnd) => {
      const write = fieldWriter({ type: 'text' }, { delimiter });
      const text = given.map((row) => row.map((value) => write(value) + delimiter).join('') + lineEnd).join('');
      expect(split([text], delimiter).map(({ fields }) => fields.slice(0, -1))).toEqual(given);
    }),
    { numRuns: 500 },
  );
});

test('any text reads the same however it is cut', () => {
  fc.assert(
    fc.property(fc.array(awkward), (pieces) => void expect(split(pieces)).toEqual(split([pieces.join('')]))),
    { numRuns: 2000 },
  );
});
