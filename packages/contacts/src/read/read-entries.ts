import { ZError } from '@zdir/core';
import { decodeStream } from '@zdir/strings';
import { csvEntries } from './csv-entries.js';
import type { Entry, ReadContext } from './entry.js';
import { textLines } from './text-lines.js';
import { mendFolds } from './vcard/mend-folds.js';
import { vcardEntries } from './vcard/vcard-entries.js';
import { workbookEntries } from './workbook-entries.js';

export type InputFormat = 'csv' | 'xlsx' | 'vcard' | 'jsonl';

const HEAD_LENGTH = 64 * 1024;

/** The first bytes, in hexadecimal, of files that people may take for a contact file. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^d0cf11e0/, 'it is an old .xls workbook, or one with a password; save it as .xlsx or CSV'],
  [/^1f8b/, 'it is compressed with gzip; unpack it first'],
  [/^25504446/, 'it is a PDF'],
  [/^53514c6974652066/, 'it is a SQLite database; export its contacts first'],
];

/** Reads the first pieces, up to a length, and gives them along with the whole stream. */
async function peek<T extends { length: number }>(
  source: AsyncIterable<T>,
  length: number,
): Promise<[T[], AsyncIterable<T>]> {
  const iterator = source[Symbol.asyncIterator]();
  const head: T[] = [];
  for (let total = 0; total < length; total += (head.at(-1) as T).length) {
    const { done, value } = await iterator.next();
    if (done) break;
    head.push(value);
  }
  async function* whole(): AsyncGenerator<T> {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head, whole()];
}

async function* jsonlEntries(pieces: AsyncIterable<string>): AsyncGenerator<Entry[]> {
  for await (const { first, lines } of textLines(pieces))
    yield lines.flatMap((json, i) => (json.trim() ? { line: first + i, json } : []));
}

function textFormat(head: string): InputFormat {
  if (/^\s*(.{0,200}[\r\n]+){0,3}?\s*BEGIN:VCARD/i.test(head.slice(0, 1000))) return 'vcard';
  if (/^\s*\{\s*["}]/.test(head)) return 'jsonl';
  if (!/^\s*(\[\s*\{|<[?!a-z])/i.test(head)) return 'csv';
  const reason =
    head.trimStart()[0] === '['
      ? 'it is a JSON array; write one object a line'
      : 'it is HTML or XML; save it as CSV or .xlsx';
  throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${reason}`);
}

/** Tells the format by the content, and reads it in batches. */
export async function* readEntries(
  chunks: AsyncIterable<Uint8Array>,
  context: ReadContext & { onFormat(format: InputFormat): void },
): AsyncGenerator<Entry[]> {
  const [start, bytes] = await peek(chunks, 8);
  const signature = Buffer.concat(start).toString('hex', 0, 8);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new ZError('UNSUPPORTED', `Cannot read contacts: ${foreign[1]}`);
  if (signature.startsWith('504b0304')) {
    context.onFormat('xlsx');
    const all: Uint8Array[] = [];
    for await (const chunk of bytes) all.push(chunk);
    yield* workbookEntries(Buffer.concat(all), context);
    return;
  }

  const mayBeFolded =
    /^(BEGIN:|\ufeffBEGIN)/i.test(Buffer.concat(start).toString('utf8', 0, 8)) &&
    /^(utf-?8)?$/i.test(context.encoding ?? '');
  const decoded = decodeStream(mayBeFolded ? mendFolds(bytes) : bytes, context);
  async function* text(): AsyncGenerator<string> {
    let line = 1;
    try {
      for await (const piece of decoded) {
        for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
        yield piece;
      }
    } catch (cause) {
      if (!(cause instanceof ZError && cause.message.startsWith('Cannot decode'))) throw cause;
      throw new ZError(cause.code, `${cause.message} (line ${line}; see --encoding)`, { cause });
    }
  }
  const [first, pieces] = await peek(text(), HEAD_LENGTH);
  const head = first.join('');
  const format = textFormat(head);
  context.onFormat(format);
  if (format !== 'csv' && Object.keys(context.map).length > 0) {
    throw new ZError('INVALID_ARGUMENT', `Cannot map columns: a ${format} file has none`);
  }
  yield* format === 'csv'
    ? csvEntries(pieces, head, context)
    : format === 'vcard'
      ? vcardEntries(pieces, context)
      : jsonlEntries(pieces);
  if (!context.encoding && decoded.encoding === 'windows-1252') {
    context.note(
      'The file is not Unicode, and was read with the encoding Windows-1252. If letters look wrong, name another with --encoding.',
    );
  }
}
