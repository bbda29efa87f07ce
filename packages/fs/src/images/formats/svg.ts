import { cutShort, type Peek } from '../byte-source.js';
import type { Header } from './header.js';

/** The root element must end within this many bytes. Editors put a licence or a list of entities before it. */
const HEAD_BYTES = 256 * 1024;
/** What browsers give an image that states no size. */
const DEFAULT_SIZE = { width: 300, height: 150 };
/** CSS pixels in each unit, with a font of 16 pixels. */
const UNITS: Readonly<Record<string, number>> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

/** White space, a comment, a processing instruction, or a document type with any declarations of its own. */
const PROLOG = /\s+|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/sy;
const ROOT = /<(?:[\w.-]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The text after the root element's name, or undefined if the root is no `svg`. */
async function afterRootName(peek: Peek): Promise<string | undefined> {
  const bytes = (await peek(0, HEAD_BYTES)).subarray(0, HEAD_BYTES);
  // All that matters here is ASCII, so dropping the NULs and the byte-order mark reads UTF-16 too.
  const text = bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/, '');
  let at = 0;
  while (matchAt(PROLOG, text, at)) at = PROLOG.lastIndex;
  return matchAt(ROOT, text, at) ? text.slice(ROOT.lastIndex) : undefined;
}

export const isSvg = async (peek: Peek): Promise<boolean> => (await afterRootName(peek)) !== undefined;

function attributesOf(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  let at = 0;
  for (let match = matchAt(ATTRIBUTE, text, at); match; match = matchAt(ATTRIBUTE, text, at)) {
    attributes.set(match[1] as string, match[2] ?? (match[3] as string));
    at = ATTRIBUTE.lastIndex;
  }
  if (!/^\s*\/?>/.test(text.slice(at))) throw cutShort();
  return attributes;
}

/** Undefined for a percentage, `auto` and whatever else depends on the page around the image. */
function pixelsOf(length = ''): number | undefined {
  const [, number, unit] = /^(\+?[\d.]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(length.trim().toLowerCase()) ?? [];
  const pixels = Number(number) * (UNITS[unit || 'px'] ?? Number.NaN);
  return pixels > 0 ? pixels : undefined;
}

/** The stated size in CSS pixels. The `viewBox` supplies what is missing. */
export async function readSvg(peek: Peek): Promise<Header> {
  const attributes = attributesOf((await afterRootName(peek)) ?? '');
  const width = pixelsOf(attributes.get('width'));
  const height = pixelsOf(attributes.get('height'));
  const [, , boxWidth = 0, boxHeight = 0] = (attributes.get('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  let fallback = DEFAULT_SIZE;
  if (boxWidth > 0 && boxHeight > 0) {
    const scale = width ? width / boxWidth : (height ?? boxHeight) / boxHeight;
    fallback = { width: boxWidth * scale, height: boxHeight * scale };
  }
  const whole = (pixels: number): number => Math.max(1, Math.round(pixels));
  return { width: whole(width ?? fallback.width), height: whole(height ?? fallback.height) };
}
