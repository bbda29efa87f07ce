import fc from 'fast-check';
import { defineTable } from '../tables/define-table.js';

export const everyType = defineTable({
  name: 'every "type"',
  columns: {
    id: { type: 'integer', primaryKey: true },
    select: { type: 'text' },
    'sm`all?': { type: 'smallint' },
    big: { type: 'bigint' },
    real: { type: 'float' },
    price: { type: 'decimal', precision: 12, scale: 2 },
    wide: { type: 'decimal', precision: 38, scale: 10 },
    flag: { type: 'boolean' },
    day: { type: 'date' },
    Stamp: { type: 'timestamp' },
    bytes: { type: 'bytes' },
  },
});

export const blank = Object.fromEntries(Object.keys(everyType.columns).map((name) => [name, null]));

export const edgeRows = [
  {},
  { select: '', 'sm`all?': 0, big: 0, real: 0, price: '0.00', flag: false, bytes: new Uint8Array() },
  {
    select: ' ',
    big: 9023393775362049n,
    real: 0.1 + 0.2,
    price: '-0.50',
    day: '2016-08-26',
    Stamp: '2016-08-26 20:00:00',
  },
  { select: '😀 é\r\n\t\\N|\\', big: -(2n ** 63n), real: 1e-20, flag: true, Stamp: '2018-03-26 15:59:59.999999' },
  {
    select: "'; DROP TABLE x; --?",
    big: 2n ** 63n - 1n,
    real: -1.5e300,
    day: '0001-01-01',
    Stamp: '9999-12-31 23:59:59.5',
  },
  { select: 'long😀'.repeat(30_000), 'sm`all?': -32768, bytes: Uint8Array.from({ length: 9000 }, (_, i) => i) },
  { select: '2020-01-02T03:04:05+02:00', price: '9999999999.99', wide: '1234567890123456789012345678.0123456789' },
  { select: '007', big: 2 ** 53 - 1, real: 5, Stamp: '2021-03-28 02:30:00.000001' },
].map((row, id) => ({ ...blank, ...row, id }));

const date = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const digits = (count: number) => fc.bigInt(0n, 10n ** BigInt(count) - 1n);
const decimal = (whole: number, scale: number) =>
  fc.tuple(digits(whole), digits(scale)).map(([a, b]) => `${a % 2n ? '-' : ''}${a}.${String(b).padStart(scale, '0')}`);
const awkwardText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'\\|\n\r\t ,;\'"N.\ufeff'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});

/** Rows for `everyType` in the form in which they come back. */
export function randomRows(count: number): Record<string, unknown>[] {
  const values = {
    select: awkwardText.map((text) => text.replaceAll('\0', '')),
    'sm`all?': fc.integer({ min: -32768, max: 32767 }),
    big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n)),
    real: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
    price: decimal(10, 2),
    wide: decimal(28, 10),
    flag: fc.boolean(),
    day: date.map((day) => day.toISOString().slice(0, 10)),
    Stamp: fc
      .tuple(date, fc.nat(999))
      .map(([at, micros]) =>
        `${at.toISOString().slice(0, 23)}${String(micros).padStart(3, '0')}`.replace('T', ' ').replace(/\.?0*$/, ''),
      ),
    bytes: fc.uint8Array(),
  };
  const row = fc.record(
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fc.option<unknown>(value)])),
  );
  return fc.sample(row, count).map((each, id) => ({ ...each, id }));
}

export const byId = <T extends Record<string, unknown>>(rows: T[]): T[] =>
  rows.sort((a, b) => Number(a.id) - Number(b.id));
