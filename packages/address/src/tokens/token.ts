import { type Kind, kindOf } from './traits.js';

/**
 * All that the search sees of a token. It cannot read the text, so two addresses of one shape get the same labels, and a
 * rule about a word has to be an entry of a word list.
 */
export interface Shape {
  readonly is: Kind;
  /** A comma, a line break or the like comes before it. */
  readonly opens: boolean;
  /** A dash, a slash or a bracket comes before it. Abroad these occur inside names, so they open nothing. */
  readonly pauses: boolean;
}

export interface Token extends Shape {
  /** As typed. */
  readonly text: string;
  /** Folded for comparing. */
  readonly key: string;
  /** Folded for finding towns. */
  readonly placeKey: string;
  /** Where it starts and ends in the text. */
  readonly from: number;
  readonly to: number;
}

/** A text with its tokens. */
export interface Source {
  readonly text: string;
  readonly tokens: readonly Token[];
}

/** Stands for whatever lies outside the text, so that looking ahead needs no check of bounds. */
const EDGE: Token = {
  is: /* @__PURE__ */ kindOf([]),
  opens: true,
  pauses: false,
  text: '',
  key: '',
  placeKey: '',
  from: 0,
  to: 0,
};

export const at = <Item extends Shape>(tokens: readonly Item[], index: number): Item | Token =>
  index >= 0 && index < tokens.length ? (tokens[index] as Item) : EDGE;

/** Whether any sign stands between this token and the one before it. */
export const isApart = (token: Shape): boolean => token.opens || token.pauses;

/** Where the stretch between breaks that holds `index` starts. */
export function segmentStart(tokens: readonly Shape[], index: number): number {
  let start = index;
  while (!at(tokens, start).opens) start--;
  return start;
}

/** The words from `start` up to `end`, with a comma for each break. */
export function join(tokens: readonly Token[], start: number, end: number, atBreak = ', '): string {
  let text = at(tokens, start).text;
  for (let i = start + 1; i < end; i++) {
    const token = at(tokens, i);
    text += (token.opens ? atBreak : ' ') + token.text;
  }
  return text;
}

export function joinKeys(tokens: readonly Token[], start: number, end: number): string {
  let key = at(tokens, start).key;
  for (let i = start + 1; i < end; i++) key += at(tokens, i).key;
  return key;
}
