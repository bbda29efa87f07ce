import { ZError } from '@zdir/core';

const isPem = (text: string): boolean => text.includes('-----BEGIN ');

/** Whether a key file is itself an age file, in armor. */
export const isLockedAgeKey = (text: string): boolean => text.includes('-----BEGIN AGE ENCRYPTED FILE-----');

/** The RSA keys and private SSH keys among some key texts. */
export const pemKeys = (texts: readonly string[] = []): string[] =>
  texts.filter((text) => isPem(text) && !isLockedAgeKey(text));

/** The age keys and public SSH keys among some key texts, each of which may be a file with comments. */
export function ageKeys(texts: readonly string[] = []): string[] {
  const lines = texts.filter((text) => !isPem(text)).flatMap((text) => text.split(/[\r\n]+/));
  return lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#'));
}

/** The library's own error is no cause here, since it may quote the key. */
export const badKey = (what: string, wanted: string): ZError =>
  new ZError('INVALID_ARGUMENT', `Cannot use the ${what}: it must be ${wanted}`);
