import { ZError } from '@zdir/core';
import { codePageCodec } from './code-pages.js';
import { type Codec, type Fault, joinBytes } from './codec.js';
import { NarrowDetector, WINDOW_SIZE } from './detect-narrow.js';
import { detectByteOrder, detectWide, findMark, HEAD_SIZE } from './detect-wide.js';
import { encodingName } from './encoding-name.js';
import type { EncodingGuess } from './guess-code-page.js';
import { nativeReader, unicodeCodec } from './unicode.js';

/** Chooses a code page for a sample of bytes. It is passed in, so that a program that never guesses bundles no detector. */
export type Guesser = (sample: Uint8Array) => EncodingGuess;

/** How many ASCII bytes before the first other one are kept, so that the guess sees the whole of its word. */
const CONTEXT_SIZE = 64;

/** ISO-2022-JP has only ASCII bytes, and shows itself by the escape that switches to kanji: ESC $ B or ESC $ @. */
const hasKanjiEscape = (head: Uint8Array): boolean =>
  head.some((byte, i) => byte === 0x1b && head[i + 1] === 0x24 && (head[i + 2] === 0x42 || head[i + 2] === 0x40)) &&
  firstNonAscii(head) === head.length;

function firstNonAscii(bytes: Uint8Array): number {
  let index = 0;
  while (index < bytes.length && (bytes[index] as number) < 0x80) index++;
  return index;
}

/**
 * The one decoder behind the whole and the streamed form. It passes through three stages: the head, which may show a
 * wide encoding; ASCII, which reads the same in every candidate that is left; and the chosen encoding.
 */
export class ChunkDecoder {
  /** Undefined until the bytes have decided. */
  encoding: string | undefined;
  /** Whether the encoding is a code page that was chosen on thin evidence. */
  doubtful = false;
  readonly #guess: Guesser | undefined;
  readonly #named: string | undefined;
  readonly #readUtf8 = nativeReader('utf-8');
  #stage: 'head' | 'ascii' | NarrowDetector | Codec = 'head';
  #marked = false;
  #fault: Fault | undefined;
  #held = new Uint8Array();
  #heldLength = 0;
  #context: Uint8Array = new Uint8Array();
  /** The bytes that came before the codec's first. */
  #skipped = 0;
  #textLength = 0;

  /** With no `guess`, the named encoding holds from the first byte, and a byte-order mark is text. */
  constructor(encoding: string | undefined, guess?: Guesser) {
    this.#guess = guess;
    this.#named = encoding === undefined ? undefined : encodingName(encoding);
    if (!guess && this.#named) this.#begin(this.#named, new Uint8Array(), false);
  }

  /** Gives the text that is now certain, up to any fault. Ask `failure` after each call. */
  write(chunk: Uint8Array, last: boolean): string {
    const text = this.#advance(this.#heldLength > 0 ? this.#hold(chunk) : chunk, last);
    this.#textLength += text.length;
    return text;
  }

  /** The error for the fault that stopped the decoding, if one did. */
  failure(findLine?: () => number): ZError | undefined {
    if (!this.#fault) return undefined;
    const { offset, truncated } = this.#fault;
    const position =
      offset === undefined ? `character ${this.#textLength + 1}` : `byte offset ${this.#skipped + offset}`;
    const place = findLine ? `${position} (line ${findLine()})` : position;
    const action = `Cannot decode text as ${this.encoding}`;
    if (truncated) return new ZError('TRUNCATED', `${action}: it ends in the middle of a character, at ${place}`);
    return new ZError('INVALID_FORMAT', `${action}: invalid bytes at ${place}; ${this.#advice()}`);
  }

  #advance(bytes: Uint8Array, last: boolean): string {
    const stage = this.#stage;
    if (stage === 'head') return this.#readHead(bytes, last);
    if (stage === 'ascii') return this.#readAscii(bytes, last);
    if (stage instanceof NarrowDetector) {
      const choice = stage.choose(bytes, last);
      if (!choice) return this.#wait(bytes);
      return this.#begin(choice === 'utf-8' ? choice : this.#guessCodePage(bytes), bytes, last);
    }
    const { text, fault } = stage(bytes, last);
    this.#fault = fault;
    return text;
  }

  #readHead(bytes: Uint8Array, last: boolean): string {
    const mark = findMark(bytes, last);
    if (mark === 'wait') return this.#wait(bytes);
    if (mark) {
      this.#marked = true;
      this.#skipped = mark.bytes.length;
      return this.#begin(mark.encoding, bytes.subarray(this.#skipped), last);
    }
    const named = this.#named;
    if (named && named !== 'utf-16' && named !== 'utf-32') return this.#begin(named, bytes, last);
    if (bytes.length < HEAD_SIZE && !last) return this.#wait(bytes);
    const head = bytes.subarray(0, HEAD_SIZE);
    const wide = named ? detectByteOrder(named, head) : detectWide(head);
    if (wide) return this.#begin(wide, bytes, last);
    if (hasKanjiEscape(head)) return this.#begin('iso-2022-jp', bytes, last);
    this.#enter('ascii');
    return this.#readAscii(bytes, last);
  }

  #readAscii(bytes: Uint8Array, last: boolean): string {
    // The platform decodes faster than a loop can look for a high byte, so decode first and compare lengths.
    const text = this.#readUtf8(bytes);
    const count = text?.length === bytes.length ? bytes.length : firstNonAscii(bytes);
    this.#skipped += count;
    const latest = bytes.subarray(Math.max(0, count - CONTEXT_SIZE), count);
    this.#context = joinBytes(this.#context, latest).slice(-CONTEXT_SIZE);
    if (text !== undefined && (last || count === bytes.length)) {
      if (last) this.encoding = 'utf-8';
      return text;
    }
    this.#enter(new NarrowDetector(this.#context.at(-1) ?? 0));
    return this.#readUtf8(bytes.subarray(0, count)) + this.#advance(bytes.subarray(count), last);
  }

  #guessCodePage(bytes: Uint8Array): string {
    const guess = this.#guess?.(joinBytes(this.#context, bytes.subarray(0, WINDOW_SIZE)));
    this.doubtful = guess?.doubtful ?? true;
    return guess?.encoding ?? 'windows-1252';
  }

  #advice(): string {
    if (this.#marked) return 'its byte-order mark names this encoding, so it is damaged or mixes encodings';
    if (this.#named) return 'it is damaged or in another encoding';
    return 'the rest looks like this encoding, so it is damaged or mixes encodings; repair it, or name its encoding';
  }

  #begin(encoding: string, bytes: Uint8Array, last: boolean): string {
    this.encoding = encoding;
    this.#enter(unicodeCodec(encoding) ?? codePageCodec(encoding));
    return this.#advance(bytes, last);
  }

  #enter(stage: 'ascii' | NarrowDetector | Codec): void {
    this.#stage = stage;
    this.#held = new Uint8Array();
    this.#heldLength = 0;
  }

  /** Keeps bytes for the next call, unless they are the kept ones already. */
  #wait(bytes: Uint8Array): string {
    if (this.#heldLength === 0) this.#hold(bytes);
    return '';
  }

  /** Copies a chunk behind the bytes that are kept, and gives them all. */
  #hold(chunk: Uint8Array): Uint8Array {
    const length = this.#heldLength + chunk.length;
    if (length > this.#held.length) {
      const larger = new Uint8Array(Math.max(length, this.#held.length * 2));
      larger.set(this.#held);
      this.#held = larger;
    }
    this.#held.set(chunk, this.#heldLength);
    this.#heldLength = length;
    return this.#held.subarray(0, length);
  }
}
