import { ZError } from '@zdir/core';

import { collect, reading } from '../bytes/byte-reader.js';
import type { ByteSource, Cipher, CipherSession } from '../ciphers/cipher.js';
import { findCiphers, isOpenssl, recognize } from '../ciphers/registry.js';
import { isDecorated, undecorate } from './decoration.js';
import { detectEncoding, findCodec } from './encodings/find-codec.js';
import { asWhole, byLines, type Transform } from './messages.js';
import { bytesOf, type CryptOptions, keysOf, warnIfEncrypted } from './options.js';

const HEAD_BYTES = 1024;
/** How far to look for a second line that is a message of its own. */
const LINES_WITHIN = 64 * 1024;

/** Says what made a message, given the ciphers that recognise it. */
function originOf(ciphers: readonly Cipher[]): string {
  const names = ciphers.map(({ name }) => name);
  if (!ciphers.some(isOpenssl)) return `it was last encrypted with ${names.join(' or ')}`;
  return `it is in the format of openssl enc, which may hold any of ${names.join(', ')}`;
}

function cipherOf(head: Buffer): Cipher {
  const ciphers = recognize(head);
  if (ciphers.length > 1) {
    const also = ciphers.some(isOpenssl) ? ', and for a file made without PBKDF2 the derivation, md5 or sha256' : '';
    throw new ZError('AMBIGUOUS', `Cannot decrypt: ${originOf(ciphers)}; name the cipher${also}`);
  }
  const [cipher] = ciphers;
  if (cipher) return cipher;
  throw new ZError(
    'INVALID_FORMAT',
    'Cannot decrypt: it is in no known format, or its start is damaged; name its cipher and any borders',
  );
}

/** Decrypts messages through the named chain, or else by the one cipher that each shows. */
function opener(options: CryptOptions, named: Cipher[] | undefined): Transform {
  const keys = keysOf(options);
  const sessions = new Map<Cipher, CipherSession>();
  const open = (bytes: ByteSource, cipher: Cipher): AsyncIterable<Uint8Array> => {
    const session = sessions.get(cipher) ?? cipher.start(keys);
    sessions.set(cipher, session);
    return session.decrypt(bytes);
  };
  let warned = false;
  // Only one layer comes off unasked: the inside may be a file that was encrypted already, and must come back as it was.
  const noticeLayers = (plain: ByteSource): AsyncIterable<Uint8Array> =>
    reading(plain, async function* (reader) {
      if (!warned) warned = warnIfEncrypted(await reader.peek(32), options);
      yield* reader.rest();
    });
  return (sealed) =>
    reading(sealed, async function* (reader) {
      const head = await reader.peek(32);
      const shown = recognize(head);
      const outer = named?.at(-1);
      if (outer?.recognizes && shown.length > 0 && !shown.includes(outer)) {
        throw new ZError('DECRYPTION_FAILED', `Cannot decrypt with ${outer.name}: ${originOf(shown)}`);
      }
      yield* named
        ? named.reduceRight((bytes, cipher): ByteSource => open(bytes, cipher), reader.rest())
        : noticeLayers(open(reader.rest(), cipherOf(head)));
    });
}

/**
 * Decrypts a stream. What it yields is proven chunk by chunk, but a cut or a change further on throws only there.
 *
 * ```ts
 * import { decryptStream, encrypt, generateKeys } from '@zdir/crypto';
 *
 * const { identity, recipient } = await generateKeys();
 * const sealed = await encrypt('héllo', { recipients: [recipient] });
 * for await (const piece of decryptStream([sealed], { identities: [identity] })) console.log(piece.length);
 * ```
 *
 * @throws As `decrypt`.
 */
export async function* decryptStream(
  source: ByteSource | string,
  options: CryptOptions = {},
): AsyncGenerator<Uint8Array> {
  const { format, newline, signal, left = '' } = options;
  const named = options.cipher === undefined ? undefined : findCiphers(options.cipher);
  const open = opener(options, named);
  // The output of rot13 or none may look like anything, and must not be taken for an encoding.
  const detects = named?.at(-1)?.recognizes !== undefined || !named;

  const decodeAndOpen: Transform = (message) =>
    reading(message, async function* (reader) {
      const encoding = options.encoding ?? (detects ? detectEncoding(await reader.peek(HEAD_BYTES)) : undefined);
      yield* open(findCodec(encoding ?? 'binary').decode(reader.rest()));
    });
  const transform: Transform = (message) =>
    decodeAndOpen(isDecorated(options) ? undecorate(message, { ...options, newline: false }) : message);

  const isMessage = (line = ''): boolean =>
    /^(base64|hex)$/.test(detectEncoding(Buffer.from(line, 'latin1').subarray(Buffer.byteLength(left))) ?? '');
  const unpack = (input: ByteSource): AsyncIterable<Uint8Array> =>
    reading(input, async function* (reader) {
      const [first, second] =
        options.lines === undefined && detects
          ? (await reader.peek(LINES_WITHIN)).toString('latin1').split('\n', 2)
          : [];
      const lines = options.lines ?? (isMessage(first) && isMessage(second));
      const text = newline ? undecorate(reader.rest(), { newline }) : reader.rest();
      yield* lines ? byLines(text, transform, { format, sealed: true }) : asWhole(text, transform, format);
    });

  yield* reading(bytesOf(source, signal), async function* (reader) {
    // An editor or PowerShell may have saved encrypted text with a byte-order mark, or as UTF-16.
    const resaved =
      detects && /^(efbbbf|fffe|feff)/.test((await reader.peek(3)).toString('hex')) && !left.startsWith('\ufeff');
    const text = resaved && (await import('@zdir/strings')).decodeStream(reader.rest());
    yield* unpack(text ? bytesOf(text, signal) : reader.rest());
  });
}

/**
 * Decrypts text or bytes. It gives nothing unless the whole is right.
 *
 * ```ts
 * import { decrypt, encrypt, generateKeys } from '@zdir/crypto';
 *
 * const { identity, recipient } = await generateKeys();
 * const sealed = await encrypt('héllo', { recipients: [recipient] });
 * String(await decrypt(sealed, { identities: [identity] })); // => 'héllo'
 * ```
 *
 * @throws `DECRYPTION_FAILED` with the cause, `INVALID_FORMAT`, or `AMBIGUOUS` if the cipher must be named.
 */
export function decrypt(data: string | Uint8Array, options: CryptOptions = {}): Promise<Buffer> {
  return collect(decryptStream(bytesOf(data, undefined), options));
}
