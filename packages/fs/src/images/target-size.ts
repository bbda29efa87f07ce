import { parseParameters, ZError } from '@zdir/core';
import { Refusal } from '../system-error.js';

/** A width or a height alone keeps the proportions; both together set the size exactly. Or else a percentage. */
export interface ImageSize {
  readonly width?: number;
  readonly height?: number;
  readonly percent?: number;
}

type Key = keyof ImageSize;

const KEYS: ReadonlyMap<string, Key> = new Map([
  ['x', 'width'],
  ['w', 'width'],
  ['width', 'width'],
  ['y', 'height'],
  ['h', 'height'],
  ['height', 'height'],
  ['amount', 'percent'],
  ['percent', 'percent'],
]);

/** The values of HOW, and what each needs. */
const METHODS: readonly (readonly [RegExp, string])[] = [
  [/^(fixed_?)?width$/i, 'width'],
  [/^(fixed_?)?height$/i, 'height'],
  [/^(fixed_?dims|widthxheight)$/i, 'height and width'],
  [/^percent$/i, 'percent'],
];

const refuse = (reason: string): Refusal => new Refusal('INVALID_ARGUMENT', reason);

function readParameters(text: string): ImageSize {
  const size: { [K in Key]?: number } = {};
  let how: string | undefined;
  for (const [name, value] of parseParameters(text)) {
    const key = KEYS.get(name.toLowerCase());
    if (name.toLowerCase() === 'how') how = value;
    else if (!key) throw refuse(`"${name}" is no parameter; they are HOW, ${[...KEYS.keys()].join(', ')}`);
    else if (key in size) throw refuse(`the ${key} is given twice`);
    else size[key] = Number(value.replace(key === 'percent' ? /%$/ : /px$/, ''));
  }
  if (how === undefined) return size;
  const needed = METHODS.find(([pattern]) => pattern.test(how))?.[1];
  if (!needed) throw refuse(`HOW is "${how}", and must be FIXED_WIDTH, FIXED_HEIGHT, FIXED_DIMS or PERCENT`);
  if (Object.keys(size).sort().join(' and ') !== needed)
    throw refuse(`HOW=${how} takes the ${needed}, and nothing else`);
  return size;
}

/** The displayed width and height that a request comes to. */
export function targetSize(request: ImageSize | string, now: { width: number; height: number }): [number, number] {
  const { width, height, percent } = typeof request === 'string' ? readParameters(request) : (request ?? {});
  // An image's own description, which has more than a size, may serve as one.
  if (typeof request === 'object' && request && !('storedWidth' in request))
    ZError.checkOptions(request, ['width', 'height', 'percent']);
  if (((width ?? height) === undefined) === (percent === undefined))
    throw refuse('give a width, a height, both, or else a percentage');
  if ([width, height].some((pixels) => pixels !== undefined && !(Number.isInteger(pixels) && pixels > 0))) {
    throw refuse('a width or height must be a whole number above 0');
  }
  const bySide = width === undefined ? Number(height) / now.height : width / now.width;
  const factor = percent === undefined ? bySide : percent / 100;
  if (!(factor > 0)) throw refuse('the percentage must be a number above 0');
  const scale = (pixels: number): number => Math.max(1, Math.round(pixels * factor));
  return [width ?? scale(now.width), height ?? scale(now.height)];
}
