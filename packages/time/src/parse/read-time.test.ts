import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { detectDateOrder, Time } from '../index.js';

test.each([
  ['2007-12-31', '2007-12-31'],
  ['20071231', '2007-12-31'],
  ['2007/12/31', '2007-12-31'],
  ['2007-365', '2007-12-31'],
  ['2008-W01-1', '2007-12-31'],
  ['2007年12月31日', '2007-12-31'],
  ['31.12.2007', '2007-12-31'],
  ['12.31.2007', '2007-12-31'],
  ['1. 2. 2007', '2007-02-01'],
  ['1/2/2007', '2007-01-02'],
  ['\u200e１２/３１/２００７\u00a0', '2007-12-31'],
  ['17 January 1981', '1981-01-17'],
  ['17-Jan-81', '1981-01-17'],
  ['17JAN1981', '1981-01-17'],
  ['1981-Jan-17', '1981-01-17'],
  ["Saturday, the 17th of January '81", '1981-01-17'],
  ['Sept. 5, 2001', '2001-09-05'],
  ['1st August 2001', '2001-08-01'],
  ['12/31/2007 08:15', '2007-12-31T08:15:00'],
  ['12/31/2007, 12:15:09\u202fAM', '2007-12-31T00:15:09'],
  ['Jan 17, 1981 14:01', '1981-01-17T14:01:00'],
  ['March 3rd 2020 2:05pm', '2020-03-03T14:05:00'],
  ['March 3, 2020 at 2 p.m.', '2020-03-03T14:00:00'],
  ['2:05 PM, 3/3/2020', '2020-03-03T14:05:00'],
  ['March 3 2020 noon', '2020-03-03T12:00:00'],
  ['2007-12-31T24:00', '2008-01-01T00:00:00'],
  ['2018-03-26T15:59:59.999999', '2018-03-26T15:59:59.999999'],
  ['2018-03-26 15:59:59,5000000', '2018-03-26T15:59:59.500'],
  ['20071231T081500Z', '2007-12-31T08:15:00Z'],
  ['20071231081500', '2007-12-31T08:15:00'],
  ['2007-12-31T08+02', '2007-12-31T08:00:00+02:00'],
  ['2007-12-31T08:15:00-03:30', '2007-12-31T08:15:00-03:30'],
  ['2007-12-31 08:15:00 +0000 UTC', '2007-12-31T08:15:00Z'],
  ['Mon, 31 Dec 2007 08:15:00 +0530', '2007-12-31T08:15:00+05:30'],
  ['31 Dec 07 08:15 EST', '2007-12-31T08:15:00-05:00'],
  ['Mon Dec 31 08:15:00 UTC 2007', '2007-12-31T08:15:00Z'],
  ['Mon Dec 31 2007 08:15:00 GMT+0100 (Central European Standard Time)', '2007-12-31T08:15:00+01:00'],
  ['31/Dec/2007:08:15:00 -0700', '2007-12-31T08:15:00-07:00'],
  ['2007-07-01T08:15[Europe/Paris]', '2007-07-01T08:15:00+02:00'],
])('reads %s', (text, iso) => expect(Time.parse(text).toISO()).toBe(iso));

test.each(
  [
    ['', 'it is empty'],
    ['February 30, 2020', 'the day is 30, and must be 1 to 29'],
    ['2023-02-29', 'must be 1 to 28'],
    ['0000-01-01', 'the year is 0'],
    ['31/12/2007', 'use the order dmy'],
    ['1/2/203', 'two digits or four'],
    ['1/2-2003', 'no date of a known form'],
    ['39447', 'no date of a known form'],
    ['March 2020', 'a day, a month and a year'],
    ['2007-366', 'no day 366'],
    ['2007-W53-1', 'no week 53'],
    ['Tue, 31 Dec 2007', 'a Monday, not a Tuesday'],
    ['2007-12-31 13:00 pm', 'no 13 pm'],
    ['2007-12-31 24:01', 'the hour is 24'],
    ['2007-12-31 08:15 IST', '"ist" is not understood'],
    ['2007-12-31 08:15 (Paris)', 'may only follow an offset'],
    ['2007-12-31 08:15+01:75', 'more than 59'],
    ['2007-12-31 08:15+25:00', 'less than a day'],
    ['2007-12-31+01:00', 'Cannot parse time'],
    ['2007-12-31T08:15:00.1234567', 'the truncate option'],
    ['1 '.repeat(500_000), 'longer than 256'],
  ].map(([text, reason]) => ({ text, reason })),
)('refuses with $reason', ({ text, reason }) => {
  expect(() => Time.parse(text)).toThrow(reason);
  expect(Time.tryParse(text)).toBeUndefined();
});

test.each([
  ['01/02/03', { order: 'dmy' }, '2003-02-01'],
  ['01/02/03', { order: 'ymd' }, '2001-02-03'],
  ['01.02.03', { order: 'mdy' }, '2003-01-02'],
  ['2003-01-02', { order: 'dmy' }, '2003-01-02'],
  ['1/17/49', {}, '2049-01-17'],
  ['1/17/59', { twoDigitYear: 2000 }, '2059-01-17'],
  ['1/17/59', { twoDigitYear: 'past' }, '1959-01-17'],
  ['6/15/30', { twoDigitYear: 'past' }, '2030-06-15'],
  ['6/16/30', { twoDigitYear: 'past' }, '1930-06-16'],
  ['6/14/30', { twoDigitYear: 'future' }, '2130-06-14'],
  ['2007-12-31T08:15:00.1234567', { truncate: true }, '2007-12-31T08:15:00.123456'],
  ['17 août 1981', { format: 'd MMMM yyyy', locale: 'fr' }, '1981-08-17'],
  ['17.1.59 8h05', { format: "d.M.yy H'h'mm" }, '1959-01-17T08:05:00'],
  ['2020 8:05 +02:00', { format: 'yyyy H:mm ZZ' }, '2020-01-01T08:05:00+02:00'],
  ['17/01/1981', { format: 'D', locale: 'en-GB' }, '1981-01-17'],
])('reads %s with %j', (text, options, iso) => {
  vi.setSystemTime(new Date(2030, 5, 15, 12));
  onTestFinished(() => vi.useRealTimers());
  expect(Time.parse(text, options).toISO()).toBe(iso);
});

test('refuses wrong options, and a format that would need the clock', () => {
  expect(() => Time.tryParse('1/2/2003', { order: 'DMY' })).toThrow('mdy, dmy or ymd');
  expect(() => Time.parse('8:05', { format: 'H:mm' })).toThrow('has no year');
});

test('reads back what it prints in many forms', () => {
  const date = fc.date({ min: new Date('1000'), max: new Date('9999'), noInvalidDate: true });
  const form = fc.constantFrom(
    'M/d/yyyy h:mm:ss.SSS a',
    'ccc, d MMM yyyy HH:mm:ss.SSS',
    "yyyyMMdd'T'HHmmss.SSS",
    'DDDD H:mm:ss.SSS',
  );
  fc.assert(
    fc.property(date, form, (instant, tokens) => {
      const time = Time.fromDate(instant).wallClock();
      expect(Time.parse(time.format(tokens))).toEqual(time);
    }),
  );
});

test('never crashes, and what it accepts is a real time', () => {
  const piece = fc.constantFrom(...'1 12 31 2007 00 24 / - . : , T Z + pm Jan Mon ( ) [ ] W'.split(' '), ' ');
  fc.assert(
    fc.property(
      fc.string({ unit: piece, maxLength: 12 }),
      fc.constantFrom('', '1/2/2003 ', '9999-12-31T'),
      (tail, head) => {
        const time = Time.tryParse(head + tail);
        if (time) expect(Time.parse(time.toISO())).toEqual(time);
        else expect(() => Time.parse(head + tail)).toThrow(expect.objectContaining({ name: 'ZError' }));
      },
    ),
    { numRuns: 5000 },
  );
});

describe('detectDateOrder', () => {
  test.each([
    [['1/2/2020', 'n/a', '12/25/2020 8:00'], 'mdy'],
    [['1.2.20', '25.12.20'], 'dmy'],
    [['81/01/17', '20/01/02'], 'ymd'],
    [['45/01/17', '12/25/2020'], 'mdy'],
    [['2020-01-02', '3 Feb 2020', '4/4/2020', ''], undefined],
  ])('%j is %s', (texts, order) => expect(detectDateOrder(texts)).toBe(order));

  test('says why it cannot', () => {
    expect(() => detectDateOrder(['1/2/2020', '2020-12-25'])).toThrow('"1/2/2020" reads both ways');
    expect(() => detectDateOrder(['13/1/2020', '1/13/2020'])).toThrow('"1/13/2020" has the month first');
  });
});
