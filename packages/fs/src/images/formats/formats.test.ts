import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { imageInfo } from '../../index.js';

const picture = (background = 'teal') => sharp({ create: { width: 40, height: 30, channels: 3, background } });
const describeIt = async (bytes) => {
  const { type, width, height, frames } = await imageInfo(bytes);
  return `${type} ${width}x${height} ${frames}`;
};
const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
function box(type, ...parts) {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([words(body.length + 8), Buffer.from(type), body]);
}

/** As a phone writes it: item 1 is a tile, and item 2 the whole, which is turned. */
const PHONE = Buffer.concat([
  box('ftyp', 'mif1', words(0), 'mif1heic'),
  box('mdat', Buffer.alloc(100)),
  box(
    'meta',
    words(0),
    box('pitm', words(0), [0, 2]),
    box(
      'iprp',
      box('ipco', box('ispe', words(0, 512, 512)), box('ispe', words(0, 4032, 3024)), box('irot', [3])),
      box('ipma', words(0, 2), [0, 1, 1, 1], [0, 2, 2, 2, 0x83]),
    ),
  ),
]);
const SEQUENCE = Buffer.concat([
  box('ftyp', 'avis', words(0)),
  box(
    'moov',
    box(
      'trak',
      box('tkhd', Buffer.alloc(76), words(64 << 16, 48 << 16)),
      box('mdia', box('minf', box('stbl', box('stsz', words(0, 0, 7))))),
    ),
  ),
]);

test('a HEIC has the size of its main picture, and an AVIF sequence its frames', async () => {
  expect(await imageInfo(PHONE)).toMatchObject({ type: 'heic', width: 3024, storedWidth: 4032, orientation: 6 });
  expect(await describeIt(SEQUENCE)).toBe('avif 64x48 7');
  await expect(imageInfo(box('ftyp', 'isom', words(0), 'mp41'))).rejects.toMatchObject({ code: 'INVALID_FORMAT' });
});

test.each([2, 3, 4, 5, 6, 7, 8])('an AVIF that libheif turned for orientation %i', async (orientation) => {
  const bytes = await picture().withMetadata({ orientation }).avif({ effort: 0 }).toBuffer();
  expect(await imageInfo(bytes)).toMatchObject({ type: 'avif', width: orientation > 4 ? 30 : 40, orientation });
});

test.each(['gif', 'webp', 'tiff'])('the frames of a %s are counted', async (type) => {
  const frames = await Promise.all(['red', 'lime', 'blue'].map((colour) => picture(colour).png().toBuffer()));
  expect(
    await describeIt(
      await sharp(frames, { join: { animated: true } })
        .toFormat(type)
        .toBuffer(),
    ),
  ).toBe(`${type} 40x30 3`);
  expect(await describeIt(await picture().toFormat(type).toBuffer())).toBe(`${type} 40x30 1`);
});

test('an animated PNG states its frames', async () => {
  const png = await picture().png().toBuffer();
  const control = Buffer.concat([words(8), Buffer.from('acTL'), words(5, 0, 0)]);
  expect(await describeIt(Buffer.concat([png.subarray(0, 33), control, png.subarray(33)]))).toBe('png 40x30 5');
});

test.each([
  ['<svg width="40" height="30px"/>', '40x30'],
  ["<svg stroke-width='9' data-a='>' viewBox='0,0, 24 12'>", '24x12'],
  ['<svg width="100%" height="100%" viewBox="-5 -5 1e2 50.4">', '100x50'],
  ['<svg height="1in" viewBox="0 0 2 1">', '192x96'],
  ['<s:svg\nwidth = "210mm" height="297mm">', '794x1123'],
  ['\ufeff<?xml version="1.0"?><!-- <svg width="1"> --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg>', '300x150'],
])('the SVG %s', async (text, size) => {
  for (const encoding of ['utf8', 'utf16le'])
    expect(await describeIt(Buffer.from(text, encoding))).toBe(`svg ${size} 1`);
});

test('a page that holds an SVG is no image', () =>
  expect(imageInfo(Buffer.from('<html><body><svg width="1" height="1"/>'))).rejects.toThrow('it is no JPEG'));

test('damage and cuts give a size or a clear error', async () => {
  const samples = [
    PHONE,
    SEQUENCE,
    await picture().avif({ effort: 0 }).toBuffer(),
    Buffer.from('<svg width="4" viewBox="0 0 2 1">'),
  ];
  const damage = fc.array(fc.tuple(fc.nat(300), fc.constantFrom(0, 1, 8, 127, 255)), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), damage, fc.nat(600), async (sample, changes, length) => {
      const bytes = Object.assign(Buffer.from(sample), Object.fromEntries(changes)).subarray(0, length);
      expect(await describeIt(bytes).catch(({ name }) => name)).toMatch(/^(\w+ \S+x\S+ \d+|ZError)$/);
    }),
    { numRuns: 2000 },
  );
});
