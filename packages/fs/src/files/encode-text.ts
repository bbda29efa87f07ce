import { open, stat } from 'node:fs/promises';
import { ZError } from '@zdir/core';
import { Refusal } from '../system-error.js';

export type Encoder = (text: string) => Buffer;

/** How much of a file's start, and of its end, tells its encoding. */
const SAMPLE_BYTES = 64 * 1024;

const toUtf8: Encoder = (text) => Buffer.from(text);
const toUtf16: Encoder = (text) => Buffer.from(text, 'utf16le');
const toUtf32: Encoder = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0) ?? 0).buffer);

const UNICODE_ENCODERS: Readonly<Record<string, Encoder>> = {
  'utf-8': toUtf8,
  'utf-16': toUtf16,
  'utf-16le': toUtf16,
  'utf-16be': (text) => toUtf16(text).swap16(),
  'utf-32': toUtf32,
  'utf-32le': toUtf32,
  'utf-32be': (text) => toUtf32(text).swap32(),
};

function refusing<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof ZError ? new Refusal(error.code, error.message.replace(/^Cannot/, 'cannot')) : error;
  }
}

/** Encodes as UTF-8, UTF-16, UTF-32 or a single-byte code page. A character that the code page lacks is an error. */
export async function encoderOf(name: string | undefined): Promise<Encoder> {
  if (name === undefined) return toUtf8;
  const { detectEncoding, toCString } = await import('@zdir/strings');
  const encoding = refusing(() => detectEncoding(new Uint8Array(), { encoding: name }));
  const toCodePage: Encoder = (text) =>
    refusing(() => Buffer.concat(text.split('\0').map((part) => toCString(part, { encoding }))).subarray(0, -1));
  const encode = UNICODE_ENCODERS[encoding] ?? toCodePage;
  // An encoding that cannot be written is refused now, before any file is touched.
  encode('');
  return encode;
}

const isAscii = (text: string): boolean => !/[^\p{ASCII}]/u.test(text);

/** The start of a file or, if that is plain ASCII and so tells nothing, its last lines. */
async function sampleOf(path: string): Promise<Buffer> {
  const stats = await stat(path).catch(() => undefined);
  const handle = stats?.isFile() && stats.size > 0 ? await open(path, 'r').catch(() => undefined) : undefined;
  if (!stats || !handle) return Buffer.alloc(0);
  const readAt = async (position: number): Promise<Buffer> => {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(SAMPLE_BYTES), 0, SAMPLE_BYTES, position);
    return buffer.subarray(0, bytesRead);
  };
  try {
    const head = await readAt(0);
    if (stats.size <= SAMPLE_BYTES || head.includes(0) || !isAscii(head.toString('latin1'))) return head;
    const tail = await readAt(stats.size - SAMPLE_BYTES);
    return tail.subarray(Math.max(0, tail.indexOf('\n')));
  } finally {
    await handle.close();
  }
}

/**
 * How to encode text for the end of a file, so that it never holds two encodings. UTF-8, UTF-16 and UTF-32 show in its
 * bytes. Which code page it has does not, so without a name such a file takes only ASCII.
 */
export async function appendingEncoder(path: string, name: string | undefined): Promise<Encoder> {
  const { detectEncoding } = await import('@zdir/strings');
  const sample = await sampleOf(path);
  // A byte-order mark outweighs the name, as it does for reading.
  const encoding = refusing(() => detectEncoding(sample, { encoding: name }));
  if (name !== undefined || encoding in UNICODE_ENCODERS) return encoderOf(encoding);
  return (text) => {
    if (isAscii(text)) return toUtf8(text);
    throw new Refusal('AMBIGUOUS', `the file is not UTF-8; name its code page, such as ${encoding}, as the encoding`);
  };
}
