import { fileExists, readBytes } from '@zdir/fs';
import { type Context, UsageError } from '@zdir/testdriver';
import { collect } from '../bytes/byte-reader.js';
import { type Keys, startsWith } from '../ciphers/cipher.js';
import type { Direction } from '../pipeline/options.js';
import type { CRYPT_OPTIONS } from './options.js';

type CryptContext = Context<typeof CRYPT_OPTIONS>;
type Ask = (question: string) => Promise<string | undefined>;

/** Anything longer is a key, since few systems allow such a name for a file. */
const LONGEST_NAME = 200;

function asker(context: CryptContext, stdinIsData: boolean): Ask {
  if (!stdinIsData || context.stdin.isTTY) return (question) => context.ask(question, { secret: true });
  const staysSilent = context.mode === 'batch' || process.argv.some((word) => /^--?auto$/.test(word));
  if (staysSilent) return async () => undefined;
  return async (question) => (await import('./ask-terminal.js')).askTerminal(question, context.signal);
}

async function askPassword(ask: Ask, direction: Direction): Promise<string> {
  const password = await ask('Password');
  if (password === undefined)
    throw new UsageError('Missing a password: give --password-file, set ZIPHER_PASSWORD, or run on a terminal');
  if (direction === 'encrypt' && password && (await ask('The same again')) !== password) {
    throw new UsageError('Cannot encrypt: the two passwords differ');
  }
  return password;
}

/** A key that was mistaken for a file's name must not be printed back in an error. */
async function readKeyFile(path: string): Promise<string> {
  if (/AGE-SECRET-KEY-|PRIVATE KEY-----/i.test(path))
    throw new UsageError('Cannot take a private key as an argument: put it in a file');
  const bytes = Buffer.from(await readBytes(path));
  // A key file under a passphrase is an age file, which the library takes as text.
  if (startsWith(bytes, 'age-encryption.org/')) {
    const { armor } = await import('../pipeline/encodings/framed.js');
    return String(await collect(armor.encode([bytes], true)));
  }
  const isAscii = bytes.every((byte) => byte > 0 && byte < 0x80);
  return isAscii ? String(bytes) : (await import('@zdir/strings')).decodeText(bytes);
}

async function readRecipient(key: string): Promise<string> {
  const looksLikeKey = /^(age1\w+$|(ssh|ecdsa|sk)-\S+ AAAA|-----BEGIN (RSA )?PUBLIC)/.test(key);
  if (looksLikeKey && !(key.length < LONGEST_NAME && (await fileExists(key)))) return key;
  const text = await readKeyFile(key);
  if (!/^\s*[^#\s]/m.test(text)) throw new UsageError(`Cannot use the recipients of "${key}": it holds no key`);
  return text;
}

function checkKeyFlags({ options }: CryptContext, direction: Direction): void {
  const unused = direction === 'encrypt' ? 'identity' : 'recipient';
  if (options[unused].length > 0)
    throw new UsageError(`Cannot ${direction} with --${unused}: encrypt takes --recipient, and decrypt --identity`);
  if (options['password-file'] !== undefined && options.recipient.length > 0 && !options.cipher?.includes('+')) {
    throw new UsageError(
      'Cannot encrypt to both a password and a recipient with one cipher: choose one, or chain two as in --cipher aes+age',
    );
  }
}

/** The keys, and all the ways to read the password file, of which the keys have the first. */
export async function readKeys(
  context: CryptContext,
  direction: Direction,
  stdinIsData: boolean,
): Promise<{ keys: Keys; passwords: string[] }> {
  const { options, env } = context;
  checkKeyFlags(context, direction);
  const file = options['password-file'];
  const passwords = file === undefined ? [] : await (await import('./password-file.js')).readPasswordFile(file);
  const keys = {
    password: passwords[0] ?? env.ZIPHER_PASSWORD ?? (() => askPassword(asker(context, stdinIsData), direction)),
    recipients: await Promise.all(options.recipient.map(readRecipient)),
    identities: await Promise.all(options.identity.map(readKeyFile)),
    workFactor: options['work-factor'],
    iterations: options.iterations,
    derivation: options.derivation,
  };
  return { keys, passwords };
}
