import { ZError } from '@zdir/core';
import { type DecodedStream, decodeStream } from '@zdir/strings';
import type { ImportReport } from '../import-report.js';
import { csvEntries } from './csv-entries.js';
import { encodingWarning } from './encoding-warning.js';
import type { Entry, ReadContext } from './entry.js';
import { textLines } from './text-lines.js';
import { mendFolds } from './vcard/mend-folds.js';
import { vcardEntries } from './vcard/vcard-entries.js';
import { workbookEntries } from './workbook-entries.js';
import { readSheets, type WorkbookFormat } from './workbook-sheets.js';

export type InputFormat = ImportReport['format'];

export interface FileContext extends ReadContext {
  /** For a text file, `text` tells the encoding as soon as the bytes have shown it. */
  onFormat(format: InputFormat, text?: Pick<DecodedStream, 'encoding' | 'doubtful'>): void;
}

const HEAD_LENGTH = 64 * 1024;
const SIGNATURE_BYTES = 8;
/** A UTF-8 byte-order mark that a program read as three letters and saved again, perhaps inside the first cell's quotes. */
const MISREAD_MARK = /^("?)(?:ï»¿|Ã¯Â»Â¿|Ôªø|п»ї|ď»ż)+/;

/** The first bytes, in hexadecimal, of files that people may take for a contact file. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [/^1f8b/, 'it is compressed with gzip; unpack it first'],
  [/^25504446/, 'it is a PDF; export the list from its program as CSV or .xlsx'],
  [/^53514c6974652066/, 'it is a SQLite database; export its contacts first'],
  [/^2142444e/, 'it is an Outlook data file; export its contacts from Outlook as CSV'],
];

/** The starts of text files that are neither a table nor cards. */
const FOREIGN_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\s*\[\s*\{/, 'it is a JSON array; write one object a line'],
  [/^\s*<(?![^\s<>@]+@)[?!a-z]/i, 'it is HTML or XML; save it as CSV or .xlsx'],
  [/^(?:version: 1\s+)?dn::? /, 'it is LDIF; export the address book as vCard or CSV'],
  [/^\s*BEGIN:VCALENDAR/i, 'it is a calendar; export the contacts as vCard or CSV'],
];

/** Some programs save a web page's table, or XML, under the name of an Excel workbook. */
const MARKUP_TABLE = /^\s*<[\s\S]*?(?:<t[dh][\s>]|<(?:ss:)?Workbook\s)/i;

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
  if (MARKUP_TABLE.test(head)) return 'xls';
  const foreign = FOREIGN_TEXT.find(([pattern]) => pattern.test(head));
  if (foreign) throw new ZError('INVALID_FORMAT', `Cannot read contacts: ${foreign[1]}`);
  return 'csv';
}

async function gather<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

function workbookFormat(bytes: Buffer): WorkbookFormat {
  if (bytes[0] !== 'P'.charCodeAt(0)) return 'xls';
  return bytes.includes('mimetypeapplication/vnd.oasis.opendocument.spreadsheet') ? 'ods' : 'xlsx';
}

/** The text, with the line named in any error of decoding. */
async function* checkedText(decoded: DecodedStream): AsyncGenerator<string> {
  let line = 1;
  try {
    for await (const piece of decoded) {
      for (let at = piece.indexOf('\n'); at >= 0; at = piece.indexOf('\n', at + 1)) line++;
      yield piece;
    }
  } catch (cause) {
    if (!(cause instanceof ZError && cause.message.startsWith('Cannot decode'))) throw cause;
    throw new ZError(cause.code, `${cause.message} (line ${line}); name the right one with the option encoding`, {
      cause,
    });
  }
}

async function* withoutFirst(pieces: AsyncIterable<string>, count: number, head: string): AsyncGenerator<string> {
  yield head;
  let passed = 0;
  for await (const piece of pieces) if (++passed > count) yield piece;
}

async function* textEntries(decoded: DecodedStream, context: FileContext): AsyncGenerator<Entry[]> {
  const [first, whole] = await peek(checkedText(decoded), HEAD_LENGTH);
  const head = first.join('').replace(MISREAD_MARK, '$1');
  const pieces = withoutFirst(whole, first.length, head);
  const format = textFormat(head);
  context.onFormat(format, decoded);
  const hasColumns = format === 'csv' || format === 'xls';
  if (!hasColumns && !context.isMapShared && Object.keys(context.map).length > 0) {
    throw new ZError('INVALID_ARGUMENT', `Cannot map columns: a ${format} file has none; leave out the option map`);
  }
  if (format === 'csv') yield* csvEntries(pieces, head, context);
  else if (format === 'vcard') yield* vcardEntries(pieces, context);
  else if (format === 'jsonl') yield* jsonlEntries(pieces);
  else yield* workbookEntries(await readSheets((await gather(pieces)).join(''), 'xls'), context);
  const warning = context.encoding ? undefined : encodingWarning(decoded.encoding);
  if (warning) context.note(warning);
}

/** Tells the format by the content, and reads it in batches. A workbook is held in memory whole. */
export async function* readEntries(chunks: AsyncIterable<Uint8Array>, context: FileContext): AsyncGenerator<Entry[]> {
  const [first, bytes] = await peek(chunks, SIGNATURE_BYTES);
  const start = Buffer.concat(first);
  const signature = start.toString('hex', 0, SIGNATURE_BYTES);
  const foreign = FOREIGN.find(([pattern]) => pattern.test(signature));
  if (foreign) throw new ZError('UNSUPPORTED', `Cannot read contacts: ${foreign[1]}`);
  if (/^(?:504b0304|d0cf11e0)/.test(signature)) {
    const content = Buffer.concat(await gather(bytes));
    const format = workbookFormat(content);
    context.onFormat(format);
    yield* workbookEntries(await readSheets(content, format), context);
    return;
  }
  const { encoding } = context;
  const mayBeFolded =
    /^(BEGIN:|\ufeffBEGIN)/i.test(start.toString('utf8', 0, SIGNATURE_BYTES)) && /^(utf-?8)?$/i.test(encoding ?? '');
  yield* textEntries(decodeStream(mayBeFolded ? mendFolds(bytes) : bytes, { encoding }), context);
}
