import { measureOddness, shareOfOneLanguage } from './odd-words.js';
import { type Reading, rankCodePages, readSample } from './rank-code-pages.js';

export interface EncodingGuess {
  readonly encoding: string;
  /** True for a code page that was chosen on thin evidence. Unicode and a named encoding are never doubtful. */
  readonly doubtful: boolean;
}

const WESTERN = 'windows-1252';

/** A text looks Western with less than one suspect word, or with up to this share of odd ones: a long list has slips. */
const ONE_SUSPECT_WORD = 0.5;
const WESTERN_SHARE = 0.01;
/** Of the words that another page reads differently, this share must be odd in the Western reading. */
const TELLING_SHARE = 0.15;
/** On many words the detector is sure by itself, and a smaller share will do. */
const MANY_WORDS = 20;
const TELLING_SHARE_OF_MANY = 0.04;
const ONE_LANGUAGE_SHARE = 0.9;
/** With fewer different words that are not ASCII, any choice is doubtful. */
const ENOUGH_WORDS = 6;
/** A choice is doubtful if another reading scores this near to it, or if this share of its words is odd. */
const CLOSE_SCORE = 0.9;
const DOUBTFUL_SHARE = 0.1;
/** More bytes than this add time and no certainty. */
const MAX_SAMPLE_SIZE = 4096;
/** Bytes below this are spaces, digits and punctuation in every candidate, also as the second byte of a character. */
const FIRST_WORD_BYTE = 0x40;

/** Only the words that are not ASCII tell code pages apart. Headers, numbers and addresses would drown them. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let start = 0;
  let isTelling = false;
  for (let i = 0; i <= bytes.length && kept.length < MAX_SAMPLE_SIZE; i++) {
    const byte = bytes[i] ?? 0;
    isTelling ||= byte >= 0x80;
    if (byte >= FIRST_WORD_BYTE) continue;
    if (isTelling) kept.push(...bytes.subarray(start, Math.min(i, start + MAX_SAMPLE_SIZE)), 0x20);
    start = i + 1;
    isTelling = false;
  }
  // With no space at the end, a character that the sample cuts in two is not invalid.
  return Uint8Array.from(kept.slice(0, -1));
}

/** Whether another reading mends the Western one. Most of a Western text reads the same in Windows-1250, and proves nothing. */
function isBetter(other: Reading, western: Reading): boolean {
  if (other.share >= western.share) return false;
  const otherWords = new Set(other.text.split(' '));
  const changed = western.text.split(' ').filter((word) => !otherWords.has(word));
  const { words, share } = measureOddness(changed.join(' '));
  if (share > ONE_SUSPECT_WORD || /(?!\p{sc=Latin})\p{L}{2}/u.test(other.text)) return share >= TELLING_SHARE;
  // With nothing garbled, the other reading must be in one language: Estonian read as Hungarian keeps its ä.
  const needed = words < MANY_WORDS ? TELLING_SHARE : TELLING_SHARE_OF_MANY;
  return share >= needed && (words < ENOUGH_WORDS || shareOfOneLanguage(other.text) >= ONE_LANGUAGE_SHARE);
}

/** Chooses the code page of bytes that are not Unicode. Another must read better than Windows-1252 to take its place. */
export function guessCodePage(bytes: Uint8Array): EncodingGuess {
  const sample = tellingWords(bytes);
  const western = readSample(sample, WESTERN) as Reading;
  const asWestern = { encoding: WESTERN, doubtful: western.words < ENOUGH_WORDS || western.share > DOUBTFUL_SHARE };
  if (western.odd < ONE_SUSPECT_WORD || western.share <= WESTERN_SHARE) return asWestern;

  const [best, ...others] = rankCodePages(sample);
  if (!best || best.text === western.text) return asWestern;
  if (!isBetter(best, western)) return { encoding: WESTERN, doubtful: true };
  const hasRival = others.some(({ text, score }) => text !== best.text && score >= best.score * CLOSE_SCORE);
  return { encoding: best.encoding, doubtful: hasRival || best.words < ENOUGH_WORDS || best.share > DOUBTFUL_SHARE };
}
