import { expect, test } from 'vitest';
import { PostalAddress, parseAddress, parseAddressColumns } from '../index.js';

// What release 1.0.0 made of each text, and so what its databases hold.
test.each([
  [
    'Hauptstraße 5, 10117 Berlin',
    undefined,
    { lines: ['Hauptstraße 5'], city: 'Berlin', postCode: '10117', doubts: ['country-unknown'] },
  ],
  [
    'Hauptstraße 5, 65779 Kelkheim (Taunus)',
    'DE',
    { lines: ['Hauptstraße 5'], city: 'Kelkheim', region: 'Taunus', postCode: '65779', country: 'DE' },
  ],
  [
    '12 Mill Road, Folkestone, Kent, CT20 2HN',
    undefined,
    { lines: ['12 Mill Road', 'Folkestone', 'Kent'], postCode: 'CT20 2HN', country: 'GB' },
  ],
  [
    '12 Mill Road Folkestone Kent CT20 2HN',
    undefined,
    { lines: ['12 Mill Road Folkestone Kent'], postCode: 'CT20 2HN', country: 'GB' },
  ],
  [
    '12 Mill Road, Egmore, Chennai - 600008, Tamil Nadu, India',
    undefined,
    { lines: ['12 Mill Road', 'Egmore', 'Chennai'], city: 'Tamil Nadu', postCode: '600008', country: 'IN' },
  ],
  [
    'Rua das Flores, 12, Centro, Canoas/RS, 92010-000',
    'BR',
    { lines: ['Rua das Flores', '12', 'Centro', 'Canoas/RS'], postCode: '92010-000', country: 'BR' },
  ],
  [
    'Calle Pino 4 Col. Centro 06000 Cuauhtémoc CDMX',
    'MX',
    { lines: ['Calle Pino 4 Col. Centro'], city: 'Cuauhtémoc CDMX', postCode: '06000', country: 'MX' },
  ],
  [
    'Via Roma 1, 20121 Milano MI',
    undefined,
    { lines: ['Via Roma 1'], city: 'Milano MI', postCode: '20121', doubts: ['country-unknown'] },
  ],
  [
    'Acme Ltd, Flat 2, 10 High St, Bath BA1 5AQ',
    undefined,
    { lines: ['Acme Ltd', 'Flat 2', '10 High St'], city: 'Bath', postCode: 'BA1 5AQ', country: 'GB' },
  ],
  [
    'Postfach 10 20 30, 50442 Köln, Germany',
    undefined,
    { lines: ['Postfach 10 20 30'], city: 'Köln', postCode: '50442', country: 'DE' },
  ],
  [
    '3/45 George St, Parramatta NSW 2150',
    undefined,
    { lines: ['3/45 George St'], city: 'Parramatta', region: 'NSW', postCode: '2150', country: 'AU' },
  ],
  ['三重県四日市市諏訪町99-5', 'JP', { lines: ['三重県四日市市諏訪町99-5'], country: 'JP' }],
  [
    '10 Elm Street, London',
    undefined,
    { number: '10', street: 'Elm', streetType: 'Street', city: 'London', doubts: ['country-unknown'] },
  ],
])('%s is equal to what release 1.0.0 stored', (text, country, stored) => {
  const address = PostalAddress.of(stored);
  expect(address.equals(parseAddress(text, { country }))).toBe(true);
  expect(address.equals(parseAddress(text.replace(/\d+/, '777'), { country }))).toBe(false);
});

test.each([
  [
    'Bergstraße - Via Monte 6, 39031 Bruneck - Brunico, Italy',
    { lines: ['Bergstraße', 'Via Monte 6'], city: 'Bruneck', region: 'Brunico', postCode: '39031', country: 'IT' },
  ],
  ['1 Elm Place, Singapore 048616', { lines: ['1 Elm Place'], postCode: '048616', country: 'SG' }],
])('so is %s, of which it split a name or kept no city', (text, stored) => {
  expect(PostalAddress.of(stored).equals(parseAddress(text))).toBe(true);
});

test('so are columns that it kept as lines', () => {
  const columns = { street: '10 High St', unit: 'Flat 2', city: 'Bath', postCode: 'BA1 5AQ' };
  const stored = PostalAddress.of({
    unitType: 'Flat',
    unit: '2',
    lines: ['10 High St'],
    city: 'Bath',
    postCode: 'BA1 5AQ',
    country: 'GB',
  });
  expect(stored.equals(parseAddressColumns(columns))).toBe(true);
});

test.each([
  ['DE', 'Hauptstraße 5, 10117 Berlin', 'Hauptstr. 5, 10117 Berlin'],
  ['DE', 'Müller-Straße 5a, D-80331 München', 'MUELLERSTRASSE 5 A 80331 MUENCHEN'],
  ['MD', 'str. Florilor 4, MD3600 Ungheni', 'str. Florilor 4, 3600 Ungheni'],
  ['NL', 'Kerkstraat 1, 1017 GA Amsterdam', 'Kerkstr. 1 1017GA Amsterdam'],
  ['FR', '8 avenue Saint-Exupéry, Appt 2, 69003 Lyon', '8 av. St Exupery, appartement 2, 69003 LYON CEDEX 03'],
  ['ES', 'Calle de Alcalá 9, 2º izq., 28014 Madrid', 'C/ Alcalá, nº 9, 2º Izquierda, 28014 Madrid (Madrid)'],
  ['BR', 'Avenida Brasil, 12, Centro, Canoas/RS, 92010-000', 'Av. Brasil 12, Canoas, 92010000'],
  ['GB', 'Jo Doe, Flat 2, 12 Mill Road, Hythe, Kent CT21 5AA', 'Apt 2 12 Mill Rd Hythe CT215AA'],
  ['JP', '愛知県名古屋市中区栄９丁目１番２号', '愛知県名古屋市中区栄9-1-2'],
])('in %s, %s is %s', (country, a, b) => {
  expect(parseAddress(a, { country }).key).toBe(parseAddress(b, { country }).key);
});

test.each([
  ['DE', 'Hauptstraße 5, 10117 Berlin', 'Hauptweg 5, 10117 Berlin'],
  ['DE', 'Am Markt 5, 24103 Kiel', 'Im Markt 5, 24103 Kiel'],
  ['DE', 'Hauptstraße 5, 2. OG, 10117 Berlin', 'Hauptstraße 5, 3. OG, 10117 Berlin'],
  ['DE', 'Ring 5, Frankfurt (Oder)', 'Ring 5, Frankfurt (Main)'],
  ['GB', 'Rose Cottage, Mill Lane, Hythe CT21 5AA', 'Ivy Cottage, Mill Lane, Hythe CT21 5AA'],
  ['GB', 'Dunroamin, Mill Lane, Hythe CT21 5AA', 'Seaview, Mill Lane, Hythe CT21 5AA'],
  ['GB', 'Flat 1, Rose Court, 9 Mill Lane, Hythe CT21 5AA', 'Flat 1, Ivy Court, 9 Mill Lane, Hythe CT21 5AA'],
  ['BR', 'Rua Um 5, Bloco A Apto 1, Recife PE', 'Rua Um 5, Bloco B Apto 1, Recife PE'],
  ['BR', 'Rua Um 5, Boa Vista, Recife PE', 'Rua Um 5, Pina, Recife PE'],
  ['ES', 'Calle Mayor s/n, Edificio Sol, 28013 Madrid', 'Calle Mayor s/n, Edificio Luna, 28013 Madrid'],
  ['AU', 'GPO Box 12, Sydney NSW 2001', 'PO Box 12, Sydney NSW 2001'],
  ['IN', '4, Sector 12, Noida 201301', '4, Sector 21, Noida 201301'],
])('in %s, %s is not %s', (country, a, b) => {
  expect(parseAddress(a, { country }).equals(parseAddress(b, { country }))).toBe(false);
});
