import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatName,
  generationOf,
  lookupTitle,
  parseName,
  recaseName,
  sameName,
  suggestSex,
  tryParseName,
} from '../index.js';

/** Prefix, first, middle, last, suffix and nickname, between bars. */
const partsOf = (text, options) => Object.values(parseName(text, options)).join('|').replace(/\|+$/, '');

test.each([
  ['Pres. Barack Hussein Obama, Esq.', 'Pres.|Barack|Hussein|Obama|Esq.'],
  ['Mr. Howell, III', 'Mr.|||Howell|III'],
  ['The Rt. Hon. Sir Alan Webb KBE', 'The Rt. Hon. Sir|Alan||Webb|KBE'],
  ['Lieutenant Colonel Ann Lee (Ret.)', 'Lieutenant Colonel|Ann||Lee|Ret.'],
  ['Mr. & Mrs. Tom Reed', 'Mr. & Mrs.|Tom||Reed'],
  ['Señora Inés Ruiz', 'Señora|Inés||Ruiz'],
  ['Sir John', 'Sir|John'],
  ['Dr.Lee', 'Dr.|||Lee'],
  ['Major Taylor', '|Major||Taylor'],
  ['Don Draper', '|Don||Draper'],
  ['Sultan Swing', '|Sultan||Swing'],
  ['Cher', '|Cher'],
  ['Hon-Ming Ann van Dam', '|Hon-Ming|Ann|van Dam'],
  ['Anna van den Berg', '|Anna||van den Berg'],
  ['Van Tran', '|Van||Tran'],
  ['Dr. van der Berg', 'Dr.|||van der Berg'],
  ['Ana Maria de la Cruz', '|Ana|Maria|de la Cruz'],
  ['José Ortega y Gasset', '|José||Ortega y Gasset'],
  ['Thomas Ben Miller', '|Thomas|Ben|Miller'],
  ['Doe Jr., John Paul', '|John|Paul|Doe|Jr.'],
  ['Doe, Jr., John', '|John||Doe|Jr.'],
  ['Doe, Dr. Jane Q., PhD', 'Dr.|Jane|Q.|Doe|PhD'],
  ['Doe,Jane', '|Jane||Doe'],
  ['Ma, Alex', '|Alex||Ma'],
  ['Alex Ma', '|Alex||Ma'],
  ['Mei Ling Ma', '|Mei|Ling|Ma'],
  ['Ann Lee MA', '|Ann||Lee|MA'],
  ['Salinger, J.D.', '|J.D.||Salinger'],
  ['Garcia Lopez, Ed', '|Ed||Garcia Lopez'],
  ['DOE, JOHN V', '|JOHN|V|DOE'],
  ['VAN HORN III, CARL', '|CARL||VAN HORN|III'],
  ['Carter Lucy B', '|Lucy|B|Carter'],
  ['Mary Ann B.', '|Mary|Ann|B.'],
  ['Sam Hale Jr., M.D., FACEP', '|Sam||Hale|Jr., M.D., FACEP'],
  ['Pat O’Neil “Paddy”', '|Pat||O’Neil||Paddy'],
  ["Robert 'Bob' D'Arcy", "|Robert||D'Arcy||Bob"],
  ['Lee, Katherine (Kate)', '|Katherine||Lee||Kate'],
  ['\u200eИван  Петрович Сидоров', '|Иван|Петрович|Сидоров'],
  ['OTTO QUARN Y VALE', '|OTTO||QUARN Y VALE'],
  ['MARY ANN Y VALE', '|MARY|ANN Y|VALE'],
  ['Secretary of State Mina Vale', 'Secretary of State|Mina||Vale'],
  ['Chief Executive Officer Mina Vale', 'Chief Executive Officer|Mina||Vale'],
  ['Sergeant First Class Otto Vale', 'Sergeant First Class|Otto||Vale'],
  ['Sqn Ldr Otto Vale', 'Sqn Ldr|Otto||Vale'],
  ['A/Prof Mina Vale', 'A/Prof|Mina||Vale'],
  ['Vale, Otto K., Prof. Dr.', 'Prof. Dr.|Otto|K.|Vale'],
  ['Vale, Otto Judge', '|Otto|Judge|Vale'],
  ['Otto Vale, Dr.', 'Dr.|Otto||Vale'],
  ['Quarn Vale, Dr.', 'Dr.|||Quarn Vale'],
  ['Otto Vale, Chief Financial Officer', '|Otto||Vale|Chief Financial Officer'],
  ['Otto Vale, Director of Sales', '|Otto||Vale|Director of Sales'],
  ['Otto K. Engineer', '|Otto|K.|Engineer'],
  ['MINA VALE, CPA, MST', '|MINA||VALE|CPA, MST'],
  ['QUARN VALE, MD, OTTO', '|OTTO||QUARN VALE|MD'],
  ['Mina Vale MEd', '|Mina||Vale|MEd'],
  ['Mina Vale, BA (Hons)', '|Mina||Vale|BA, Hons'],
  ['Otto Vale the Third', '|Otto||Vale|the Third'],
  ['Otto Vale I', '|Otto||Vale|I'],
  ['Mina Vale 🌻', '|Mina||Vale|🌻'],
  ['"Ot" Vale', '|||Vale||Ot'],
  ['Mina Vale née Roe', '|Mina||Vale||née Roe'],
  ['Mina Vale, geb. Roe, MD', '|Mina||Vale|MD|geb. Roe'],
  ['Mrs. Class Vale', 'Mrs.|Class||Vale'],
  ['Otto (Ot)', '|Otto||||Ot'],
  ['Vale O.K.', '|O.K.||Vale'],
  ["Otto O' Vale", "|Otto||O' Vale"],
  ['Otto Ó Vale', '|Otto||Ó Vale'],
  ['Otto Vale- Roe', '|Otto||Vale- Roe'],
  ['Ravi s/o Kumar', '|Ravi||s/o Kumar'],
  ['山田 太郎', '|太郎||山田'],
  ['김민수', '|민수||김'],
])('%s', (text, parts) => expect(partsOf(text)).toBe(parts));

test.each([
  ['Gabriel García Márquez', 'es', '|Gabriel||García Márquez'],
  ['Doña María del Carmen de la Vega López', 'es-MX', 'Doña|María|del Carmen|de la Vega López'],
  ['Don Juan Carlos Pérez', 'ESP', 'Don|Juan|Carlos|Pérez'],
  ['王小明', 'zh', '|小明||王'],
])('%s in %s', (text, locale, parts) => expect(partsOf(text, { locale })).toBe(parts));

test('refuses what is no name, and shows no social security number', () => {
  for (const text of ['', ' , ', '12345', 'ann@example.com', 'a '.repeat(500_000), null])
    expect(tryParseName(text)).toBeUndefined();
  expect(() => parseName('078-05-1120')).toThrow('Cannot parse name "*********": it has no letters');
});

test('no letter is lost or changed, whatever the text', () => {
  const word = fc.constantFrom(
    ...'Dr. Mr Ann van de O y Jr. III MA V attorney at law "Bo" (PhD) , ( " J. 李 Ødegård the and of Class Third I Manager aka'.split(
      ' ',
    ),
  );
  const letters = (text) => [...text.replace(/\P{L}/gu, '')].sort().join('');
  fc.assert(
    fc.property(fc.array(word, { maxLength: 8 }), fc.constantFrom(undefined, 'es'), (words, locale) => {
      const name = tryParseName(words.join(' '), { locale });
      if (name) expect(letters(formatName(name))).toBe(letters(words.join('')));
    }),
    { numRuns: 3000 },
  );
});

test.each([
  ["RONALD MCDONALD-O'NEIL III", "Ronald McDonald-O'Neil III"],
  ['ANNA VAN DER BERG, PHD', 'Anna van der Berg, PhD'],
  ['VAN DER BERG', 'van der Berg'],
  ['van tran', 'Van Tran'],
  ['dr. j.r. macy macdonald jr.', 'Dr. J.R. Macy MacDonald Jr.'],
  ['ÉLODIE DeVito', 'Élodie DeVito'],
])('recases %s', (text, recased) => expect(recaseName(text)).toBe(recased));

test('recases the parts of a name by what they are', () => {
  expect(formatName(recaseName(parseName('VAN HORN III, DR DE ANNA, MD')))).toBe('Dr De Anna van Horn, III, MD');
  expect(recaseName({ first: 'MA', suffix: 'MA' })).toMatchObject({ first: 'Ma', suffix: 'MA' });
});

test('titles by locale', () => {
  expect(['Mr', 'doctor', 'Trooper', 'Senor', 'Sultan'].map((text) => lookupTitle(text)?.sex)).toEqual([
    'M',
    'B',
    'B',
    'M',
    undefined,
  ]);
  expect([lookupTitle('Dr.', { locale: 'es' })?.sex, lookupTitle('Abogado', { locale: 'en' })]).toEqual([
    'M',
    undefined,
  ]);
  expect(() => lookupTitle('Herr', { locale: 'sv' })).toThrow('there are titles for en, es, de');
});

test('suggests a sex', () => {
  expect(['Mrs. John Doe', 'Dr. John Doe', 'Zoë Lee', 'Casey Lee', 'Xqz Lee', 'J. Lee'].map(suggestSex)).toEqual([
    'F',
    'M',
    'F',
    'B',
    '?',
    '?',
  ]);
});

test('compares names and generations', () => {
  expect(sameName(parseName("Dr. José A. O'Neil"), parseName('ONEIL, JOSE'))).toBe(true);
  expect([sameName({ first: 'राम' }, { first: 'रमा' }), sameName({}, {})]).toEqual([false, false]);
  expect(['MD, Junior', '3rd', 'PhD'].map((suffix) => generationOf({ suffix }))).toEqual(['Jr.', 'III', undefined]);
});

test('the short cut for plain names agrees with the full parser', () => {
  const word = fc.constantFrom(
    ..."Ann LEE O'Neil Van Ben Doctor Rear State JR III Junior Trustee Law FACEP O V J. And Don".split(' '),
    ...'Dr. Mrs MR. Miss Prof. Rev Dr-Ing Hon-Ming Class Third Officer Vale-'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(word, { minLength: 2, maxLength: 4 }), fc.constantFrom(' ', ', '), ([head, ...rest], gap) => {
      const text = head + gap + rest.join(' ');
      // A trailing space keeps a name off the short cut.
      expect(parseName(text)).toEqual(parseName(`${text} `));
    }),
    { numRuns: 3000 },
  );
});
