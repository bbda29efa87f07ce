import { hex } from '../dialects/dialect.js';
import type { Value } from '../values/value.js';
import type { Batch } from './engine.js';

const CHUNK_BYTES = 65_536;
const TAB = 9;
const LF = 10;
const BACKSLASH = 92;
const CAPITAL_N = 78;
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** Writes escaped text, and gives where it ends. For short ASCII, a loop is much faster than a call into Node. */
function writeText(bytes: Buffer, start: number, text: string): number {
  let i = 0;
  if (text.length < 100) {
    for (; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 32 || code > 127 || code === BACKSLASH) break;
      bytes[start + i] = code;
    }
  }
  if (i === text.length) return start + i;
  return (
    start +
    bytes.write(
      text.replace(/[\\\t\n\r]/g, (found) => ESCAPES[found] as string),
      start,
    )
  );
}

function textOf(value: NonNullable<Value>): string {
  if (typeof value === 'boolean') return value ? 't' : 'f';
  return typeof value === 'object' ? `\\x${hex(value)}` : `${value}`;
}

/** A batch in the text format of PostgreSQL's COPY, whose chunks may end anywhere. */
export function* copyText({ columns, count }: Batch): Generator<Buffer> {
  const vectors = columns.map(({ values }) => values);
  let bytes = Buffer.allocUnsafe(CHUNK_BYTES);
  let size = 0;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < vectors.length; column++) {
      const value = vectors[column]?.[row] ?? null;
      const text = value === null ? '' : textOf(value);
      const room = text.length * 3 + 3;
      if (size + room > bytes.length) {
        if (size > 0) yield bytes.subarray(0, size);
        bytes = Buffer.allocUnsafe(Math.max(CHUNK_BYTES, room));
        size = 0;
      }
      if (value === null) {
        bytes[size++] = BACKSLASH;
        bytes[size++] = CAPITAL_N;
      } else size = writeText(bytes, size, text);
      bytes[size++] = column === vectors.length - 1 ? LF : TAB;
    }
  }
  yield bytes.subarray(0, size);
}
