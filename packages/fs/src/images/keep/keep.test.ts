import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { imageInfo, resizeImage } from '../../index.js';
import { plant } from '../../testing/tree.js';

const magickPath = ['convert-im6', 'magick', 'convert'].find((name) =>
  String(spawnSync(name, ['-version']).stdout).includes('ImageMagick'),
);
const magick = (args) => execFileSync(magickPath, args.split(' '), { stdio: 'pipe' });
const picture = (background = 'teal') => sharp({ create: { width: 40, height: 30, channels: 3, background } });

function saved(bytes) {
  const path = plant()('image');
  fs.writeFileSync(path, bytes);
  return path;
}

/** A TIFF of grey pictures. Each has its width and more tags; a tag's value `next` points at the next picture. */
function tiffOf(...pictures) {
  const file = Buffer.alloc(1024 + 64 * 64, 0x80).fill(0, 0, 1024);
  file.write('49492a0008000000', 'hex');
  for (const [i, [side, more]] of pictures.entries()) {
    const tags = Object.entries({
      256: side,
      257: side,
      258: 8,
      259: 1,
      262: 1,
      273: 1024,
      278: side,
      279: side * side,
      ...more,
    });
    let at = file.writeUInt16LE(tags.length, 8 + 256 * i);
    for (const [tag, value] of tags) {
      for (const word of [Number(tag) + (4 << 16), 1, value === 'next' ? 8 + 256 * (i + 1) : value])
        at = file.writeUInt32LE(word, at);
    }
  }
  return file;
}

describe.skipIf(!magickPath)('a resize keeps what ImageMagick sees', () => {
  const INKS = 'xc:cmyk(26,128,52,102) -depth 8';
  const DENSE = '-units PixelsPerInch -density 300x150 -set comment hello';
  test.each([
    `${INKS} ${DENSE} jpg:-`,
    `${INKS} ${DENSE} tiff:-`,
    `xc:teal ${DENSE} -sampling-factor 1x1 jpg:-`,
    `xc:teal -type TrueColor ${DENSE} -define tiff:artist=Ann -define tiff:endian=msb tiff:-`,
    `xc:#123456789abc xc:#123456789abc -type TrueColor -depth 16 ${DENSE} tiff64:-`,
    'xc:white -monochrome -compress group4 -density 204x98 tiff:-',
    'xc:#123456 -type TrueColor -depth 32 -define quantum:format=floating-point -compress zip tiff:-',
    `xc:#123456 -set gamma 0.8 ${DENSE} png24:-`,
    `xc:#123456789abc ${DENSE} png48:-`,
    'xc:#123412341234 -colorspace gray -depth 16 png:-',
    'xc:teal -set comment hello gif:-',
    `xc:teal -type TrueColor ${DENSE} BMP3:-`,
  ])('%s', async (args) => {
    const path = saved(magick(`-size 40x30 ${args}`));
    const facts = () =>
      String(
        magick(
          `${path} -format %[colorspace],%z,%x,%y,%U,%[gamma],%c,%[tiff:artist],%[fx:p{1,1}.r],%[fx:p{1,1}.g],%[fx:p{1,1}.b],%[opaque]| info:`,
        ),
      );
    const before = facts();
    expect(await resizeImage(path, { percent: 50 })).toMatchObject({ width: 20, height: 15 });
    expect(facts()).toBe(before);
  });

  test('a lossless animated WebP stays lossless', async () => {
    const frames = await sharp(magick('-size 40x30 xc:#123456 xc:#fe0102 gif:-'), { animated: true })
      .webp({ lossless: true })
      .toBuffer();
    const path = saved(frames);
    expect((await resizeImage(path, { width: 20 })).frames).toBe(2);
    expect([...(await sharp(fs.readFileSync(path), { page: 1 }).raw().toBuffer()).subarray(0, 3)]).toEqual([254, 1, 2]);
    expect(fs.readFileSync(path).includes('VP8 ')).toBe(false);
  });

  test('a Lab TIFF is not replaced', async () => {
    const path = saved(magick('rose: -colorspace Lab -depth 8 tiff:-'));
    await expect(resizeImage(path, { width: 20 })).rejects.toThrow('would lose its colour space');
  });
});

test.each(['jpeg', 'png', 'webp', 'tiff'])('a %s keeps its colour profile and the values under it', async (format) => {
  const before = await picture('#c04020')
    .withIccProfile('p3')
    .toFormat(format, { lossless: true, compression: 'lzw' })
    .toBuffer();
  const path = saved(before);
  await resizeImage(path, { width: 20 });
  const after = fs.readFileSync(path);
  expect((await sharp(after).metadata()).icc).toEqual((await sharp(before).metadata()).icc);
  const red = async (bytes) => (await sharp(bytes, { ignoreIcc: true }).raw().toBuffer())[0];
  expect(Math.abs((await red(after)) - (await red(before)))).toBeLessThan(3);
});

test("a phone's JPEG keeps its EXIF and its clip, despite a warning of the decoder", async () => {
  const jpeg = await picture()
    .withExif({ IFD0: { Artist: 'Ann' } })
    .jpeg()
    .toBuffer();
  const scan = jpeg.lastIndexOf(Buffer.of(0xff, 0xda));
  const bytes = Buffer.concat([jpeg.subarray(0, scan), Buffer.of(1, 2, 3), jpeg.subarray(scan), Buffer.from('a clip')]);
  await expect(sharp(bytes).toBuffer()).rejects.toThrow('extraneous');
  const path = saved(bytes);
  await resizeImage(path, { width: 20 });
  const after = fs.readFileSync(path);
  expect(after.subarray(-6).toString()).toBe('a clip');
  const exif = (await sharp(after, { failOn: 'none' }).metadata()).exif;
  expect([exif.includes('Ann'), exif.includes(Buffer.from('02a004000100000014000000', 'hex'))]).toEqual([true, true]);
});

test('what would lose something is not replaced, by any name, but can be copied', async () => {
  const jpeg = await picture().jpeg().toBuffer();
  const index = Buffer.from('\xff\xe2\0\x06MPF\0', 'latin1');
  for (const [bytes, loss] of [
    [Buffer.concat([jpeg.subarray(0, 2), index, jpeg.subarray(2), jpeg]), 'further pictures'],
    [tiffOf([64, { 33550: 1 }]), 'place on the map'],
    [tiffOf([64, { 330: 'next' }], [8, { 254: 1 }]), 'further pictures'],
  ]) {
    const path = saved(bytes);
    await expect(resizeImage(path, { width: 20 })).rejects.toThrow(loss);
    await expect(
      resizeImage(path, { width: 20 }, { to: path.replace(/image$/, './image'), overwrite: true }),
    ).rejects.toThrow(loss);
    expect(fs.readFileSync(path)).toEqual(bytes);
    expect((await resizeImage(path, { width: 20 }, { to: `${path}2` })).width).toBe(20);
  }
});

test("a TIFF's EXIF directory moves with it", async () => {
  const path = saved(tiffOf([64, { 34665: 'next' }], [1, { 34855: 0x11223344 }]));
  await resizeImage(path, { width: 20 });
  expect(fs.readFileSync(path).includes(Buffer.from('278804000100000044332211', 'hex'))).toBe(true);
});

test.each([{ 254: 1 }, {}, { 50706: 1 }])(
  'a picture behind a preview is measured, and never resized (%j)',
  async (tags) => {
    const path = saved(tiffOf([8, { ...tags, 330: 'next' }], [64, {}]));
    expect(await imageInfo(path)).toMatchObject({ width: 64, frames: 1 });
    for (const to of [undefined, `${path}2`])
      await expect(resizeImage(path, { width: 4 }, { to })).rejects.toThrow('only the preview');
  },
);
