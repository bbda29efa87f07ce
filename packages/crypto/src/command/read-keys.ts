import { fileExists, readText } from '@zdir/fs';
import { type Context, UsageError } from '@zdir/testdriver';
import type { Keys } from '../ciphers/cipher.js';
import type { Direction } from '../pipeline/convert-file.js';
import type { CRYPT_OPTIONS } from './options.js';

type CryptContext = Context<typeof CRYPT_OPTIONS>;

async function askPassword({ ask }: CryptContext, direction: Direction): Promise<string> {
  const password = await ask('Password', { secret: true });
  if (password === undefined)
    throw new UsageError('Missing a password: give --password-file, set ZIPHER_PASSWORD, or run on a terminal');
  if (direction === 'encrypt' && password && (await ask('The same again', { secret: true })) !== password) {
    throw new UsageError('Cannot encrypt: the two passwords differ');
  }
  return password;
}

/** A key that was mistaken for a file's name must not be printed back in an error. */
async function readKeyFile(path: string): Promise<string> {
  if (/AGE-SECRET-KEY-|PRIVATE KEY-----/i.test(path))
    throw new UsageError('Cannot take a private key as an argument: put it in a file');
  return readText(path);
}

export async function readKeys(context: CryptContext, direction: Direction, stdinIsData: boolean): Promise<Keys> {
  const { options, env } = context;
  const unused =
    direction === 'encrypt'
      ? options.identity.length > 0 && '--identity'
      : options.recipient.length > 0 && '--recipient';
  if (unused)
    throw new UsageError(`Cannot ${direction} with ${unused}: encrypt takes --recipient, and decrypt --identity`);
  const isLiteral = async (key: string): Promise<boolean> =>
    /^(age1\w+$|-----BEGIN (RSA )?PUBLIC)/.test(key) && !(key.length < 200 && (await fileExists(key)));
  const file = options['password-file'];
  if (file !== undefined && options.recipient.length > 0 && !options.cipher?.includes('+')) {
    throw new UsageError(
      'Cannot encrypt to both a password and a recipient with one cipher: choose one, or chain two as in --cipher aes+age',
    );
  }
  const password = file === undefined ? env.ZIPHER_PASSWORD : (await readText(file)).replace(/\r?\n$/, '');
  return {
    // While the data comes from stdin, the keyboard cannot be asked.
    password:
      password ??
      (() =>
        askPassword(
          stdinIsData && !context.stdin.isTTY ? { ...context, ask: async () => undefined } : context,
          direction,
        )),
    recipients: await Promise.all(
      options.recipient.map(async (key) => ((await isLiteral(key)) ? key : readKeyFile(key))),
    ),
    identities: await Promise.all(options.identity.map(readKeyFile)),
    workFactor: options['work-factor'],
    iterations: options.iterations,
  };
}
