import { expect, test } from 'vitest';
import type { ImportOptions } from '../index.js';
import { contactsOf, lines, runImport } from '../testing/run-import.js';

const fileOf = (dates: string[]) => lines('name,id,born', ...dates.map((date, i) => `Ann Lee,${i},"${date}"`));
const read = async (dates: string[], options?: ImportOptions) =>
  (await contactsOf(fileOf(dates), options)).map(({ birthDate }) => birthDate);

test('one date decides the order of the column', async () => {
  expect(await read(['01/02/1980', '17/01/1959'])).toEqual(['1980-02-01', '1959-01-17']);
  expect(await read(['01/02/1980', '1/17/59'])).toEqual(['1980-01-02', '1959-01-17']);
});

test('even when it comes many batches later', async () => {
  const dates = await read([...Array(6000).fill('01/02/1980'), '17/01/1959']);
  expect([dates.length, dates[0], dates[5999]]).toEqual([6001, '1980-02-01', '1980-02-01']);
});

test.each([[['01/02/1980', '03/04/1981']], [['17/01/1959', '01/17/1959']]])('%j names the option', async (dates) => {
  await expect(read(dates)).rejects.toMatchObject({
    code: 'AMBIGUOUS',
    message: expect.stringMatching(/on line 2.*dateOrder/),
  });
});

test('a given order is followed, and a date against it is a problem', async () => {
  const { contacts, report } = await runImport(fileOf(['01/02/1980', '01/17/1959']), { dateOrder: 'dmy' });
  expect(contacts).toMatchObject([{ birthDate: '1980-02-01' }, { extra: { born: '01/17/1959' } }]);
  expect(report.problems).toMatchObject([{ line: 3 }]);
});

test.each([
  ['Jan 17, 1959', '1959-01-17'],
  ['17-Jan-59', '1959-01-17'],
  ['21567', '1959-01-17'],
  ['1959-01-17 00:00:00', '1959-01-17'],
  ['05/05/1980', '1980-05-05'],
  ['Feb 29', '--02-29'],
  ['10-Dec', '--12-10'],
  ['1959', undefined],
  ['2999-01-01', undefined],
  ['31/02/1980', undefined],
])('%s is %s', async (text, date) => {
  expect(await read([text])).toEqual([date]);
});
