import { describe, expect, test } from 'vitest';
import { PostalAddress, parseAddress } from './index.js';

describe('equals', () => {
  test.each([
    ['200 N.W. Fifth Street Ste 901', '200 NW 5th St, Suite 901'],
    ['12 Twenty-First Avenue Apt 4-B', '12 21st Ave #4b'],
    ['One Saint James Place', '1 St. James Pl'],
    ['12 Oak St, Ft. Worth, Texas 76102-1234', 'Jo Doe, 12 OAK STREET, Floor 2, FORT WORTH TX 76102, USA'],
    ['12 County Road 9', '12 CR 9'],
    ['Rural Route 02 Box 5', 'RR 2 Box 5'],
    ['Oak St & Elm Ave', 'Elm Avenue and Oak Street'],
    ['12 rue Peel Ouest, Montréal QC', '12 RUE PEEL O, MONTREAL, Quebec'],
    ['10 Downing Street, London SW1A 2AA', '10 Downing St London SW1A2AA UK'],
  ])('%s is %s', (a, b) => {
    expect(parseAddress(a).equals(parseAddress(b))).toBe(true);
    expect(parseAddress(a).key).toBe(parseAddress(b).key);
  });

  test.each([
    ['PO Box 12, Reno NV 89501', 'PO Box 13, Reno NV 89501'],
    ['12 Main St', '12 Main Ave'],
    ['12 N Main St', '12 S Main St'],
    ['12 Main St', '12 Main St Apt 1'],
    ['12 Main St Front', '12 Main St Rear'],
    ['1-23 Main St', '12-3 Main St'],
    ['12 1/2 Main St', '1212 Main St'],
    ['RR 1 Box 23', 'RR 12 Box 3'],
    ['12 Main St, Springfield IL', '12 Main St, Springfield MA'],
    ['12 Oak Office Building', '12 Elm Office Building'],
    ['Markt 1, 04109 Leipzig, Germany', 'Markt 2, 04109 Leipzig, Germany'],
  ])('%s is not %s', (a, b) => expect(parseAddress(a).equals(parseAddress(b))).toBe(false));

  test('ignores the label, and takes a missing country for the one that the region shows', () => {
    const address = PostalAddress.of({
      number: '12',
      street: 'Oak Street',
      city: 'Reno',
      region: 'Nevada',
      label: 'home',
    });
    expect(address.equals(parseAddress('12 Oak St, Reno NV'))).toBe(true);
    expect(address.equals(undefined)).toBe(false);
  });
});

describe('printing', () => {
  const address = parseAddress(
    'Jo Doe, 200 Northwest Fifth Street, Second Floor, Suite 901, Oklahoma City OK 73102-3202',
  );

  test('a label, a line and the street lines', () => {
    const street = '200 Northwest Fifth Street, Second Floor Suite 901';
    expect(address.toLabel()).toBe(`Jo Doe\n${street}\nOklahoma City, OK 73102-3202`);
    expect(`${address}`).toBe(`Jo Doe, ${street}, Oklahoma City, OK 73102-3202`);
    expect(address.toStreetLines()).toEqual(['Jo Doe', street]);
  });

  test('the country is printed unless the mail is sent from there', () => {
    expect(address.toLabel({ country: 'CA' })).toMatch(/3202\nUnited States$/);
    expect(parseAddress('1 Bay St, Toronto ON').toString({ country: 'CA' })).toBe('1 Bay St, Toronto, ON');
  });

  test.each([
    [String(address), 'JO DOE\n200 NW FIFTH ST FL 2 STE 901\nOKLAHOMA CITY OK 73102-3202'],
    ['12 West North Avenue #4', '12 W NORTH AVE # 4'],
    ['12 Co. Rd 9', '12 COUNTY ROAD 9'],
    ['Rural Route 02 Box 5', 'RR 2 BOX 5'],
    ['Oak Street and North Elm Avenue', 'OAK ST & N ELM AVE'],
    ['12 boulevard Laurier Ouest, Lévis QC', '12 BOUL LAURIER O\nLÉVIS QC\nCANADA'],
  ])('%s in standard abbreviations', (text, label) =>
    expect(parseAddress(text).toLabel({ abbreviate: true })).toBe(label),
  );
});

describe('of and with', () => {
  test('blank parts are absent, and a country may be named', () => {
    expect(
      PostalAddress.of({ city: 'Lyon', unit: ' ', floor: null, lines: [], country: 'France' }).toJSON(),
    ).toStrictEqual({ city: 'Lyon', country: 'FR' });
  });

  test.each([
    [{ zip: '02108' }, 'it has no part named "zip"'],
    [{ postCode: 2108 }, 'postCode must be text, not number'],
    [{ lines: 'Markt 1' }, 'lines must be an array of text'],
    [{ label: 'home' }, 'it has no parts'],
    ['12 Oak St', 'parseAddress reads text'],
  ])('%j is refused', (parts, reason) => expect(() => PostalAddress.of(parts)).toThrow(reason));

  test.each([
    [{ landmarkType: 'S.NONE' }, '"S.NONE" is no landmark type'],
    [{ country: 'Atlantis' }, '"Atlantis" is no country'],
    [{ country: 'XX' }, '"XX" is no country'],
    [{ country: 'GB' }, '"89501" is not a post code of United Kingdom'],
    [{ region: 'UT' }, 'ZIP code 89501 is in Reno, NV, not in UT'],
    [{ zip4: '12' }, 'is not four digits'],
  ])('only strict mode refuses %j', (changes, reason) => {
    const address = parseAddress('12 Oak St, Reno NV 89501').with({ landmarkType: 'S.AIRP' }, { strict: true });
    expect(address.with(changes)).toMatchObject(changes);
    expect(() => address.with(changes, { strict: true })).toThrow(reason);
  });

  test('a new post code drops the old ending and the doubt about it', () => {
    const address = parseAddress('12 Oak St, Reno NV 02108-1234');
    expect(address.with({ label: 'home' })).toMatchObject({ zip4: '1234', doubts: ['post-code-mismatch'] });
    expect(address.with({ postCode: '89501' })).toMatchObject({ zip4: undefined, doubts: undefined });
  });

  test('an address cannot be changed in place', () => {
    const lines = ['Markt 1'];
    const address = PostalAddress.of({ lines });
    lines.push('more');
    expect(address.lines).toEqual(['Markt 1']);
    expect(() => Object.assign(address, { city: 'Reno' })).toThrow(TypeError);
    expect(() => address.lines.push('more')).toThrow(TypeError);
  });
});
