import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatName, lookupTitle, Person, parseName, tryParseName } from '../index.js';

/** Prefix, first, middle, last, suffix and nickname, between bars. */
const partsOf = (text, locale) => Object.values(parseName(text, { locale })).join('|').replace(/\|+$/, '');

test.each([
  ['Nagy Péter', 'hu', '|Péter||Nagy'],
  ['Péter Nagy', 'hu', '|Péter||Nagy'],
  ['Dr. Nagyné Kiss Éva Mária', 'hu', 'Dr.|Éva|Mária|Nagyné Kiss'],
  ['Nguyễn Văn An', 'vi', '|Văn An||Nguyễn'],
  ['Kim Min-jun', 'ko', '|Min-jun||Kim'],
  ['Min-jun Kim', 'ko', '|Min-jun||Kim'],
  ['Zhang Xiao Ming', 'zh-CN', '|Xiao Ming||Zhang'],
  ['David Cohen', 'zh', '|David||Cohen'],
  ['Yamada Taro', 'ja', '|Taro||Yamada'],
  ['Taro Yamada', 'ja', '|Taro||Yamada'],
  ['山田太郎', 'ja', '|太郎||山田'],
  ['山田 エリ', 'ja', '|エリ||山田'],
  ['佐々木花', 'ja', '|花||佐々木'],
  ['林さくら', 'ja', '|さくら||林'],
  ['森健太郎', 'ja', '|健太郎||森'],
  ['長谷川一郎', 'ja', '|一郎||長谷川'],
  ['欧阳小明', 'zh', '|小明||欧阳'],
  ['남궁민수', 'ko', '|민수||남궁'],
  ['Коваль Тарас', 'uk', '|Тарас||Коваль'],
  ['Тарас Коваль', 'uk', '|Тарас||Коваль'],
  ['Koval Taras Ivanovych', 'uk', '|Taras|Ivanovych|Koval'],
  ['Bianchi Giuseppe', 'it', '|Giuseppe||Bianchi'],
  ['De Luca Anna Maria', 'it', '|Anna|Maria|De Luca'],
  ['Giuseppe De Luca', 'it', '|Giuseppe||De Luca'],
  ['Sami Ben Salem', 'ar', '|Sami||Ben Salem'],
  ['Abdul Rahman Ait Omar', 'ar', '|Abdul Rahman||Ait Omar'],
  ['Ana Miranda Paz', 'es', '|Ana||Miranda Paz'],
  ['María del Pilar Soto', 'es', '|María|del Pilar|Soto'],
  ['Rui Costa Neves', 'pt', '|Rui||Costa Neves'],
  ['Rui Pedro Neves Filho', 'pt-BR', '|Rui|Pedro|Neves|Filho'],
  ['Rui Costa E Neves', 'pt', '|Rui||Costa E Neves'],
  ['M. Dupont', 'fr', 'M.|||Dupont'],
  ['Me Anne Dupont', 'fr', 'Me|Anne||Dupont'],
  ['DI Max Berg', 'de-AT', 'DI|Max||Berg'],
  ['Di Maio Luigi', 'de', '|Di|Maio|Luigi'],
])('%s in %s', (text, locale, parts) => expect(partsOf(text, locale)).toBe(parts));

test.each([
  ['山田太郎様', '|太郎||山田|様'],
  ['山田 太郎 殿', '|太郎||山田|殿'],
  ['林さん', '|||林|さん'],
  ['王小明先生', '|小明||王|先生'],
  ['王玉殿', '|玉殿||王'],
  ['박지은님', '|지은||박|님'],
  ['박순님', '|순님||박'],
  ['제갈민', '|민||제갈'],
  ['Sidorov Ivan Petrovich', '|Ivan|Petrovich|Sidorov'],
  ['Ann Marie Petrovich', '|Ann|Marie|Petrovich'],
  ['MUDr. Eva Vrbová', 'MUDr.|Eva||Vrbová'],
  ['United States Circuit Judge Ann Lee', 'United States Circuit Judge|Ann||Lee'],
  ['Professor Emerita Ann Lee', 'Professor Emerita|Ann||Lee'],
  ['Court Vale', '|Court||Vale'],
  ['Ann Lee B.Tech', '|Ann||Lee|B.Tech'],
  ['Ann Lee JP', '|Ann||Lee|JP'],
  ['Ann Lee, M. D.', '|Ann||Lee|M. D.'],
  ['Soto Paz, M. D.', '|M.|D.|Soto Paz'],
  ['Ann Lee - Vale', '|Ann||Lee - Vale'],
  ['ROSSI Mario', '|Mario||ROSSI'],
  ['DE LA TOUR Anne Marie', '|Anne|Marie|DE LA TOUR'],
  ['Anne van der BERG SMIT', '|Anne||van der BERG SMIT'],
  ['LI Wei', '|Wei||LI'],
  ['AJ Smith', '|AJ||Smith'],
  ['JOHN Smith', '|JOHN||Smith'],
  ['王小明', '|小明||王'],
  ['山田太郎', '|太郎||山田'],
  ['ジョン・スミス', '|ジョン||スミス'],
  ['Trần Thị Mai', '|Thị Mai||Trần'],
  ['Kim Min-jun', '|Min-jun||Kim'],
  ['Сидоров Иван Петрович', '|Иван|Петрович|Сидоров'],
  ['Иван Петрович Станкевич', '|Иван|Петрович|Станкевич'],
  ['Сидоров И.П.', '|И.П.||Сидоров'],
  ['عبد الله بن سالم', '|عبد الله||بن سالم'],
  ['Herr Dipl.-Ing. Max Berg', 'Herr Dipl.-Ing.|Max||Berg'],
  ['Prof. Dr. rer. nat. Dr. h. c. Eva Berg', 'Prof. Dr. rer. nat. Dr. h. c.|Eva||Berg'],
  ['Dipl.-Kfm. (FH) Max Berg', 'Dipl.-Kfm. (FH)|Max||Berg'],
  ['Dott.ssa Anna Neri', 'Dott.ssa|Anna||Neri'],
  ['Eng.º Rui Neves', 'Eng.º|Rui||Neves'],
  ['De heer ir. Jan de Wit', 'De heer ir.|Jan||de Wit'],
  ['Sig Hansen', '|Sig||Hansen'],
  ['M. Dupont', '|M.||Dupont'],
  ['Berg, Anna van den', '|Anna||van den Berg'],
  ['Mary Ann B', '|Mary|Ann|B'],
  ['Smith, J.R.', '|J.R.||Smith'],
  ['John Smith, Ph. D.', '|John||Smith|Ph. D.'],
  ['John Smith Ph. D.', '|John||Smith|Ph. D.'],
])('%s with no locale', (text, parts) => expect(partsOf(text)).toBe(parts));

test.each([
  ['Nagy Péter', 'hu'],
  ['Nguyễn Văn An', 'vi'],
  ['Kim Min-jun', 'ko'],
  ['김민수', 'ko'],
  ['王小明', 'zh'],
  ['山田 エリ', 'ja'],
  ['Ana Miranda Paz', 'es'],
])('%s prints as it was typed in %s', (text, locale) => {
  expect(formatName(parseName(text, { locale }), { locale })).toBe(text);
});

test('titles of other languages are looked up, and a misspelt option is refused', () => {
  expect([lookupTitle('Frau')?.sex, lookupTitle('M.', { locale: 'fr' })?.sex, lookupTitle('M.')]).toEqual([
    'F',
    'M',
    undefined,
  ]);
  expect(() => tryParseName('Ann Lee', { local: 'hu' })).toThrow('its name is locale');
});

test('a new suffix keeps the generation, unless it has its own', () => {
  const third = Person.of({ name: 'Otto Vale' }).withValue('generation', 'III');
  const suffixes = ['PhD', 'Jr., MD', ''].map((suffix) => third.withValue('suffix', suffix).name.suffix);
  expect(suffixes).toEqual(['III, PhD', 'Jr., MD', undefined]);
});

test('in any locale, no letter is lost and the short cut agrees with the full parser', () => {
  const word = fc.constantFrom(
    ..."Ann ROSSI Kim Min-jun Nagy Ben Abdul Maria Miranda Dr. Herr Dom Sig de E y O'Neil McDONALD 山田 林さくら 王 Иван Петрович Ph. D. ,".split(
      ' ',
    ),
  );
  const locale = fc.constantFrom(undefined, ...'en es pt it hu ja ko zh vi uk ar nl de fr ta'.split(' '));
  const letters = (text) => [...text.replace(/\P{L}/gu, '')].sort().join('');
  fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 5 }), locale, (words, tag) => {
      const text = words.join(' ');
      const name = tryParseName(text, { locale: tag });
      expect(name).toEqual(tryParseName(`${text} `, { locale: tag }));
      if (name) expect(letters(formatName(name))).toBe(letters(text));
    }),
    { numRuns: 6000 },
  );
});

test('a form of address that follows a name is printed with no comma', () => {
  expect(formatName(parseName('山田太郎様'))).toBe('山田 太郎 様');
});
