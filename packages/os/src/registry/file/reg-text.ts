import { ZError } from '@zdir/core';
import { decodeText, detectEncoding, toCString } from '@zdir/strings';
import { DEFAULT_CODE_PAGE } from './statement.js';

/** Puts `lines` in place of `count` lines from `at` on. */
export interface Splice {
  readonly at: number;
  readonly count: number;
  readonly lines: readonly string[];
}

const CTRL_Z = 0x1a;
const MARK = '\ufeff';

export const LINE_END = /\r\n?|\n/;

/** Throws if the encoding lacks a character. */
export function encodeText(text: string, encoding: string): Buffer {
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  // ASCII is the same in every code page, also in those that cannot be written here.
  if (encoding === 'utf-8' || /^\p{ASCII}*$/u.test(text)) return Buffer.from(text);
  try {
    return Buffer.concat(text.split('\0').map((part) => toCString(part, { encoding }))).subarray(0, -1);
  } catch (cause) {
    const reason = `a character cannot be written in ${encoding}; open the file with version 5 to make it UTF-16`;
    throw new ZError('INVALID_VALUE', `Cannot write the .reg file: ${reason}`, { cause });
  }
}

/** The length of the text without the Ctrl-Z or NULs with which DOS's copy and some editors end a file. */
function lengthBeforeTrailer(text: string): number {
  let length = text.length;
  for (let at = length - 1; at >= 0 && '\0\x1a\r\n'.includes(text.charAt(at)); at--) {
    if (!LINE_END.test(text.charAt(at))) length = at;
  }
  return length;
}

/** The text of a .reg file together with its bytes, so that some lines can change and all others stay exactly. */
export class RegText {
  readonly text: string;
  /** What new lines are written in. */
  readonly encoding: string;
  readonly #bytes: Buffer;
  /** Where the text starts and ends among the bytes. */
  readonly #start: number;
  readonly #end: number;
  readonly #unitBytes: number;

  /** `codePage` is for a file that does not show its encoding. */
  constructor(bytes: Buffer, codePage?: string) {
    // A Ctrl-Z is one byte even after UTF-16.
    const hasOddEnd = bytes.length % 2 === 1 && bytes[0] === 0xff && [CTRL_Z, 0].includes(bytes.at(-1) as number);
    const body = hasOddEnd ? bytes.subarray(0, -1) : bytes;
    const whole = decodeText(body, { encoding: codePage });
    const found = detectEncoding(body, { encoding: codePage });
    // regedit reads a plain file in the system's code page, so it would misread UTF-8 that was added to one.
    const isPlain = found === 'utf-8' && codePage === undefined && whole.length === body.length;
    const mark = found.startsWith('utf-') ? encodeText(MARK, found.replace('32', '16')) : Buffer.alloc(0);
    this.encoding = isPlain ? DEFAULT_CODE_PAGE : found;
    this.text = whole.slice(0, lengthBeforeTrailer(whole));
    this.#bytes = bytes;
    this.#unitBytes = found.startsWith('utf-16') ? 2 : 1;
    this.#start = body.subarray(0, mark.length).equals(mark) ? mark.length : 0;
    this.#end = body.length - (whole.length - this.text.length) * this.#unitBytes;
  }

  /** A file of this text, which as UTF-16 starts with a byte-order mark. */
  static of(text: string, encoding: string): RegText {
    return new RegText(encodeText(encoding.startsWith('utf-16') ? MARK + text : text, encoding), encoding);
  }

  /** The lines without their ends. */
  lines(): string[] {
    const lines = this.text.split(LINE_END);
    return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
  }

  /** The file's bytes after some splices, which must not overlap. New lines end as the first line does. */
  bytesWith(splices: readonly Splice[]): Buffer {
    if (this.encoding.startsWith('utf-32')) {
      throw new ZError('UNSUPPORTED', 'Cannot write the .reg file: regedit reads no UTF-32; open it with version 5');
    }
    const lineEnd = LINE_END.exec(this.text)?.[0] ?? '\r\n';
    const starts = this.#lineStarts();
    const pieces: Buffer[] = [];
    let from = 0;
    let lacksEnd = !/[\r\n]/.test(this.text.slice(-1));
    for (const { at, count, lines } of splices.toSorted((a, b) => a.at - b.at)) {
      const start = starts[at] ?? this.#end;
      const lead = lacksEnd && start === this.#end && lines.length > 0 ? lineEnd : '';
      const added = lead + lines.map((line) => line + lineEnd).join('');
      pieces.push(this.#bytes.subarray(from, start), encodeText(added, this.encoding));
      from = starts[at + count] ?? this.#end;
      if (from === this.#end && (added || count > 0)) lacksEnd = false;
    }
    return Buffer.concat([...pieces, this.#bytes.subarray(from)]);
  }

  /** In every code page, the bytes of CR and LF stand for nothing else. */
  #lineStarts(): number[] {
    const body = this.#bytes.subarray(this.#start, this.#end);
    const units = this.#unitBytes === 2 ? this.text : body.toString('latin1');
    const ends = Array.from(units.matchAll(new RegExp(LINE_END, 'g')), (match) => match.index + match[0].length);
    return [0, ...ends].map((unit) => this.#start + unit * this.#unitBytes);
  }
}
