import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { fromEpochDay, toEpochDay } from './calendar.js';
import { dayName, daysInMonth, monthName, Time } from './index.js';

const at = (text) => Time.parse(text);
const code = (code) => expect.objectContaining({ code });
const dates = (min, max) => fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
const amount = (limit) => fc.integer({ min: -limit, max: limit });

describe('fields', () => {
  test('of a time', () => {
    const time = at('1952-12-31T08:15:09.000120');
    expect(time).toMatchObject({ century: 19, isLeapYear: true, daysInMonth: 31, dayOfYear: 366, dayOfWeek: 3 });
    expect(time.microsecond).toBe(120);
    expect(() => Object.assign(time, { day: 1 })).toThrow(TypeError);
    expect(dayName(at('1981-02-02').startOf('year').dayOfWeek)).toBe('Thursday');
    expect([dayName(0, { length: 'short' }), monthName(3, { locale: 'de' })]).toEqual(['Sun', 'März']);
    expect([daysInMonth(1900, 2), daysInMonth(2000, 2)]).toEqual([28, 29]);
  });

  test.each([
    { day: 30 },
    { month: 13 },
    { year: 0 },
    { year: 10000 },
    { hour: 24 },
    { microsecond: 1e6 },
    { day: 1.5 },
  ])('refuses %j', (fields) => expect(() => at('2012-02-02').with(fields)).toThrow(code('OUT_OF_RANGE')));

  test('refuses misspelt names', () => {
    const time = at('2012-02-02');
    for (const mistake of [
      () => time.with({ hours: 1 }),
      () => time.plus({ month: 1 }),
      () => time.plus({ days: 0.5 }),
      () => time.plus(1),
      () => time.startOf('days'),
      () => Time.compare(time, time, 'days'),
    ]) {
      expect(mistake).toThrow(code('INVALID_ARGUMENT'));
    }
    expect(() => monthName(1, { locale: 'no such' })).toThrow(code('NOT_FOUND'));
    expect(() => dayName(7)).toThrow(code('OUT_OF_RANGE'));
  });

  test('every day of the range converts both ways', () => {
    let date = { year: 1, month: 1, day: 1 };
    let wrong = 0;
    for (let epochDay = -719_162; date.year < 10_000; epochDay++) {
      const { year, month, day } = date;
      const back = fromEpochDay(epochDay);
      if (toEpochDay(date) !== epochDay || back.year !== year || back.month !== month || back.day !== day) wrong++;
      if (day < daysInMonth(year, month)) date = { year, month, day: day + 1 };
      else date = month < 12 ? { year, month: month + 1, day: 1 } : { year: year + 1, month: 1, day: 1 };
    }
    expect(wrong).toBe(0);
  });
});

describe('arithmetic', () => {
  test.each([
    ['2023-03-01', { months: -1 }, '2023-02-01'],
    ['2022-02-28', { months: 1 }, '2022-03-28'],
    ['2024-01-31', { months: 1 }, '2024-02-29'],
    ['2024-02-29', { years: 1, weeks: 1 }, '2025-03-07'],
    ['2024-02-29', { hours: 24 }, '2024-03-01T00:00:00'],
    ['2000-01-01T00:00', { microseconds: -1 }, '1999-12-31T23:59:59.999999'],
    ['0001-01-01T00:00:00.000001', { seconds: 315_537_897_599 }, '9999-12-31T23:59:59.000001'],
  ])('%s plus %j', (from, duration, to) => expect(at(from).plus(duration).toISO()).toBe(to));

  test('stays within the years 1 to 9999', () => {
    expect(() => at('9999-12-31').plus({ days: 1 })).toThrow(code('OUT_OF_RANGE'));
    expect(() => at('0001-01-01').minus({ years: 2 ** 52 })).toThrow(code('OUT_OF_RANGE'));
  });

  test('agrees with luxon, in UTC and in zones', () => {
    const duration = fc.record(
      {
        years: amount(20),
        months: amount(50),
        weeks: amount(9),
        days: amount(900),
        hours: amount(99),
        seconds: amount(1e6),
      },
      { requiredKeys: [] },
    );
    const zoned = fc.tuple(
      dates('1980', '2040'),
      fc.constantFrom('Europe/London', 'Australia/Lord_Howe', 'America/Sao_Paulo'),
    );
    fc.assert(
      fc.property(
        fc.oneof(fc.tuple(dates('0200', '9900'), fc.constant('UTC')), zoned),
        duration,
        ([date, zone], by) => {
          const [ours, theirs] = [Time.fromDate(date, zone), DateTime.fromJSDate(date, { zone })];
          expect(ours.plus(by).toDateTime().toISO()).toBe(theirs.plus(by).toISO());
          expect(ours.minus(by).toDate()).toEqual(theirs.minus(by).toJSDate());
          expect([ours.dayOfWeek, ours.dayOfYear]).toEqual([theirs.weekday % 7, theirs.ordinal]);
          for (const unit of ['year', 'month', 'day', 'hour', 'minute', 'second']) {
            expect(ours.startOf(unit).toDate()).toEqual(theirs.startOf(unit).toJSDate());
          }
          expect(Time.parse(JSON.parse(JSON.stringify(ours)))).toEqual(ours);
        },
      ),
      { numRuns: 500 },
    );
  });

  test('differences agree with luxon', () => {
    fc.assert(
      fc.property(dates('1900', '2100'), dates('1900', '2100'), (a, b) => {
        const [from, to] = [a, b].sort((x, y) => x - y);
        const [start, end] = [from, to].map((date) => DateTime.fromJSDate(date, { zone: 'UTC' }));
        const pair = [Time.fromDate(from), Time.fromDate(to)];
        expect(Time.monthsBetween(...pair, { whole: true })).toBe(Math.floor(end.diff(start, 'months').months));
        expect(Time.daysBetween(...pair)).toBe(end.startOf('day').diff(start.startOf('day'), 'days').days);
        expect(Time.compare(...pair)).toBe(Math.sign(from - to));
      }),
    );
  });

  test('months between, and age', () => {
    expect(Time.monthsBetween(at('July 9, 2011'), at('Feb 2, 2012'))).toBe(7);
    expect(Time.monthsBetween(at('Feb 2, 2012'), at('July 9, 2011'), { whole: true })).toBe(-6);
    expect(['2018-02-27', '2018-02-28'].map((on) => at('2000-02-29 23:00').age(at(on)))).toEqual([17, 18]);
    expect(Time.now().minus({ years: 30, days: 2 }).age()).toBe(30);
    expect(() => at('2001-01-01').age(at('2000-01-01'))).toThrow(code('OUT_OF_RANGE'));
  });
});

test('compares at any resolution', () => {
  const units = ['year', 'month', 'week', 'day', 'hour', 'minute', undefined];
  const compare = (a, b) => units.map((unit) => Time.compare(at(a), at(b), unit));
  expect(compare('12/31/2007 08:15', '12/31/2007 08:52')).toEqual([0, 0, 0, 0, 0, -1, -1]);
  expect(compare('1/4/2008', '12/31/2007 08:15')).toEqual([1, 1, 0, 1, 1, 1, 1]);
  expect(at('2020-01-01T01:00+01:00').equals(at('2020-01-01T00:00Z'))).toBe(true);
  expect(at('2020-01-01').equals(at('2020-01-01T00:00'))).toBe(false);
  expect(() => compare('2020-01-01T00:00', '2020-01-01T00:00Z')).toThrow(code('AMBIGUOUS'));
});

describe('zones', () => {
  const london = (text, disambiguation) => at(text).inZone('Europe/London', { disambiguation });

  test('days keep the wall clock and hours elapse', () => {
    expect(london('2020-10-24 00:00').plus({ days: 2 }).toISO()).toBe('2020-10-26T00:00:00Z');
    expect(london('2020-10-24 00:00').plus({ hours: 48 }).toISO()).toBe('2020-10-25T23:00:00Z');
    expect(Time.daysBetween(london('2020-01-01'), london('2020-07-01'))).toBe(182);
    expect(london('2020-01-01 09:00').with({ month: 7 }).toISO()).toBe('2020-07-01T09:00:00+01:00');
  });

  test('a gap or an overlap needs a choice', () => {
    const choices = (text) => ['earlier', 'later', 'compatible'].map((how) => london(text, how).toISO().slice(11));
    expect(() => london('2020-03-29 01:30')).toThrow('skips that time');
    expect(() => london('2020-10-25 01:30')).toThrow('repeats that time');
    expect(choices('2020-03-29 01:30')).toEqual(['00:30:00Z', '02:30:00+01:00', '02:30:00+01:00']);
    expect(choices('2020-10-25 01:30')).toEqual(['01:30:00+01:00', '01:30:00Z', '01:30:00+01:00']);
    expect(at('2018-11-04').inZone('America/Sao_Paulo').hour).toBe(1);
  });

  test('conversion keeps microseconds, and the seconds of local mean time', () => {
    expect(london('2020-07-01T12:00:00.000001Z').toString()).toBe('2020-07-01T13:00:00.000001+01:00[Europe/London]');
    expect(at(london('1800-01-01 12:00').toISO()).toDate()).toEqual(new Date('1800-01-01T12:01:15Z'));
  });

  test('nothing is assumed', () => {
    expect(() => at('2020-01-01').toDate()).toThrow('give a zone');
    expect(() => at('2020-01-01').format('yyyy ZZ')).toThrow('has no zone');
    expect(() => at('2020-01-01').inZone('Mars/Olympus')).toThrow(code('NOT_FOUND'));
    expect(() => Time.fromDate(new Date(Number.NaN))).toThrow(code('INVALID_ARGUMENT'));
  });

  test.each(['America/New_York', 'Pacific/Kiritimati'])('results are the same under TZ=%s', (TZ) => {
    const script = `import { Time } from '${new URL('../dist/index.js', import.meta.url)}';
      const time = Time.parse('3/7/2020 2:30').plus({ days: 1 });
      console.log(time.toISO(), time.format('ccc H:mm'));`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
      env: { TZ, LANG: 'de_DE' },
    });
    expect(String(output)).toBe('2020-03-08T02:30:00 Sun 2:30\n');
  });
});

test('a time of day is put on a date', () => {
  const day = Time.parse('2007-12-31');
  expect(['08:52', '2pm', '14h30', '9:00Z'].map((text) => day.withTime(text).toISO().slice(11))).toEqual([
    '08:52:00',
    '14:00:00',
    '14:30:00',
    '09:00:00Z',
  ]);
  expect(String(day.inZone('Asia/Tokyo').withTime('08:52'))).toBe('2007-12-31T08:52:00+09:00[Asia/Tokyo]');
  for (const text of ['25:00', '2008-01-01 08:52', '']) expect(() => day.withTime(text)).toThrow('time of day');
});

test('the end of a month can stay one, and a week can start on Monday', () => {
  const later = (text, duration) => Time.parse(text).plus(duration, { keepMonthEnd: true }).toISO();
  expect([
    later('2023-02-28', { months: 1 }),
    later('2024-02-28', { months: 1 }),
    later('2023-02-28', { days: 1 }),
  ]).toEqual(['2023-03-31', '2024-03-28', '2023-03-01']);
  expect(Time.parse('2021-04-04').startOf('week', { weekStart: 1 }).toISO()).toBe('2021-03-29');
});

test('the operators compare values, and joining gives the text', () => {
  const earlier = Time.parse('2020-01-01T10:00:00+05:00');
  const later = Time.parse('2020-01-01T05:00:00.000001Z');
  expect([earlier < later, earlier >= later, earlier <= earlier.inZone('UTC')]).toEqual([true, false, true]);
  expect(Time.parse('2020-01-01') >= Time.parse('2020-01-01T00:00')).toBe(true);
  expect(Time.parse('2020-01-01') < '2020-01-02').toBe(true);
  expect(''.concat(earlier)).toBe('2020-01-01T10:00:00+05:00');
});
