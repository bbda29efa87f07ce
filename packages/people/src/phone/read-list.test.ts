import { listCountries, lookupCountry } from '@zdir/geo/country';
import fc from 'fast-check';
import { getCountries, getExampleNumber, parsePhoneNumberFromString } from 'libphonenumber-js/max';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, test } from 'vitest';
import { callingCodeOf, findPhones, parsePhone, parsePhones, tryParsePhone, tryParsePhones } from '../index.js';
import { homeOf } from './home-country.js';
import { readTidy } from './read-tidy.js';

const show = ({ e164, extension, type }) => [e164, extension && `x${extension}`, type && `:${type}`].join('');

test.each([
  ['2025550143, 2025550144', 'US', '+12025550143 +12025550144'],
  ['2025550143,2025550144,', 'US', '+12025550143 +12025550144'],
  ['202-555-0143/4', 'US', '+12025550143 +12025550144'],
  ['202-555-0143/44/45', 'US', '+12025550143 +12025550144 +12025550145'],
  ['202-555-0143/0144', 'US', '+12025550143 +12025550144'],
  ['202-555-0143, 0144', 'US', '+12025550143 +12025550144'],
  ['(202) 555-0143 or 556-0199', 'US', '+12025550143 +12025560199'],
  ['202/555-0143 / 303/555-0144', 'US', '+12025550143 +13035550144'],
  ['202-555-0143\r\n303-555-0144', 'US', '+12025550143 +13035550144'],
  ['202 555 0143 303 555 0144', 'US', '+12025550143 +13035550144'],
  ['202-555-0143 x12/13', 'US', '+12025550143x12 +12025550143x13'],
  ['202-555-0143, ext. 7; 202-555-0144', 'US', '+12025550143x7 +12025550144'],
  ['Home: 202-555-0143 Fax: 202-555-0144', 'US', '+12025550143:home +12025550144:fax'],
  ['202-555-0143 Fax: 202-555-0144', 'US', '+12025550143 +12025550144:fax'],
  ['202-555-0143 home 202-555-0144 cell', 'US', '+12025550143:home +12025550144:mobile'],
  ['202-555-0143 (home/office) {a, 1}; 202-555-0144 {m}', 'US', '+12025550143:home +12025550144:mobile'],
  ['+49 30 5550100/101', 'US', '+49305550100 +49305550101'],
  ['030/5550100 oder 040/5550101', 'DE', '+49305550100 +49405550101'],
  ['+44 20 7946 0958, 020 7946 0959', 'US', '+442079460958 +442079460959'],
  ['+44 20 7946 0958+33 1 99 00 12 34', 'US', '+442079460958 +33199001234'],
  ['(11) 3456-7890 / 98765-4321', 'BR', '+551134567890 +5511987654321'],
  ['01632 960123, 960456', 'GB', '+441632960123 +441632960456'],
  ['202-555-0143 OR 303-555-0144 ::: 202-555-0145', 'US', '+12025550143 +13035550144 +12025550145'],
  ['202-555-0143,,303-555-0144', 'US', '+12025550143 +13035550144'],
  ['202-555-0148 to 50', 'US', '+12025550148 +12025550149 +12025550150'],
  ['03-5550-0108~10', 'JP', '+81355500108 +81355500109 +81355500110'],
  ['03-5550-0108・0120', 'JP', '+81355500108 +81355500120'],
  ['030/5550100 / 0171/5550101', 'DE', '+49305550100 +491715550101'],
  ['030 555010-0 / -12, Fax: -299', 'DE', '+49305550100 +493055501012 +4930555010299:fax'],
])('%j holds several numbers', (text, country, numbers) => {
  expect(parsePhones(text, { country }).map(show).join(' ')).toBe(numbers);
  expect(() => parsePhone(text, { country })).toThrow(/it holds \d numbers, which parsePhones reads/);
});

test.each([
  ['202-555-0143~44', 'US', '+12025550143x44'],
  ['202/555/0143', 'US', '+12025550143'],
  ['202-555-0143,122', 'US', '+12025550143x122'],
  ['202-555-0143, 7001', 'US', '+12025550143x7001'],
  ['202-555-0143,,123456789#', 'US', '+12025550143x123456789'],
  ['202-555-0143, home', 'US', '+12025550143:home'],
  ['Tel/Fax: 202-555-0143', 'US', '+12025550143:fax'],
  ['202\n555-0143', 'US', '+12025550143'],
  ['06221 / 555010', 'DE', '+496221555010'],
  ['+49 33203/5550', 'US', '+49332035550'],
  ['020 7946 0958 (Ext-12)', 'GB', '+442079460958x12'],
  ['020 7946 0958', 'UK', '+442079460958'],
  ['020 7946 0958', 'GBR', '+442079460958'],
  ['0116 496 0123', 'United Kingdom', '+441164960123'],
  ['011442079460958', 'US', '+442079460958'],
  ['0044 20 7946 0958', 'US', '+442079460958'],
])('%j is one number', (text, country, number) => {
  expect(show(parsePhone(text, { country }))).toBe(number);
  expect(parsePhones(text, { country }).map(show)).toEqual([number]);
});

test.each([
  ['0116 496 0123', 'name its country'],
  ['01164960123', 'name its country'],
  ['011 4961 2345', 'name its country'],
  ['011 290 2234', 'name its country'],
  ['(171) 555-0123', 'no North American area code starts with 0 or 1'],
  ['2025550143, 20255501445', 'number 2 of its list'],
  ['2025550143 / 202555014', 'number 2 of its list'],
])('refuses %s', (text, reason) => {
  expect(() => parsePhones(text)).toThrow(reason);
  expect([tryParsePhones(text), tryParsePhone(text)]).toEqual([undefined, undefined]);
});

test('a blank cell has no numbers, and options are checked', () => {
  expect(parsePhones(' ')).toEqual([]);
  expect(() => parsePhones('202-555-0143; 999-555-0143', { strict: true })).toThrow('no such number');
  expect(() => tryParsePhone('202-555-0143', { contry: 'GB' })).toThrow('its name is country');
  expect(parsePhone('202-555-0143', { locale: 'en' }).areaCode).toBe('202');
});

test('a country is known by the same codes and names as in an address', () => {
  for (const { alpha3, numericCode, name } of listCountries()) {
    for (const given of [alpha3, numericCode, name]) {
      expect(callingCodeOf(given), given).toBe(callingCodeOf(lookupCountry(given)?.code ?? ''));
    }
  }
  expect(['UK', 'Deutschland', 'Allemagne', 'Atlantis'].map(callingCodeOf)).toEqual(['44', '49', '49', undefined]);
});

test('a list of printed numbers is read back, whatever joins them', () => {
  const phone = fc.constantFrom(...getCountries()).map((country) => getExampleNumber(country, examples));
  const joiner = fc.constantFrom(', ', ';', ' / ', '\n', ' or ', ' | ');
  fc.assert(
    fc.property(fc.array(phone, { minLength: 1, maxLength: 4 }), joiner, (phones, gap) => {
      const text = phones.map((each) => each.formatInternational()).join(gap);
      expect(parsePhones(text).map(show)).toEqual(phones.map((each) => each.number));
    }),
    { numRuns: 300, seed: 1 },
  );
});

test('the short cut agrees with libphonenumber-js in every country', () => {
  let taken = 0;
  for (const country of getCountries()) {
    const example = getExampleNumber(country, examples);
    const others = fc.sample(fc.stringMatching(/^0?[0-9]{7,11}$/), { numRuns: 12, seed: 1 });
    const abroad = others.map((digits) => `+${example.countryCallingCode}${digits}`);
    for (const text of [example.formatNational(), example.formatInternational(), ...others, ...abroad]) {
      const phone = readTidy(text, homeOf(country));
      if (!phone || phone.countryCode === '1') continue;
      taken++;
      expect(phone.e164, `${text} in ${country}`).toBe(parsePhoneNumberFromString(text, country)?.number);
    }
  }
  expect(taken).toBeGreaterThan(500);
});

test.each(['1 ', '12-'])('finds a number between long rows of %j', (figure) => {
  const row = figure.repeat(150_000);
  const found = findPhones(`${row}call 202-555-0143 ext. 5 or ${row}`);
  expect(found.map(({ phone, index }) => [show(phone), index])).toEqual([['+12025550143x5', row.length + 5]]);
});
