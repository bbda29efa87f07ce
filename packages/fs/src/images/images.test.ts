import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { fixImageExtension, guessImageType, imageInfo, resizeImage } from '../index.js';
import { plant } from '../testing/tree.js';
import { decodeBmp } from './bmp/decode-bmp.js';

const magickPath = ['convert-im6', 'magick', 'convert'].find((name) =>
  String(spawnSync(name, ['-version']).stdout).includes('ImageMagick'),
);
const magick = (args, input) =>
  execFileSync(magickPath, args.split(' '), {
    env: { ...process.env, MAGICK_THREAD_LIMIT: '1' },
    input,
    maxBuffer: 2 ** 26,
  });
const picture = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } });
const sizeOf = ({ width, height }) => `${width}x${height}`;

function saved(bytes, name = 'image') {
  const path = plant()(name);
  fs.writeFileSync(path, bytes);
  return path;
}

const BMPS = [
  'BMP3:-',
  'BMP2:-',
  'BMP:-',
  '-monochrome BMP3:-',
  '-colors 16 BMP2:-',
  '-colors 16 -compress none BMP3:-',
  '-colors 200 -compress RLE BMP3:-',
  '-define bmp:subtype=RGB565 BMP:-',
  '-alpha set -channel A -evaluate set 60% BMP:-',
];
const SAMPLES = [
  ...BMPS.map((args) => ['bmp', args]),
  ['jpg', 'jpg:-'],
  ['jpg', '-interlace plane -colorspace CMYK jpg:-'],
  ['png', 'png:-'],
  ['png', 'png8:-'],
  ['png', 'png48:-'],
  ['gif', 'gif87:-'],
  ['tiff', 'tiff:-'],
  ['tiff', '-define tiff:endian=msb tiff64:-'],
  ['webp', 'webp:-'],
  ['webp', '-define webp:lossless=true webp:-'],
  ['webp', '-alpha set -channel A -evaluate set 60% webp:-'],
];

describe.skipIf(!magickPath)("ImageMagick's files", () => {
  const make = (args) => magick(`rose: -resize 37x22! ${args}`);

  test.each(SAMPLES)('%s, made with %s, is read and resized', async (type, args) => {
    const path = saved(make(args));
    const colours = () => String(magick(`${path} -format %[colorspace],%[opaque],%wx%h info:`));
    const before = colours();
    expect(await imageInfo(path)).toMatchObject({ type, width: 37, height: 22 });
    expect(await resizeImage(path, { percent: 200 })).toMatchObject({ type, width: 74, height: 44 });
    expect(colours()).toBe(before.replace('37x22', '74x44').replace('Gray', type === 'bmp' ? 'sRGB' : 'Gray'));
  });

  test.each(BMPS)('the pixels of %s are decoded as it decodes them', (args) => {
    const { data, channels } = decodeBmp(make(args), 37, 22);
    const theirs = magick(`bmp:- -depth 8 ${channels === 4 ? 'rgba' : 'rgb'}:-`, make(args));
    expect(Math.max(...data.map((value, i) => Math.abs(value - theirs[i])))).toBeLessThanOrEqual(
      args.includes('565') ? 4 : 0,
    );
  });

  test('a resized BMP keeps its colours and which way is up', async () => {
    const path = saved(magick('-size 5x8 xc:red xc:blue -append BMP3:-'));
    await resizeImage(path, { width: 3 });
    const pixels = magick(`${path} -depth 8 rgb:-`);
    expect([...pixels.subarray(0, 3), ...pixels.subarray(-3)]).toEqual([255, 0, 0, 0, 0, 255]);
  });

  test.each(['gif', 'tiff'])('a %s of three frames keeps them', async (type) => {
    const path = saved(magick(`-size 10x10 xc:red xc:red xc:blue ${type}:-`));
    expect(sizeOf(await imageInfo(path))).toBe('10x10');
    await resizeImage(path, 'HOW=FIXED_DIMS x=6 height=4');
    expect(String(magick(`${path} -coalesce -format %wx%h, info:`))).toBe('6x4,6x4,6x4,');
  });

  test('an icon has the size of its largest picture', async () => {
    const icon = magick('rose: -resize 256x256! -define icon:auto-resize=16,256,48 ico:-');
    expect(await imageInfo(icon)).toMatchObject({ type: 'ico', width: 256, height: 256 });
    await expect(resizeImage(saved(icon), { width: 8 })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  test('a cut-off file gives the right size or a clear error, and a damaged one never crashes', async () => {
    const samples = SAMPLES.map(([, args]) => make(args));
    for (const bytes of samples) {
      for (let length = 0; length < Math.min(bytes.length, 220); length++) {
        expect(await imageInfo(bytes.subarray(0, length)).then(sizeOf, ({ code }) => code)).toMatch(
          /^(37x22|TRUNCATED|INVALID_FORMAT)$/,
        );
      }
    }
    const damage = fc.array(fc.tuple(fc.integer({ min: 2, max: 70 }), fc.constantFrom(0, 1, 8, 127, 255)), {
      minLength: 1,
      maxLength: 4,
    });
    const path = saved('');
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), damage, async (sample, changes) => {
        fs.writeFileSync(path, Object.assign(Buffer.from(sample), Object.fromEntries(changes)));
        const result = await resizeImage(path, { width: 5, height: 5 }, { maxPixels: 1e5 }).then(
          sizeOf,
          ({ name }) => name,
        );
        expect(['5x5', 'ZError']).toContain(result);
      }),
      { numRuns: 400 },
    );
  });

  test('a BMP named photo.jpeg is renamed, but never over another file', async () => {
    const at = plant({ 'taken.bmp': 'mine' });
    for (const name of ['photo.jpeg', 'taken.png', 'scan.2024', 'fine.DIB']) fs.writeFileSync(at(name), make('BMP3:-'));
    expect(await fixImageExtension(at('photo.jpeg'), { dry: true })).toBe(at('photo.bmp'));
    for (const name of ['photo.jpeg', 'scan.2024', 'fine.DIB']) await fixImageExtension(at(name));
    for (const dry of [true, false])
      await expect(fixImageExtension(at('taken.png'), { dry })).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
    expect(fs.readdirSync(at()).sort()).toEqual(['fine.DIB', 'photo.bmp', 'scan.2024.bmp', 'taken.bmp', 'taken.png']);
  });
});

test.each(['jpeg', 'png', 'webp', 'tiff'])(
  'the orientation of a %s is applied, and kept by a resize',
  async (format) => {
    const path = saved(await picture(400, 300).withMetadata({ orientation: 6 }).toFormat(format).toBuffer());
    expect(await imageInfo(path)).toMatchObject({
      width: 300,
      height: 400,
      storedWidth: 400,
      storedHeight: 300,
      orientation: 6,
    });
    expect(await resizeImage(path, { width: 30 })).toMatchObject({
      width: 30,
      height: 40,
      storedWidth: 40,
      orientation: 6,
    });
  },
);

test('a megabyte of metadata with marker-like bytes does not hide the true size', async () => {
  const jpeg = await picture(40, 30).jpeg().toBuffer();
  const segment = Buffer.concat([Buffer.from('ffe2ffff', 'hex'), Buffer.alloc(65_533, 'ffc000110800010001', 'hex')]);
  const path = saved(Buffer.concat([jpeg.subarray(0, 2), ...Array(16).fill(segment), jpeg.subarray(2)]));
  expect(sizeOf(await imageInfo(path))).toBe('40x30');
});

test('what is no image gets a clear error, never a hang', async () => {
  const at = plant({ text: 'BMW owners club, members list\n', empty: '' });
  execFileSync('mkfifo', [at('pipe')]);
  const codes = await Promise.all(
    ['text', 'empty', '', 'pipe', 'none'].map((name) => imageInfo(at(name)).catch(({ code }) => code)),
  );
  expect(codes).toEqual(['INVALID_FORMAT', 'TRUNCATED', 'IS_DIRECTORY', 'UNSUPPORTED', 'NOT_FOUND']);
  expect(['a.JPEG', 'a.tif', '.png', 'a.txt'].map(guessImageType)).toEqual(['jpg', 'tiff', undefined, undefined]);
});

test.each([
  ['HOW=FIXEDWIDTH x=20', '20x15'],
  ['HOW=FIXED_WIDTH w=20', '20x15'],
  ['how=width WIDTH=20', '20x15'],
  ['HOW=FIXEDHEIGHT y=15', '20x15'],
  ['HOW=FIXED_HEIGHT h=15', '20x15'],
  ['HOW=HEIGHT height=15', '20x15'],
  ['HOW=PERCENT amount=50', '20x15'],
  ['HOW=WIDTHxHEIGHT x=5 y=50', '5x50'],
  [{ percent: 0.1 }, '1x1'],
])('resizes by %j', async (size, expected) => {
  expect(sizeOf(await resizeImage(saved(await picture(40, 30).png().toBuffer()), size))).toBe(expected);
});

test('a refused or failed resize leaves the file', async () => {
  const bytes = await picture(400, 300).jpeg().toBuffer();
  const path = saved(bytes);
  for (const size of [
    'HOW=WIDTH y=5',
    'HOW=BIG x=1',
    'z=1',
    'x=1 w=2',
    'x=abc',
    {},
    { width: 1.5 },
    { width: 1, percent: 5 },
    { percent: 0 },
  ]) {
    await expect(resizeImage(path, size)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  }
  await expect(resizeImage(path, { width: 50_000 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await expect(resizeImage(path, { width: 5 }, { maxPixels: 1000 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await expect(resizeImage(path, { width: 5 }, { to: saved('mine') })).rejects.toMatchObject({
    code: 'ALREADY_EXISTS',
  });
  await expect(resizeImage(saved(bytes.subarray(0, -200)), { width: 5 })).rejects.toMatchObject({
    code: 'INVALID_FORMAT',
  });
  await resizeImage(path, { width: 5 }, { dry: true });
  expect(fs.readFileSync(path)).toEqual(bytes);
});
