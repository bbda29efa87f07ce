import { collect } from '../bytes/byte-reader.js';
import type { ByteSource } from '../ciphers/cipher.js';
import { decorate, isDecorated } from './decoration.js';
import { findCodec } from './encodings/find-codec.js';
import { asWhole, byLines, type Transform } from './messages.js';
import { bytesOf, type CryptOptions, keysOf, warn } from './options.js';
import { planEncryption } from './plan.js';

/**
 * Encrypts a stream of any length, in flat memory. Node's `pipeline` and `Readable.from` take the result.
 *
 * ```ts
 * import { encryptStream, generateKeys } from '@zdir/crypto';
 *
 * const { recipient } = await generateKeys();
 * for await (const piece of encryptStream('héllo', { recipients: [recipient] })) console.log(piece.length);
 * ```
 *
 * @throws As `encrypt`, at the first piece.
 */
export async function* encryptStream(
  source: ByteSource | string,
  options: CryptOptions = {},
): AsyncGenerator<Uint8Array> {
  const { ciphers, encoding } = planEncryption(options);
  const { lines, format, newline, signal } = options;
  const codec = findCodec(encoding);
  const keys = keysOf(options);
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

/**
 * Encrypts text, as UTF-8, or bytes.
 *
 * ```ts
 * import { encrypt } from '@zdir/crypto';
 *
 * const sealed = await encrypt('héllo', { password: 'open sesame' });
 * sealed.toString('latin1', 0, 3); // => 'age'
 * ```
 *
 * @throws `INVALID_ARGUMENT` for a missing key, or for options that are unknown or do not go together.
 */
export function encrypt(data: string | Uint8Array, options: CryptOptions = {}): Promise<Buffer> {
  return collect(encryptStream(bytesOf(data, undefined), options));
}
