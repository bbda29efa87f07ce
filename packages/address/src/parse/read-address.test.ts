import { describe, expect, test } from 'vitest';
import { explainAddress, parseAddress } from './parse-address.js';

describe('a country that is named', () => {
  test.each([
    ['10 Elm Street London SW1A 2AA UK', 'GB', 'London'],
    ['221B Elm Street, London, England', 'GB', 'London'],
    ['Lindenallee 77 12345 Kleinzorbl Germany', 'DE', 'Kleinzorbl'],
    ['Hauptstraße 5, 80331 München, DE', 'DE', 'München'],
    ['55 Rue du Bac, Paris 75007, France', 'FR', 'Paris'],
    ['Av. Reforma 222, Col. Juárez, 06600 Ciudad de México, CDMX, Mexico', 'MX', 'Ciudad de México'],
    ['Damrak 1, 1012 LG Amsterdam, The Netherlands', 'NL', 'Amsterdam'],
    ['12 Rustaveli Ave, Tbilisi, Georgia', 'GE', 'Tbilisi'],
    ['12 MG Road, Mumbai 400001, IN', 'IN', 'Mumbai'],
    ['1 Raffles Place, Singapore 048616', 'SG', 'Singapore'],
    ['12 Mill Road, Douglas, Isle of Man', 'IM', 'Douglas'],
  ])('%s', (text, country, city) => {
    expect(parseAddress(text)).toMatchObject({ country, city, doubts: undefined });
    expect(parseAddress(text, { country: 'SE' }).country).toBe(country);
  });

  test.each([
    ['Via Roma 3, 32020 Colle Santa Lucia', 'IT', 'Colle Santa Lucia'],
    ['Via Roma 3, 74015 Martina Franca', 'IT', 'Martina Franca'],
    ['12 Oak Drive, Fort Saskatchewan', 'CA', 'Fort Saskatchewan'],
    ['Via Roma 3, 03100 Frosinone FR', 'IT', 'Frosinone'],
    ['Calle Pino 3, 28691 Villanueva de la Cañada', 'ES', 'Villanueva de la Cañada'],
    ['CALLE PINO 3, 28691 VILLANUEVA DE LA CANADA', 'ES', 'VILLANUEVA DE LA CANADA'],
    ['12 Oak St, Lebanon', 'US', 'Lebanon'],
    ['12 Oak St, Zorbl, Georgia', 'US', 'Zorbl'],
    ['12 Oak St, Newcastle, New South Wales 2300', 'AU', 'Newcastle'],
  ])('%s only looks as if it were', (text, country, city) => {
    expect(parseAddress(text, { country })).toMatchObject({ country, city });
    expect(parseAddress(text)).toMatchObject({ country, city });
  });
});

describe('the option wins over a town that ends as a country does', () => {
  test.each([
    ['3 RUE DES LILAS 14999 ZORBLE (LA)', 'FR', 'ZORBLE (LA)'],
    ['Lindenweg 3, 3999 Zorbl (BE)', 'CH', 'Zorbl (BE)'],
    ['Lindenweg 3, 3999 Zorbl BE', 'CH', 'Zorbl BE'],
    ['3 rue des Lilas 55999 Zorbl Espagne', 'FR', 'Zorbl Espagne'],
    ['Calle Pino 3, 46182 La Cañada', 'ES', 'La Cañada'],
    ['Calle Pino 3, 28999 Zorbl de la Cañada', 'ES', 'Zorbl de la Cañada'],
    ['Kerkstraat 3, 5966 AB America', 'NL', 'America'],
    ['3 rue des Lilas, 95450 Us', 'FR', 'Us'],
  ])('%s', (text, country, city) => {
    expect(parseAddress(text, { country })).toMatchObject({ country, city });
  });

  test.each([
    ['Kerkstraat 3, 9000 Gent BE', 'CH', 'BE'],
    ['Calle Pino 3 28999 Zorbl Espagne', 'FR', 'ES'],
    ['3 rue des Lilas, 14999 Zorble, FR', 'DE', 'FR'],
    ['3 rue des Lilas, Zorbl, QC Canada', 'FR', 'CA'],
    ['12 Oak St, Boston 02108 US', 'FR', 'US'],
    ['3 rue des Lilas, Zorbl, US', 'FR', 'US'],
    ['12 Oak St, Toronto, ON, Cañada', 'ES', 'CA'],
    ['PO Box 3, US', 'FR', 'US'],
  ])('but not over the country of %s', (text, option, country) => {
    expect(parseAddress(text, { country: option }).country).toBe(country);
  });

  test('letters in brackets name no country with no option either', () => {
    expect(parseAddress('3 RUE DES LILAS 14999 ZORBLE (LA)').country).not.toBe('LA');
  });
});

describe('a town with a namesake in a country of the same language', () => {
  test.each(['24001 León', '19001 Guadalajara', '28013 Madrid', 'E-24001 León'])(
    '%s is the capital of the province that has its post code',
    (place) => {
      expect(parseAddress(`Calle Pino 4, ${place}`)).toMatchObject({ country: 'ES', doubts: undefined });
    },
  );

  test('has a doubt if only its size tells the country', () => {
    const text = 'Calle Pino 4, 06800 Mérida';
    expect(parseAddress(text).doubts).toEqual(['country-uncertain']);
    expect(parseAddress(text, { country: 'ES' })).toMatchObject({ country: 'ES', doubts: undefined });
  });

  test('keeps its country when a capital has a mistyped post code', () => {
    expect(parseAddress('Calle Pino 4, 32001 Jaén').country).toBe('ES');
  });
});

test('a province that shares its name with a community is confirmed by its post code', () => {
  expect(parseAddress('Calle Pino 3, 28199 Zorbl, Madrid')).toMatchObject({ country: 'ES', doubts: undefined });
});

test('with no post code, the end of a town that is not in capitals is no province', () => {
  expect(parseAddress('Via Roma 3, Arena Po', { country: 'IT' })).toMatchObject({
    city: 'Arena Po',
    region: undefined,
  });
});

test('a long name is found, though its first words are a town in a dozen countries', () => {
  expect(parseAddress('Calle Pino 4, 33777 San Martín de Oscos').country).toBe('ES');
});

test('a text with no city does not match a country that has no capital', () => {
  expect(parseAddress('12 Loop 9 w, Acme North, Rm 501 Acme Programs Administration Columbia MO')).toMatchObject({
    country: 'US',
    region: 'MO',
  });
});

describe('a country that is not named', () => {
  test.each([
    ['10 Elm Street, London SW1A 2AA', 'GB'],
    ['12 Mill Road Folkestone Kent CT20 2HN', 'GB'],
    ['Main Street, Adare, Co. Limerick, V94 K2P3', 'IE'],
    ['10 Hay St, Perth WA 6000', 'AU'],
    ['15 Queen Street, Auckland 1010', 'NZ'],
    ['Lindenallee 77, 10117 Berlin', 'DE'],
    ['Hauptstraße 5, 65779 Kelkheim (Taunus)', 'DE'],
    ['Hauptstr. 5, 80331 Muenchen', 'DE'],
    ['Ringstraße 5, 1010 Wien', 'AT'],
    ['75007 Paris', 'FR'],
    ['Rue du Marché 8, 1204 Genève', 'CH'],
    ['55 Rue du Bac, 75007 Paris', 'FR'],
    ['Kerkstraat 12, 9000 Gent', 'BE'],
    ['Tulpenhof 3, 1016MB Amsterdam', 'NL'],
    ['Calle Mayor 14, 28013 Madrid', 'ES'],
    ['Calle Pino 4, 38005 Santa Cruz de Tenerife', 'ES'],
    ['Rua Augusta 25, 1100-048 Lisboa', 'PT'],
    ['Via Roma 1, 20121 Milano MI', 'IT'],
    ['Rua das Flores, 12, Centro, Canoas/RS, 92010-000', 'BR'],
    ['Calle Pino 4 Col. Centro 06000 Cuauhtémoc CDMX', 'MX'],
    ['12 MG Road, Bengaluru, Karnataka 560001', 'IN'],
    ['三重県四日市市諏訪町99-5', 'JP'],
    ['Storgatan 12, 114 55 Stockholm', 'SE'],
    ['12 Oak St, Birmingham 35203', 'US'],
    ['12 Oak St, Paris, TX', 'US'],
    ['County Road 12', 'US'],
    ['Oak St 12', 'US'],
    ['N. Oak Street # 2', 'US'],
    ['Oak Lane 89501', 'US'],
    ['West Oak Road, IL', 'US'],
    ['12 Oak St, Toronto', 'CA'],
    ['4 Elmwood Bray Co. Wicklow', 'IE'],
    ['CONTRADA SAN ZORBL 3 72015 FASANO BR', 'IT'],
    ['12 Camino de los Pinos', 'US'],
  ])('%s is plainly from %s', (text, country) => {
    expect(parseAddress(text)).toMatchObject({ country, doubts: undefined });
  });

  test.each([
    ['Lindenweg 5, Celle', 'DE', 'country-uncertain'],
    ['12 Mill Road, Woking, Surrey', 'GB', 'country-uncertain'],
    ['3 RUE DES LILAS TOULOUSE', 'FR', 'country-uncertain'],
    ['12 Calle Vieja Sevilla', 'ES', 'country-uncertain'],
    ['4 Elm Park, Zorbl, Co. Kerry', 'IE', 'country-uncertain'],
    ['Calle Pino 3, 45199 Zorbl, Madrid', 'ES', 'country-uncertain'],
    ['12 High St, Bath', 'US', 'country-uncertain'],
    ['10 Elm Street, London', undefined, 'country-unknown'],
    ['Lindenweg 5', undefined, 'country-unknown'],
    ['12 Elm Road, Zorblfontein 7798', undefined, 'country-unknown'],
    ["Place de l'Église, 12345 Zorbl", undefined, 'country-unknown'],
    ['Zorbler Str. 5', undefined, 'country-unknown'],
    ['Zorbl 5, 12345 Quenti', undefined, 'country-unknown'],
    ['улица Мира 5, Зорбл', undefined, 'country-unknown'],
  ])('%s has a doubt', (text, country, doubt) => {
    expect(parseAddress(text)).toMatchObject({
      country,
      doubts: expect.arrayContaining([doubt]),
      street: expect.any(String),
    });
  });
});

test.each([
  ['12 Mill Road, Egmore, Zorbl', 'IN'],
  ['12 Mill Road Zorbl Quenti', 'GB'],
  ['12 Mill Road, Consett, Durham, DH8 5AA', 'GB'],
  ['12 Mill Road, Zorbl Hythe, CT21 5AA', 'GB'],
  ['12 Mill Road East Darwin NT 0800', 'AU'],
  ['12 Oak St, E Reno, NV', 'US'],
  ['Rua das Flores 12, Copacabana, Zorbl', 'BR'],
  ['Rua das Flores 12, Copacabana, Rio de Janeiro', 'BR'],
])('the city of %s could be another of its names, and so has a doubt', (text, country) => {
  expect(parseAddress(text, { country }).doubts).toContain('city-uncertain');
});

test.each([
  ['Hauptstraße 5, 1011 Berlin', 'DE', 'Germany'],
  ['Rua das Flores 12, Canoas RS 9201', 'BR', 'Brazil'],
  ['Ringstraße 5, 10100 Wien', 'AT', 'Austria'],
  ['Storgatan 12, 1145 Stockholm', 'SE', 'Sweden'],
])('strict mode refuses the post code of %s', (text, country, name) => {
  expect(parseAddress(text, { country }).doubts).toContain('post-code-unknown');
  expect(() => parseAddress(text, { country, strict: true })).toThrow(`is not a post code of ${name}`);
});

test('abroad, lines holds what stands above the city as it was typed', () => {
  expect(parseAddress('Acme GmbH, Hauptstr. 5 (Hinterhaus), 10117 Berlin').lines).toEqual([
    'Acme GmbH',
    'Hauptstr. 5',
    'Hinterhaus',
  ]);
  expect(parseAddress('12 Mill Road, Egmore, Chennai 600008, India').lines).toEqual(['12 Mill Road', 'Egmore']);
});

test('explainAddress gives each word the name of its part', () => {
  const words = explainAddress('P.O. Box 7, 12 rue Peel 4B, Laval QC Zip H7A 1A1');
  expect(words.map(({ text, label }) => `${text}=${label}`).join(' ')).toBe(
    'P.O. Box=poBox 7=poBox 12=number rue=streetType Peel=street 4B=unit Laval=city QC=region Zip=filler H7A=postCode 1A1=postCode',
  );
  expect(() => explainAddress('call me')).toThrow('it has no street');
});
