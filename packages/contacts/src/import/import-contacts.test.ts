import { ZError } from '@zdir/core';
import { listTables } from '@zdir/sql';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importContacts } from '../index.js';
import { crowd, lines, put, runImport, stored, withDatabase } from '../testing/run-import.js';

const FILE = lines('name,phone', 'Ann Lee,202-555-0143', 'Bo Ek,soon');

test('strict stores nothing if a value fails', () =>
  withDatabase(async (db) => {
    await expect(put(db, FILE, { strict: true })).rejects.toThrow(/line 3, in phone.*nothing was stored/);
    expect(await stored(db)).toEqual([]);
    expect((await put(db, crowd(2), { strict: true })).added).toBe(2);
  }));

test('a dry run reports what a real one does, and changes nothing', () =>
  withDatabase(async (db) => {
    const dry = await put(db, FILE, { dry: true });
    expect(await listTables(db)).toEqual([]);
    expect(await put(db, FILE)).toEqual(dry);
    const before = await stored(db);
    const more = lines('name,phone,pet', 'Ann Lee,202-555-0143,cat', 'Cy Fox');
    expect(await put(db, more, { dry: true })).toMatchObject({ added: 1, merged: 1 });
    expect(await stored(db)).toEqual(before);
  }));

test('progress reaches the total', async () => {
  const [file, calls] = [crowd(1000), [] as unknown[]];
  await runImport(file, { onProgress: (progress) => calls.push(progress) });
  expect(calls.length).toBeGreaterThan(1);
  expect(calls.at(-1)).toEqual({ done: file.length, total: file.length });
});

test('an abort takes back the batches before it', () =>
  withDatabase(async (db) => {
    const stop = new AbortController();
    const onProgress = ({ done }: { done: number }) => done > 250_000 && stop.abort();
    await expect(put(db, crowd(5000), { signal: stop.signal, onProgress })).rejects.toThrow(/abort/);
    expect(await stored(db)).toEqual([]);
  }));

test('a missing file and a wrong option are errors, and no problems of rows', () =>
  withDatabase(async (db) => {
    await expect(importContacts(db, 'no-such-file.csv')).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await expect(put(db, FILE, { country: 'Narnia' })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }));

const STARTS = ['', 'name,phone,address,born,zip\n', 'BEGIN:VCARD\n', '{"name":"A"}\n', 'PK\x03\x04'];
const PIECES = [
  ...'",;:\n\r\t\0\\={}[] é-',
  ...['Ann Lee', '202-555-0143', '1 Elm St', '1/17/59', '\ud800', ':::', '\nEND:VCARD\n', '\nADR:', '\nN:', '\nTEL;'],
];
const KEYS = [
  'name',
  'phones',
  'addresses',
  'emails',
  'extra',
  'first',
  'nationalNumber',
  'countryCode',
  'e164',
  'city',
  'lines',
  'notes',
  'sex',
  'birthDate',
  'label',
  '',
];
const key = fc.constantFrom(...KEYS);
const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(...PIECES));
const record = fc.dictionary(key, value, { maxKeys: 4 });

test.each(
  Object.entries<fc.Arbitrary<string | Buffer>>({
    bytes: fc
      .tuple(fc.constantFrom(...STARTS), fc.uint8Array({ maxLength: 200 }))
      .map(([start, bytes]) => Buffer.concat([Buffer.from(start), bytes])),
    text: fc
      .tuple(fc.constantFrom(...STARTS), fc.array(fc.constantFrom(...PIECES), { size: 'medium' }))
      .map(([start, pieces]) => start + pieces.join('')),
    JSON: fc
      .dictionary(key, fc.oneof(value, record, fc.array(record, { maxLength: 2 })))
      .map((line) => JSON.stringify(line)),
  }),
)('random %s is refused with a reason, or stored once', (_, files) =>
  fc.assert(
    fc.asyncProperty(files, (file) =>
      withDatabase(async (db) => {
        const report = await put(db, file).catch((error) => {
          expect(error).toBeInstanceOf(ZError);
          expect(error.message).toMatch(/^Cannot (read|decode|tell)/);
        });
        if (!report) return;
        expect(await stored(db)).toHaveLength(report.added);
        expect(await put(db, file)).toMatchObject({ added: 0, merged: 0 });
      }),
    ),
    { numRuns: 50 },
  ),
);
