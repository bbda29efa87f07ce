import { expect, test } from 'vitest';
import { Time } from './index.js';

const time = Time.parse('2020-01-02T10:05:07.123456');

test.each([
  ['dd/mm/yyyy', 'dd/MM/yyyy'],
  ['YYYY-MM-DD', 'yyyy-MM-dd'],
  ['dd/mm/yyyy HH:MM:SS', 'dd/MM/yyyy HH:mm:ss'],
  ['yyyy-MM-ddTHH:mm', "yyyy-MM-dd'T'HH:mm"],
  ['dddd, MMMM Do YYYY h:mm A', 'EEEE, MMMM d yyyy h:mm a'],
  ['%Y-%m-%d', 'yyyy-MM-dd'],
])('refuses %s and gives the right tokens', (format, right) => {
  expect(() => time.format(format)).toThrow(`it is "${right}"`);
  expect(() => Time.parse('02/01/2020', { format })).toThrow(`it is "${right}"`);
});

test('a time stamp is not printed by the 12-hour clock with no AM or PM, but is read', () => {
  expect(() => time.format('yyyy-MM-dd hh:mm')).toThrow('write HH for 24 hours');
  expect(Time.parse('2020-01-02 14:05', { format: 'yyyy-MM-dd hh:mm' }).hour).toBe(14);
});

test.each([
  ['yyyy-MM-dd hh:mm a', '2020-01-02 10:05 AM'],
  ['hh:mm', '10:05'],
  ['DD', 'Jan 2, 2020'],
  ['D HH:mm', '1/2/2020 10:05'],
  ['HH:mm DD', '10:05 Jan 2, 2020'],
  ['mm:ss', '05:07'],
  ['HH:mm dd/MM/yyyy', '10:05 02/01/2020'],
  ["'YYYY' yyyyMMddHHmmss", 'YYYY 20200102100507'],
  ['ss.SSSSSS', '07.123456'],
])('obeys %s', (format, text) => expect(time.format(format)).toBe(text));

test.each(['u', 'SSSSSS'])('%s reads microseconds', (token) => {
  const format = `yyyy-MM-dd HH:mm:ss.${token}`;
  expect(Time.parse('2020-01-02 10:05:07.123456', { format })).toEqual(time);
  expect(() => Time.parse('2020-01-02 10:05:07.1234567', { format })).toThrow('truncate');
});
