import { isStarter, leadsToNumber } from './english.js';

const BULLET = /^[•‣⁃◦▪●]/;
const DASH = /^[-*+–]\s/;
const MARKER =
  /^(?:[•‣⁃◦▪●*#-]+\s?)?(\(?)(\d{1,3}(?:\.\d{1,2}){0,3}|[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})(\.\)|[.)])(?=\s+(\p{L}*))/u;

export interface Marker {
  readonly length: number;
  /** The label with its punctuation, such as `(b)`. */
  readonly label: string;
  /** The label that the next item would have. */
  readonly successor: string;
  /** Whether it is 1 or a. */
  readonly first: boolean;
  /** Whether it may as well be the initial of a name. */
  readonly initial: boolean;
}

/** The number or letter of a list item at the start of a text. */
export function readMarker(text: string): Marker | undefined {
  const [all, open, name = '', close, word = ''] = MARKER.exec(text) ?? [];
  if (!all) return undefined;
  const following = /^\d+$/.test(name) ? Number(name) + 1 : String.fromCharCode(name.charCodeAt(0) + 1);
  return {
    length: all.length,
    label: `${open}${name}${close}`,
    successor: `${open}${following}${close}`,
    first: name === '1' || name === 'a',
    initial: close === '.' && /^[A-Z]$/.test(name) && !isStarter(word.toLowerCase()),
  };
}

/** Whether a list item starts after a gap. `current` is the marker of the item that is being read. */
export function startsItem(
  before: string,
  after: string,
  context: { newLine: boolean; current: Marker | undefined },
): boolean {
  const { newLine, current } = context;
  if (BULLET.test(after) || (newLine && DASH.test(after))) return true;
  const marker = newLine || current ? readMarker(after) : undefined;
  if (!marker) return false;
  const expected = marker.label === current?.successor;
  if (newLine) return expected || marker.first || (!marker.initial && /[.!?:]$/.test(before));
  const lastWord = before.slice(before.lastIndexOf(' ') + 1).toLowerCase();
  return expected && !marker.initial && !/[,;]$/.test(before) && !leadsToNumber(lastWord);
}
