import { Time } from '@zdir/time';
import { expect, test } from 'vitest';
import { encoderFor } from './encode.js';
import { Refusal } from './value.js';

const money = { type: 'decimal', precision: 5, scale: 2 };
const encode = (column, value) => encoderFor(typeof column === 'string' ? { type: column } : column)(value);

test.each([
  [money, 1.5, '1.50'],
  [money, '-0', '0.00'],
  [money, '+007.100', '7.10'],
  [money, '.5', '0.50'],
  [money, '1e2', '100.00'],
  [money, '12e-2', '0.12'],
  [{ type: 'decimal', precision: 9, scale: 9 }, 1e-7, '0.000000100'],
  [{ type: 'text', length: 2 }, '😀😀', '😀😀'],
  ['text', 12n, '12'],
  ['integer', '-12', -12],
  ['bigint', '9023393775362049', 9023393775362049n],
  ['boolean', 0, false],
  ['date', '2000-02-29', '2000-02-29'],
  ['date', new Date('2016-08-26'), '2016-08-26'],
  ['timestamp', '2016-08-26', '2016-08-26 00:00:00'],
  ['timestamp', '2016-08-26 20:00:00.100000', '2016-08-26 20:00:00.1'],
  ['timestamp', '2016-01-01T00:30+01:00', '2015-12-31 23:30:00'],
  ['timestamp', Time.parse('2018-03-26T15:59:59.999999-05:30'), '2018-03-26 21:29:59.999999'],
])('%j stores %s as %s', (column, value, stored) => {
  expect(encode(column, value)).toBe(stored);
});

test.each([
  [money, '1.005'],
  [money, 1000],
  [money, '1,5'],
  [money, ''],
  [{ type: 'text', length: 2 }, 'ab '],
  ['text', {}],
  ['smallint', 32768],
  ['integer', 1.5],
  ['integer', ''],
  ['bigint', 2 ** 53],
  ['bigint', 2n ** 63n],
  ['float', '1e999'],
  ['float', '0x10'],
  ['boolean', 'false'],
  ['date', '1900-02-29'],
  ['date', '0000-01-01'],
  ['date', new Date('2016-08-25T22:00Z')],
  ['timestamp', '2016-08-26 24:00:00'],
  ['timestamp', '2016-08-26 20:00:00.1234567'],
  ['timestamp', '9999-12-31T23:00-02:00'],
  ['bytes', 'ab'],
  ['bytes', new Uint16Array(1)],
])('%j refuses %s', (column, value) => {
  expect(() => encode(column, value)).toThrow(Refusal);
});
