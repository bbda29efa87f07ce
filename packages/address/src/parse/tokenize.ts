import {
  BOX,
  BUILDING_LABEL,
  DIGITS,
  DIRECTION,
  FLOOR,
  HAS_DIGIT,
  LETTER,
  lexicon,
  numberWords,
  ORDINAL,
  PLAIN_TYPE,
  UNIT,
} from '../words/lexicon.js';
import { fold } from '../words/word-list.js';

export interface Token {
  /** As typed. */
  readonly text: string;
  /** Folded for comparing. */
  readonly key: string;
  /** The bits of the lexicon. */
  readonly kind: number;
  /** A comma, a line break or the like comes before it. */
  readonly opens: boolean;
}

/** Stands for whatever lies outside the text, so that looking ahead needs no check of bounds. */
const EDGE: Token = { text: '', key: '', kind: 0, opens: true };

export const at = (tokens: readonly Token[], index: number): Token =>
  index >= 0 && index < tokens.length ? (tokens[index] as Token) : EDGE;

export const is = (tokens: readonly Token[], index: number, kind: number): boolean =>
  (at(tokens, index).kind & kind) !== 0;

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

/** The first index from `start` up to `end` whose word is of a kind, or -1. */
export function find(tokens: readonly Token[], start: number, end: number, kind: number): number {
  for (let i = start; i < end; i++) if (is(tokens, i, kind)) return i;
  return -1;
}

/** Where the stretch between breaks that holds `index` starts. */
export function segmentStart(tokens: readonly Token[], index: number): number {
  let start = index;
  while (!at(tokens, start).opens) start--;
  return start;
}

export const undotted = ({ text, key }: Token): string =>
  text.length === key.length ? text : text.replaceAll('.', '');

function classify(text: string): Token {
  const isSign = /^(?:[#&@%]|c\/o[.:]?)$/i.test(text);
  const key = isSign ? text.toUpperCase().replace(/[.:]/, '') : fold(text);
  let kind = 0;
  if (/\d/.test(key)) {
    kind = /^\d+(?:ST|ND|RD|TH|ER|RE|ERE|I?EME)$/.test(key) ? HAS_DIGIT | ORDINAL : HAS_DIGIT;
    if (/^\d+\.?$/.test(text)) kind |= DIGITS;
  } else if (!/[-/&]./.test(text) || isSign || /^m\/[cs]$/i.test(text)) {
    kind = (lexicon().get(key) ?? 0) | (/^[A-Z]$/.test(key) ? LETTER : 0);
  } else if (/^(?:north|south|nord|sud)-/i.test(text)) {
    kind = (lexicon().get(key) ?? 0) & DIRECTION;
  } else if (numberWords().has(fold(text.slice(0, text.indexOf('-'))))) {
    kind = lexicon().get(fold(text.slice(text.indexOf('-')))) ?? 0;
  }
  return { text, key, kind, opens: false };
}

/** Splits what was typed without its space: `Apt4`, `N.Main`, `P.O.Box`, `Attn:Jo`, `IL60601`, `3rdFloor`. */
function separate(text: string): string[] {
  const [, unit, letter] =
    /^(apt|unit|ste|suite|bldg|rm|lot)[.:-]([a-z](?:-?\d+)?)$/i.exec(text) ??
    /^([Aa]pt|APT|Unit|Ste|Suite|Bldg)([A-Z](?:-?\d+)?)$/.exec(text) ??
    [];
  if (unit && letter && !/^APT[SO]$/.test(text)) return [unit, letter];
  if (text.length < 3 || /^(?:[a-z]+\.?|\d+(?:st|nd|rd|th|[a-z]))$/i.test(text)) return [text];
  const [, label = '', id = ''] = /^([a-z.]+)[-:]?(\d.*)$/i.exec(text) ?? [];
  const isLabel = (lexicon().get(fold(label)) ?? 0) & (UNIT | BOX | FLOOR | BUILDING_LABEL) && label.length > 2;
  if (isLabel || /^(?:RR|RFD|HCR?|PSC|CMR|HWY|RTE?|RM|NO\.)$/i.test(label)) return [label, id];
  if (/^[a-z]{2}\d{5}(?:-\d{4})?$/i.test(text)) return [label, id];
  if (/@|\.(?:com|org|net|edu|gov)\b|:\/\//i.test(text)) return [text];
  const [, head, rest] =
    /^((?:[a-z]{1,4}\.)+)([a-z]{3}.*|\d.*)$/i.exec(text) ??
    /^([a-z]+:)(.+)$/i.exec(text) ??
    /^(\d+(?:st|nd|rd|th))(fl|flr|floor|st|street|ave|avenue)$/i.exec(text) ??
    /^(\d+)([A-Z][a-z]{3,})$/.exec(text) ??
    [];
  if (head && rest) return [head, ...separate(rest)];
  const slash = text.indexOf('/');
  const isCorner = slash > 0 && (lexicon().get(fold(text.slice(0, slash))) ?? 0) & PLAIN_TYPE;
  return isCorner && slash < text.length - 1 ? [text.slice(0, slash), '&', text.slice(slash + 1)] : [text];
}

interface Word {
  readonly text: string;
  readonly inside: Token;
  readonly opening: Token;
  readonly rest: readonly Token[] | undefined;
}

// Addresses repeat their words, so recent ones are kept by their hash. A table of all would outgrow the processor's cache.
const SLOTS = 4096;
const hashes = new Int32Array(SLOTS);
const recent = new Array<Word | undefined>(SLOTS).fill(undefined);

/** Most words are plain names, which need none of the patterns that split or classify. */
function plainWord(text: string): [Token] | undefined {
  if (!/^(?:[A-Za-z][a-z]+|[A-Z]{5,})$/.test(text)) return undefined;
  const key = text.toUpperCase();
  return [{ text, key, kind: lexicon().get(key) ?? 0, opens: false }];
}

function lookUp(text: string, hash: number): Word {
  const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
  const kept = hashes[slot] === hash ? recent[slot] : undefined;
  if (kept?.text === text) return kept;
  const parts = plainWord(text) ?? separate(text).map(classify);
  const inside = parts[0] as Token;
  const opening = { text: inside.text, key: inside.key, kind: inside.kind, opens: true };
  const word = { text, inside, opening, rest: parts.length > 1 ? parts.slice(1) : undefined };
  // A word is kept when it comes again. A long slice would keep the whole text that it was cut from in memory.
  if (hashes[slot] === hash && text.length < 13) recent[slot] = word;
  hashes[slot] = hash;
  return word;
}

/** Plain forms for the spaces, dashes and digits of word processors and other keyboards. */
export function tidy(text: string): string {
  if (!/[^ -~\r\n\t]/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\u0085\u2028\u2029\v\f•·、]/g, '\n')
    .replace(/[^\S\n\r]|[^\P{Cc}\n\r]|\p{Cs}/gu, ' ')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[¼½¾]/g, (fraction) => ` ${fraction.normalize('NFKC').replace('⁄', '/')}`)
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/№|\bn[°º]/gi, '#')
    .normalize('NFC');
}

const SPACE = 1;
const BREAK = 2;
const HASH = 3;

function roleOf(code: number): number {
  if (code > 59) return code === 124 ? BREAK : 0;
  if (code > 44 && code < 59) return 0;
  if (code === 32 || code === 9 || code === 34) return SPACE;
  if (code === 44 || code === 10 || code === 13 || code === 59 || code === 40 || code === 41) return BREAK;
  return code === 35 ? HASH : 0;
}

export function tokenize(typed: string): Token[] {
  const text = tidy(typed);
  const tokens: Token[] = [];
  let opens = true;
  for (let i = 0; i < text.length; ) {
    const start = i;
    let code = text.charCodeAt(i++);
    const role = roleOf(code);
    if (role === BREAK) opens = true;
    if (role === SPACE || role === BREAK) continue;
    let isDigits = code >= 48 && code <= 57;
    let dash = -1;
    let hash = code;
    for (; role !== HASH && i < text.length; i++) {
      code = text.charCodeAt(i);
      if (roleOf(code) !== 0) break;
      hash = (Math.imul(hash, 31) + code) & 0x3fffffff;
      if (code === 45 && dash < 0) dash = i;
      else if (code < 48 || code > 57) isDigits = false;
    }
    let piece = text.slice(start, i);
    if (isDigits) {
      const key = dash < 0 ? piece : text.slice(start, dash) + text.slice(dash + 1, i);
      tokens.push({ text: piece, key, kind: dash < 0 ? DIGITS | HAS_DIGIT : HAS_DIGIT, opens });
      opens = false;
      continue;
    }
    if (piece === '/' && !opens && is(tokens, tokens.length - 1, PLAIN_TYPE)) piece = '&';
    const word = lookUp(piece, hash);
    // Punctuation that stands alone, such as a dash, only separates.
    if (word.inside.key === '') {
      opens ||= piece !== '.' && piece !== ':';
      continue;
    }
    tokens.push(opens ? word.opening : word.inside);
    if (word.rest) tokens.push(...word.rest.filter(({ key }) => key !== ''));
    opens = false;
  }
  return tokens;
}
