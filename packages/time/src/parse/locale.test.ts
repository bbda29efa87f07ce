import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Time } from '../index.js';

test.each([
  ['03/04/2021', 'fr', '2021-04-03'],
  ['03/04/2021', 'en-GB', '2021-04-03'],
  ['03/04/2021', 'en-US', '2021-03-04'],
  ['21/04/03', 'ja', '2021-04-03'],
  ['2021-04-03T14:30:00Z', 'it', '2021-04-03T14:30:00Z'],
  ['Sat, 3 Apr 2021 14:30:00 +0200', 'de', '2021-04-03T14:30:00+02:00'],
  ['le 1er AOUT 2021 à 9h', 'fr', '2021-08-01T09:00:00'],
  ['3. März 2021 14:30 Uhr', 'de', '2021-03-03T14:30:00'],
  ['Samstag, den 3. April 2021 um 14.30 Uhr', 'de', '2021-04-03T14:30:00'],
  ['am 3. April 2021', 'de', '2021-04-03'],
  ['3 de abril de 2021', 'es', '2021-04-03'],
  ['mar, 2 mar 2021, 2:30 p. m.', 'es', '2021-03-02T14:30:00'],
  ['1º de abril de 2021 às 14h30', 'pt-BR', '2021-04-01T14:30:00'],
  ['3 kwietnia 2021 r.', 'pl', '2021-04-03'],
  ['3 kwietniu 2021', 'pl', '2021-04-03'],
  ['3-го апреля 2021 года', 'ru', '2021-04-03'],
  ['3. července 2021', 'cs', '2021-07-03'],
  ['2021. április 3-án', 'hu', '2021-04-03'],
  ['3.4.2021 klo 14.30', 'fi', '2021-04-03T14:30:00'],
  ['29/2/2567', 'th', '2024-02-29'],
  ['2021-04-03 14h30', undefined, '2021-04-03T14:30:00'],
  ['2021年4月3日(土)', undefined, '2021-04-03'],
  ['令和3年4月3日 午後2時30分', undefined, '2021-04-03T14:30:00'],
  ['2021:04:03 14:30:00', undefined, '2021-04-03T14:30:00'],
])('%s in %s', (text, locale, iso) => expect(Time.parse(text, { locale }).toISO()).toBe(iso));

test.each([
  ['3 avril 2021', undefined, 'needs the locale option'],
  ['3 jui 2021', 'fr', 'no date of a known form'],
  ['lundi 3 avril 2021', 'fr', 'that day is a Saturday'],
  ['2021年4月3日(日)', undefined, 'that day is a Saturday'],
  ['03/04/2021', 'en-CA', 'dateOrder'],
  ['1400/1/14', 'fa', 'persian calendar'],
  ['08:52', undefined, 'withTime'],
])('refuses %s in %s', (text, locale, reason) => expect(() => Time.parse(text, { locale })).toThrow(reason));

const LOCALES =
  `ar bg ca cs da de de-AT el en-AU en-GB en-IN es es-MX et fi fr fr-CA he hi hr hu id it ja ko lt lv nb nl pl
  pt pt-PT ro ru sk sl sr sv tr uk vi zh`.split(/\s+/);

test.each(LOCALES)('reads what Intl prints in %s', (locale) => {
  for (const dateStyle of ['full', 'long', 'medium', 'short']) {
    const dateOnly = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
    const withClock = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'short', timeZone: 'UTC' });
    for (let month = 0; month < 12; month++) {
      const date = new Date(Date.UTC(2021, month, 1 + 2 * month, 2 * month, 30));
      const iso = date.toISOString();
      expect(Time.parse(dateOnly.format(date), { locale }).toISO()).toBe(iso.slice(0, 10));
      expect(Time.parse(withClock.format(date), { locale }).toISO()).toBe(iso.slice(0, 19));
    }
  }
});

test('no text crashes it in any locale', () => {
  const piece = fc.constantFrom(...'3 04 2021 . / , mar de h uhr 年 月 (土) 午後 : pm ( ٣'.split(' '), ' ');
  fc.assert(
    fc.property(fc.string({ unit: piece }), fc.constantFrom(...LOCALES), (text, locale) => {
      const time = Time.tryParse(text, { locale });
      if (time) expect(Time.parse(String(time))).toEqual(time);
    }),
    { numRuns: 3000 },
  );
});

test('an order outranks the locale, under either name, and an unknown option is refused', () => {
  expect(Time.parse('03/04/2021', { locale: 'fr', order: 'mdy' }).month).toBe(3);
  expect(Time.parse('03/04/2021', { dateOrder: 'dmy' }).month).toBe(4);
  expect(() => Time.parse('03/04/2021', { dateOrder: 'dmy', order: 'mdy' })).toThrow('they differ');
  expect(() => Time.tryParse('03/04/2021', { ordre: 'dmy' })).toThrow('Cannot use the option "ordre"');
});
