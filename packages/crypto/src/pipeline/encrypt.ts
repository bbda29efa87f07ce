import { ZError } from '@zdir/core';
import { collect } from '../bytes/byte-reader.js';
import type { ByteSource, Cipher } from '../ciphers/cipher.js';
import { pemKeys } from '../ciphers/key-texts.js';
import { findCiphers } from '../ciphers/registry.js';
import { decorate, isDecorated } from './decoration.js';
import { findCodec } from './encodings/find-codec.js';
import { asWhole, byLines, type Transform } from './messages.js';
import { bytesOf, type CryptOptions, type Encoding, keysOf, warn } from './options.js';

const isKeyless = (ciphers: readonly Cipher[]): boolean =>
  ciphers.every(({ name }) => name === 'none' || name === 'rot13');

/** The chain and encoding that some options come to. Throws if they do not go together. */
export function planEncryption(options: CryptOptions): { ciphers: Cipher[]; encoding: Encoding } {
  const { lines, format, recipients = [] } = options;
  const pems = pemKeys(keysOf(options).recipients).length;
  const ciphers = findCiphers(options.cipher ?? (pems > 0 ? 'rsa' : 'age'));
  const encoding = options.encoding ?? ((lines || format !== undefined) && !isKeyless(ciphers) ? 'base64' : 'binary');
  const refuse = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot encrypt: ${reason}`);
  if (encoding === 'armor' && ciphers.at(-1)?.name !== 'age') throw refuse('armor is only for age; use base64');
  if (lines && encoding !== 'base64' && encoding !== 'hex' && !(encoding === 'binary' && isKeyless(ciphers))) {
    throw refuse('line by line, the encoding must be base64 or hex');
  }
  // A recipient who was silently left out could never open the result. A registered cipher may take any.
  const uses = (name: string): boolean =>
    ciphers.some((cipher) => cipher.name === name || !/^(age|aes|rsa|des|blowfish|rot13|none)$/.test(cipher.name));
  if (pems > 0 && !uses('rsa')) throw refuse('an RSA recipient needs the cipher rsa');
  if (recipients.length > pems && !uses('age')) throw refuse('an age recipient needs the cipher age');
  return { ciphers, encoding };
}

/** Encrypts a stream of any length, in flat memory. Node's `pipeline` and `Readable.from` take the result. */
export async function* encryptStream(
  source: ByteSource | string,
  options: CryptOptions = {},
): AsyncGenerator<Uint8Array> {
  const { ciphers, encoding } = planEncryption(options);
  const { lines, format, newline, signal } = options;
  const [codec, keys] = [findCodec(encoding), keysOf(options)];
  const sessions = ciphers.map((cipher) => cipher.start(keys));
  for (const { weakness } of new Set(ciphers)) if (weakness) warn(options, weakness);
  const wrap = !lines && format === undefined && !isDecorated(options);
  const transform: Transform = (message) =>
    decorate(
      codec.encode(
        sessions.reduce((bytes, session): ByteSource => session.encrypt(bytes), message),
        wrap,
      ),
      options,
    );

  const input = bytesOf(source, signal);
  yield* lines ? byLines(input, transform, { format, sealed: false }) : asWhole(input, transform, format);
  if (newline) yield Buffer.from('\n');
}

/** Encrypts text, as UTF-8, or bytes. */
export function encrypt(data: string | Uint8Array, options: CryptOptions = {}): Promise<Buffer> {
  return collect(encryptStream(bytesOf(data, undefined), options));
}
