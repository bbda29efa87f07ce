import { ZError } from '@zdir/core';
import { readBytes } from '@zdir/fs';
import type { ByteSource } from '../ciphers/cipher.js';
import type { CryptOptions } from '../pipeline/options.js';

/**
 * The ways to read a password file, zipher's own first: all of its text, less the final line end. openssl takes only
 * the first line, with any byte-order mark, and outside Windows with the CR of a CRLF.
 */
export async function readPasswordFile(path: string): Promise<string[]> {
  // It is read once, since it may be a pipe.
  const bytes = Buffer.from(await readBytes(path));
  const text = (await import('@zdir/strings')).decodeText(bytes);
  const [firstLine = ''] = String(bytes).split('\n');
  return [...new Set([text.replace(/\r?\n$/, ''), firstLine, firstLine.replace(/\r$/, '')])];
}

/** The length of the plaintext, or undefined if the data does not open. */
async function tryOut(source: ByteSource | string, options: CryptOptions): Promise<number | undefined> {
  const { decryptStream } = await import('../pipeline/decrypt.js');
  let length = 0;
  try {
    for await (const piece of decryptStream(source, { ...options, onWarning() {} })) length += piece.length;
    return length;
  } catch (error) {
    if (error instanceof ZError) return undefined;
    throw error;
  }
}

/**
 * The reading of a password file that opens one of openssl's files. Its padding is the only proof, and a wrong password
 * passes that at times, so the longest padding wins, which leaves the shortest plaintext.
 */
export async function choosePassword(
  passwords: readonly string[],
  source: () => ByteSource | string,
  options: CryptOptions,
): Promise<string | undefined> {
  const fits: { password: string; length: number }[] = [];
  for (const password of passwords.filter(Boolean)) {
    const length = await tryOut(source(), { ...options, password });
    if (length !== undefined) fits.push({ password, length });
  }
  const [best, second] = fits.sort((a, b) => a.length - b.length);
  if (second && best?.length === second.length) {
    options.onWarning?.('The password fits both with and without its line end. Check the result.');
  }
  return best?.password ?? passwords[0];
}
