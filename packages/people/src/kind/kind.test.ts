import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatName, nameKind, parseHousehold, tryParseHousehold } from '../index.js';

test.each([
  ...['Acme Widgets, Inc.', 'Vale L.L.C.', 'Nordlicht GmbH & Co. KG', 'Ferrovia Azul S.A.', 'Otto Vale AG'],
  ...['First Baptist Church', 'Grace Church', 'University of Nowhere', 'Vale & Sons', 'Brandt & Okafor', "Rosa's"],
  ...['Kessler, Brandt & Okafor', 'Pier 39', 'Otto Vale Upholstery', 'Crooked Lantern', 'The Vale Family Trust'],
  ...['Turnverein Altdorf', '株式会社山川', 'ООО Ромашка', 'example.com', 'Salt and Vinegar', 'Friends of the Marsh'],
  ...['Zum Goldenen Anker', 'Cervecera Altamar', 'XKL Bank', 'Otto Vale Lumber', 'Quarn Lighthouse'],
  ...['Otto Vale Optometry', 'Chen Dermatology', 'Salt Barn', 'Quarn Garden Inn', 'Quarn Plaza', 'Ann Baptist Church'],
  ...['Metzgerei Altdorf', 'Ferretería Altamar', 'Nordlys A/S', 'Wrona sp. z o.o.', 'K&V Quarn', 'Vale Holdings (UK)'],
  ...[
    'Stadt Altdorf',
    'Ville de Quarn',
    'Cerrajería Gómez',
    'Quarn Vidyalaya',
    'Altdorfer Verkehrsbetriebe',
    'Gmina Wrona',
  ],
  ...[
    'Otto Quarn League',
    'Vale Haulage',
    'OTTO VALE - ME',
    'Altamar S/A',
    '山川製作所',
    'โรงเรียนบ้านนา',
    'Coca-Cola',
    'IKEA',
  ],
])('%s is an organisation', (text) => {
  expect(nameKind(text)).toBe('organization');
  expect(() => parseHousehold(text)).toThrow('the name of an organisation');
});

test.each([
  ...['Ann Lee', 'Charlotte Church', 'Grace Hall', 'Tom Strange', 'Baker, Sam', 'Rui de Sá', 'Vale, S.A.', 'Cher', ''],
  ...['José Ortega y Gasset', 'Otto Vale 3rd', 'The Rev. Ann Lee', 'Ann Lee, Attorney at Law', 'Song Young Min'],
  ...['Karl von und zu Altdorf', '山田太郎', 'Иванов Иван Иванович', 'Dr. Tapiwa Stranger', 'Ann Lee, M.D.'],
  ...['Ann Beer', 'SALES OTTO P', 'Mr. Nation', 'Charity Hall', 'Aleš Vrba', 'Carpenter', 'Quarnell Fields', 'Grandma'],
  ...[
    'Ann Frost Winters',
    'Kashtyn Dawn Wagon',
    'Comfort Adjei',
    'Pham The Quang',
    'Ann Lee (Acme Ltd)',
    'Ann Lee, Sales Manager',
  ],
  ...['Ville Quarn', 'Echeverría Gómez', 'Rentería Gómez', 'Lechería Gómez Juan', 'Ann League', 'Otto P. Council Jr.'],
  ...['Ann Kita', 'Olga Pivovarova', 'Jan Browarski', 'Ravi Chandel', 'ST. GEORGE ANN P', 'Ford'],
])('%j is a person', (text) => expect(nameKind(text)).toBe('person'));

test.each([
  ['John and Jane Smith', 'John Smith; Jane Smith'],
  ['Ann & Bob Lee', 'Ann Lee; Bob Lee'],
  ['Ann & Bob', 'Ann; Bob'],
  ['Mr. & Mrs. Lee', 'Mr. Lee; Mrs. Lee'],
  ['Dr. and Mrs. Otto Vale, Jr.', 'Dr. Otto Vale, Jr.; Mrs. Vale'],
  ['Mr. Otto and Mrs. Mina Vale', 'Mr. Otto Vale; Mrs. Mina Vale'],
  ['Otto Vale & Mina Roe', 'Otto Vale; Mina Roe'],
  ['Mary Ann & Otto P. van Dam', 'Mary Ann van Dam; Otto P. van Dam'],
  ['Otto P. & Mina Q. Vale', 'Otto P. Vale; Mina Q. Vale'],
  ['Vale, Otto & Mina', 'Otto Vale; Mina Vale'],
  ['Vale, Otto & Roe, Mina', 'Otto Vale; Mina Roe'],
  ['VALE OTTO P & ANN', 'OTTO P VALE; ANN VALE'],
  ['Mom and Dad', 'Mom; Dad'],
  ['Otto Vale and guest', 'Otto Vale'],
  ['Familjen Ekdal', 'Ekdal'],
  ['Ann, Bob and Carl Lee', 'Ann Lee; Bob Lee; Carl Lee'],
  ['Drs. Otto and Mina Vale', 'Dr. Otto Vale; Dr. Mina Vale'],
  ['Dr. Vale & Dr. Roe', 'Dr. Vale; Dr. Roe'],
  ['Herr und Frau Berg', 'Herr Berg; Frau Berg'],
  ['M. et Mme Dupont', 'M. Dupont; Mme Dupont'],
  ['Juan y María Pérez', 'Juan Pérez; María Pérez'],
  ['The Fox Family', 'Fox'],
  ['Familie van Dam', 'van Dam'],
  ['Mr. Mrs. Lee', 'Mr. Lee; Mrs. Lee'],
  ['Juan y María Soto Paz', 'Juan Soto Paz; María Soto Paz'],
  ['The Vale-Jones', 'Vale-Jones'],
  ['The Joneses', 'Jones'],
  ['Otto Vale and family', 'Otto Vale'],
  ['The Otto & Mina Vale Family', 'Otto Vale; Mina Vale'],
])('%s is a household', (text, people) => {
  expect(nameKind(text)).toBe('household');
  expect(parseHousehold(text).map(formatName).join('; ')).toBe(people);
});

test('a family has only a surname, and a person is a household of one', () => {
  expect(parseHousehold('The Fox Family')).toEqual([{ last: 'Fox' }]);
  expect(parseHousehold('Nagy Péter', { locale: 'hu' })).toEqual([{ first: 'Péter', last: 'Nagy' }]);
});

test('no text crashes it, and the short cut agrees with the full test', () => {
  const word = fc.constantFrom(
    ...'Ann Grace Lee Church Mr. Mrs. & and y , The Family Familie Smiths Inc Spa Q. Q Plumbing Machinery Strange Duke 3 Beer Charity Cedar Kettle Hall Dad Optometry League Stadt Ville Kashtyn Wagon'.split(
      ' ',
    ),
  );
  fc.assert(
    fc.property(fc.array(word, { maxLength: 5 }), (words) => {
      const text = words.join(' ');
      // A trailing space keeps a name off the short cut.
      expect(nameKind(text)).toBe(nameKind(`${text} `));
      expect(tryParseHousehold(text)?.length ?? 1).toBeGreaterThan(0);
    }),
    { numRuns: 4000 },
  );
  expect(() => nameKind('a'.repeat(1001))).toThrow('longer than');
});
