import { createHmac, createSecretKey, timingSafeEqual } from 'node:crypto';
import { ZError } from '@zdir/core';
import type { ByteReader } from '../../bytes/byte-reader.js';
import { type Aead, expandKey, nonceOf, open, seal } from '../chunked-aead.js';
import { cannotDecrypt } from '../cipher.js';

// The text at the start of an age file. It is read and written here, since loading age-encryption takes longer than
// encrypting a hundred megabytes.

/** The file key, wrapped for one recipient. The first of `args` is its type. */
export interface Stanza {
  readonly args: readonly string[];
  readonly body: Uint8Array;
}

/** Wraps a file key for one recipient. */
export type Wrap = (fileKey: Uint8Array) => Stanza;

/** Gives the file key if the stanza is for this identity. */
export type Unwrap = (stanza: Stanza) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

export const FILE_KEY_BYTES = 16;
const VERSION_LINE = 'age-encryption.org/v1';
/** Room for over a thousand recipients, and a bound on the work of trying them. */
const MAX_HEADER_BYTES = 128 * 1024;
const BODY_COLUMNS = 64;
const MAC_LEAD = '---';

export const damagedHeader = (): ZError => cannotDecrypt('its age header is damaged or cut off');

export const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64').replace(/=+$/, '');

/** age allows only one spelling of any bytes. */
export function fromBase64(text: string | undefined, length?: number): Buffer {
  const bytes = Buffer.from(text ?? '', 'base64');
  if (toBase64(bytes) !== text || bytes.length !== (length ?? bytes.length)) throw damagedHeader();
  return bytes;
}

export const wrappingKey = (key: Uint8Array): Aead => ({ algorithm: 'chacha20-poly1305', key: createSecretKey(key) });

export const sealFileKey = (aead: Aead, fileKey: Uint8Array): Buffer =>
  Buffer.concat(seal(aead, nonceOf(0, false), fileKey));

/** Undefined if it was wrapped with another key. */
export function openFileKey(aead: Aead, body: Uint8Array): Buffer | undefined {
  if (body.length !== 2 * FILE_KEY_BYTES) throw damagedHeader();
  return ZError.attempt(() => open(aead, nonceOf(0, false), body));
}

const macOf = (text: string | Buffer, fileKey: Uint8Array): Buffer =>
  createHmac('sha256', expandKey(fileKey, Buffer.alloc(0), 'header'))
    .update(text)
    .digest();

export function checkHeaderSize(header: Uint8Array, recipients: number): Uint8Array {
  if (header.length <= MAX_HEADER_BYTES) return header;
  throw new ZError('LIMIT_EXCEEDED', `Cannot encrypt: ${recipients} recipients are too many`);
}

export function formatHeader(stanzas: readonly Stanza[], fileKey: Uint8Array): Uint8Array {
  const lines = [VERSION_LINE];
  for (const { args, body } of stanzas) {
    const text = toBase64(body);
    lines.push(`-> ${args.join(' ')}`);
    // A body ends with a line that is not full, even if that is empty.
    for (let at = 0; at <= text.length; at += BODY_COLUMNS) lines.push(text.slice(at, at + BODY_COLUMNS));
  }
  const covered = [...lines, MAC_LEAD].join('\n');
  return checkHeaderSize(Buffer.from(`${covered} ${toBase64(macOf(covered, fileKey))}\n`), stanzas.length);
}

/** The header's bytes, which end with the line of its MAC. */
export async function readHeader(reader: ByteReader): Promise<Buffer> {
  for (let length = 256; length <= MAX_HEADER_BYTES; length *= 2) {
    const head = await reader.peek(length);
    const mac = head.indexOf(`\n${MAC_LEAD} `);
    const end = mac < 0 ? -1 : head.indexOf('\n', mac + 1);
    if (end > 0) return reader.take(end + 1);
    if (head.length < length) break;
  }
  throw damagedHeader();
}

export function parseStanzas(header: Buffer): Stanza[] {
  const [version, ...lines] = header.toString('latin1').split('\n').slice(0, -2);
  if (version === `${VERSION_LINE}\r`) {
    throw cannotDecrypt('its line ends were changed to CRLF, as by a transfer in text mode; copy it again as binary');
  }
  if (version !== VERSION_LINE) throw cannotDecrypt('its age header is damaged, or is of a later version than v1');
  const stanzas: Stanza[] = [];
  for (let at = 0; at < lines.length; ) {
    const [arrow, ...args] = (lines[at++] as string).split(' ');
    if (arrow !== '->' || args.length === 0 || !args.every((arg) => /^[!-~]+$/.test(arg))) throw damagedHeader();
    let body = '';
    while (lines[at]?.length === BODY_COLUMNS) body += lines[at++];
    const lastLine = lines[at++];
    if (lastLine === undefined || lastLine.length > BODY_COLUMNS) throw damagedHeader();
    stanzas.push({ args, body: fromBase64(body + lastLine) });
  }
  return stanzas;
}

export function checkMac(header: Buffer, fileKey: Uint8Array): void {
  const end = header.lastIndexOf(`\n${MAC_LEAD} `) + 1 + MAC_LEAD.length;
  const expected = macOf(header.subarray(0, end), fileKey);
  const stated = fromBase64(header.toString('latin1', end + 1, header.length - 1), expected.length);
  if (fileKey.length !== FILE_KEY_BYTES || !timingSafeEqual(stated, expected)) throw damagedHeader();
}
