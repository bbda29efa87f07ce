import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectRefusal, inFolder, json, zdir } from '../testing/zdir.js';

/** Four black pixels by two. */
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAQAAAACAQAAAABX00DOAAAADElEQVQI12NgYGAAAAAEAAEnNCcKAAAAAElFTkSuQmCC',
  'base64',
);
const FILES = { 'a.png': PNG, 'b.jpg': PNG, 'c.txt': 'no image' };

test('info reads files and stdin, and -nonstop goes on past a bad one', async () => {
  inFolder(FILES);
  expect(await json('image info -', PNG)).toMatchObject([{ type: 'png', width: 4, height: 2 }]);
  expect(await zdir('image info c.txt b.jpg -nonstop')).toMatchObject({ code: 1, out: 'b.jpg: png 4x2\n' });
});

test('resize works in place, elsewhere, or dry', async () => {
  inFolder(FILES);
  expect((await zdir('image resize a.png --width 40 -dry')).out).toBe('a.png would be 40x20\n');
  await json('image resize a.png --percent 200 -o big.png');
  await zdir(['image', 'resize', 'a.png', '--size', 'HOW=PERCENT amount=50']);
  expect((await zdir('image info a.png big.png')).out).toBe('a.png: png 2x1\nbig.png: png 8x4\n');
});

test('fix-extension renames only what is wrong', async () => {
  inFolder(FILES);
  expect((await zdir('image fix-extension b.jpg -dry')).out).toMatch(/would become .*b\.png/);
  expect((await zdir('image fix-extension a.png b.jpg')).out).toMatch(/^a\.png is right\nb\.jpg is now .*b\.png\n$/);
  expect(readdirSync('.').sort()).toEqual(['a.png', 'b.png', 'c.txt']);
});

test.each([
  ['info c.txt', 1, /c\.txt/],
  ['info d.png', 1, /no such file/],
  ['resize a.png', 1, /width/],
  ['resize a.png --width wide', 2, /wide/],
  ['resize a.png b.jpg --width 2 -o x.png', 2, /one --output/],
  ['resize a.png --width 2 --size x', 2, /both/],
  ['resize b.jpg --width 2 -o a.png', 1, /exists; --force replaces it/],
])('image %s is refused', async (rest, code, message) => {
  inFolder(FILES);
  await expectRefusal(`image ${rest}`, code, message);
});
