import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { decodeStream, decodeText, guessEncoding } from '../index.js';

const encode = (text, encoding) => execFileSync('iconv', ['-f', 'utf-8', '-t', encoding], { input: text });
const listOf = (names) =>
  `Name,Phone\r\n${names
    .split(', ')
    .map((name, i) => `${name},555-010${i}\r\n`)
    .join('')}`;

async function streamed(bytes, size) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
  const stream = decodeStream(chunks);
  let text = '';
  try {
    for await (const piece of stream) text += piece;
  } catch {
    text = undefined;
  }
  return { text, encoding: stream.encoding, doubtful: stream.doubtful };
}

describe.skipIf(spawnSync('iconv', ['--version']).error)('files that iconv wrote', () => {
  test.each([
    ['cp1251', 'Иван Петров, Ольга Смирнова, Пётр Кузнецов'],
    ['cp1251', 'ИВАН ПЕТРОВ, ОЛЬГА СМИРНОВА, ПАВЕЛ КУЗНЕЦОВ'],
    ['cp1251', 'Віктор Коваль, Олена Шевченко, Ігор Бондар'],
    ['koi8-r', 'Иван Петров, Ольга Смирнова, Павел Кузнецов'],
    ['cp1253', 'Γιώργος Παππάς, Μαρία Νικολάου, Νίκος Δήμου'],
    ['cp1253', 'Άννα Παππά, Μαρία Νικολάου, Νίκος Δήμου'],
    ['iso-8859-7', 'Άννα Παππά, Μαρία Νικολάου, Νίκος Δήμου'],
    ['cp1250', 'Łukasz Wójcik, Anna Zielińska, Michał Dąbrowski'],
    ['cp1250', 'Jiří Dvořák, Věra Černá, Tomáš Růžička'],
    ['cp1254', 'Ayşe Yılmaz, Çağrı Doğan, Işık Şahin'],
    ['shift_jis', '山田太郎, 佐藤花子, 鈴木一郎'],
    ['euc-jp', '山田太郎, 佐藤花子, 鈴木一郎'],
    ['iso-2022-jp', '山田太郎, 佐藤花子, 鈴木一郎'],
    ['gbk', '陆小明, 李娜, 张伟'],
    ['big5', '陳小明, 林美玲, 張志偉'],
    ['euc-kr', '김민수, 이영희, 박철수'],
    ['cp850', 'Jürgen Müller, Sören Weiß, Käthe Böhm'],
  ])('three rows in %s are enough: %s', async (encoding, names) => {
    const warn = vi.spyOn(console, 'warn');
    const text = listOf(names);
    const bytes = encode(text, encoding);
    expect(decodeText(bytes)).toBe(text);
    expect(await streamed(bytes, 1)).toEqual({ text, ...guessEncoding(bytes) });
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    'José',
    'Søren Ås',
    'Røed',
    'Ève',
    'Þórður Guðnason',
    'João Simões',
    '£5 ± ½',
    'm³',
    '¿qué?',
    'Nº 5',
    'É',
  ])('%s alone stays Western, with a doubt', (text) =>
    expect(guessEncoding(encode(text, 'cp1252'))).toEqual({ encoding: 'windows-1252', doubtful: true }),
  );

  test('enough words, Unicode or a name leave no doubt', () => {
    const russian = encode('Вчера мы долго гуляли по городу, а вечером вернулись домой и пили чай.', 'cp1251');
    const french = encode('Hélène a reçu un café très léger à côté de la fenêtre.', 'cp1252');
    const guesses = [russian, french, Buffer.from('é')].map((bytes) => guessEncoding(bytes));
    expect(guesses.map(({ doubtful }) => doubtful)).toEqual([false, false, false]);
    expect(guessEncoding(Uint8Array.of(0xe9), { encoding: 'cp1250' }).doubtful).toBe(false);
  });

  test.each([
    ['cp852', 'cp852', 'Příliš žluťoučký Łódź'],
    ['IBM855', 'IBM855', 'Съешь ещё'],
    ['MacCyrillic', 'MAC-CYRILLIC', 'Съешь ещё'],
    ['cp737', 'cp737', 'Καλημέρα'],
    ['cp857', 'cp857', 'Çağrı'],
  ])('knows the name %s', (encoding, iconvName, text) => {
    expect(decodeText(encode(text, iconvName), { encoding })).toBe(text);
  });
});

test('any bytes give the same guess whole and in chunks', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.uint8Array({ minLength: 1, maxLength: 40 }),
      fc.integer({ min: 1, max: 7 }),
      async (bytes, size) => {
        expect(await streamed(bytes, size)).toEqual(await streamed(bytes, bytes.length));
        expect(await streamed(bytes, size)).toMatchObject(guessEncoding(bytes));
      },
    ),
    { numRuns: 60 },
  );
});
