import { ZError } from '@zdir/core';
import { cannotDecrypt, decryptionFailed, type Keys } from '../cipher.js';
import { ageKeys, badKey, isLockedAgeKey, pemKeys } from '../key-texts.js';
import { decodeBech32 } from './bech32.js';
import { checkMac, parseStanzas, type Stanza, type Unwrap } from './header.js';
import { unwrapWithPassword } from './passphrase.js';
import { AGE_AGREEMENT, unwrapperFor, X25519_BYTES } from './x25519.js';

/** Decrypts the armored text of a key file that is itself an age file. */
export type Unlock = (text: string) => Promise<string>;

/** Looks for the file key with one kind of identity. */
type Search = (stanzas: readonly Stanza[], header: Buffer) => Promise<Uint8Array | undefined>;

/** The stanzas of the keys that age-encryption can open for us. */
const POST_QUANTUM = 'mlkem768x25519';

const isSsh = ({ args }: Stanza): boolean => args[0] === 'ssh-ed25519' || args[0] === 'ssh-rsa';

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

async function tryAll(unwraps: readonly Unwrap[], stanzas: readonly Stanza[]): Promise<Uint8Array | undefined> {
  for (const unwrap of unwraps) {
    for (const stanza of stanzas) {
      const fileKey = await unwrap(stanza);
      if (fileKey) return fileKey;
    }
  }
  return undefined;
}

function badIdentity(line: string): ZError {
  const refuse = (reason: string): ZError => new ZError('INVALID_ARGUMENT', `Cannot use the identity: ${reason}`);
  if (line.startsWith('AGE-PLUGIN-')) return refuse("it belongs to one of age's plugins, which are not supported");
  if (line.startsWith('age-encryption.org/')) return refuse('it is a binary age file; give it in armor');
  if (/^(age1|ssh-|ecdsa-)/.test(line)) return refuse('it is a public key, and decrypting needs the private one');
  return badKey('identity', 'an age private key, which starts with AGE-SECRET-KEY-1, or an SSH one');
}

async function openWithLibrary(identities: readonly string[], header: Buffer): Promise<Uint8Array | undefined> {
  const decrypter = new (await import('age-encryption')).Decrypter();
  try {
    for (const identity of identities) decrypter.addIdentity(identity);
  } catch {
    throw badIdentity('');
  }
  return decrypter.decryptHeader(header).catch(() => undefined);
}

function byAgeKeys(texts: readonly string[] | undefined): Search {
  const unwraps: Unwrap[] = [];
  const postQuantum: string[] = [];
  for (const line of ageKeys(texts)) {
    const secret = decodeBech32(line, 'AGE-SECRET-KEY-');
    if (secret?.length === X25519_BYTES) unwraps.push(unwrapperFor(secret, AGE_AGREEMENT));
    else if (line.startsWith('AGE-SECRET-KEY-PQ-1')) postQuantum.push(line);
    else throw badIdentity(line);
  }
  return async (stanzas, header) =>
    (await tryAll(unwraps, stanzas)) ?? (postQuantum.length > 0 ? openWithLibrary(postQuantum, header) : undefined);
}

function bySshKeys(keys: Keys): Search {
  const unwraps = once(async () => {
    const { sshIdentity } = await import('./ssh/ssh.js');
    return pemKeys(keys.identities).map((text) => sshIdentity(text, keys));
  });
  return async (stanzas) => (stanzas.some(isSsh) ? tryAll(await unwraps(), stanzas.filter(isSsh)) : undefined);
}

function byLockedKeys(text: string, unlock: Unlock): Search {
  const search = once(async () => byAgeKeys([await unlock(text)]));
  return async (stanzas, header) => (await search())(stanzas, header);
}

/** Says which kind of key the file wants. */
function noKeyFits(stanzas: readonly Stanza[], { identities = [] }: Keys): ZError {
  const types = new Set(stanzas.map(({ args }) => args[0] as string));
  const hasAgeKey = ageKeys(identities).length > 0 || identities.some(isLockedAgeKey);
  const isForAgeKey = types.has('X25519') || types.has(POST_QUANTUM);
  if (isForAgeKey && hasAgeKey) return decryptionFailed();
  if (isForAgeKey)
    return cannotDecrypt('it was encrypted to a public key of age, so it needs an identity with its private key');
  const ssh = stanzas.find(isSsh);
  if (ssh) return cannotDecrypt(`it was encrypted to an SSH key (${ssh.args[0]}), and no identity is that private key`);
  const type = ZError.quote([...types].join(', '));
  return cannotDecrypt(`it was encrypted to a key of the type ${type}, and age's plugins are not supported`);
}

/** Gives the function that finds a header's file key and proves its MAC. Keys that need a passphrase are tried last. */
export function headerOpener(keys: Keys, unlock: Unlock): (header: Buffer) => Promise<Uint8Array> {
  const searches = once(() => [
    byAgeKeys(keys.identities),
    bySshKeys(keys),
    ...(keys.identities ?? []).filter(isLockedAgeKey).map((text) => byLockedKeys(text, unlock)),
  ]);
  async function findFileKey(header: Buffer): Promise<Uint8Array> {
    const stanzas = parseStanzas(header);
    if (stanzas.some(({ args }) => args[0] === 'scrypt')) return unwrapWithPassword(stanzas, keys);
    for (const search of searches()) {
      const fileKey = await search(stanzas, header);
      if (fileKey) return fileKey;
    }
    throw noKeyFits(stanzas, keys);
  }
  return async (header) => {
    const fileKey = await findFileKey(header);
    checkMac(header, fileKey);
    return fileKey;
  };
}
