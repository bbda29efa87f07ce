import { ZError } from '@zdir/core';

/** The root's full name, then the keys below it. */
export type KeyPath = readonly string[];

const ROOTS = {
  HKCR: 'HKEY_CLASSES_ROOT',
  HKCU: 'HKEY_CURRENT_USER',
  HKLM: 'HKEY_LOCAL_MACHINE',
  HKU: 'HKEY_USERS',
  HKCC: 'HKEY_CURRENT_CONFIG',
};

/** Windows' own limits. */
const MAX_KEY_NAME = 255;
const MAX_DEPTH = 512;
const MAX_VALUE_NAME = 16_383;

/** The registry ignores case letter by letter, so `ß` stays apart from `SS`. */
export const foldName = (name: string): string =>
  name.replace(/[a-z]+|[^\0-~]/g, (letters) =>
    letters.toUpperCase().length === letters.length ? letters.toUpperCase() : letters,
  );

export const windowsPath = (path: KeyPath): string => path.join('\\');

/** A path with a backslash is split only at those, so that a key such as `text/html` can be named. */
export function parseKeyPath(text: string): KeyPath {
  const refuse = (reason: string): ZError =>
    new ZError('INVALID_FORMAT', `Cannot parse the registry path ${ZError.quote(String(text))}: ${reason}`);
  const [first = '', ...keys] = String(text)
    .split(String(text).includes('\\') ? '\\' : '/')
    .filter(Boolean);
  const root = Object.entries(ROOTS).find((names) => names.includes(first.toUpperCase()))?.[1];
  if (!root)
    throw refuse(
      `it must start with ${Object.keys(ROOTS).join(', ')} or such a root's full name, and keep to one kind of slash`,
    );
  if (keys.length > MAX_DEPTH) throw refuse(`it is more than ${MAX_DEPTH} keys deep`);
  if (keys.some((key) => key.length > MAX_KEY_NAME || /[\0\r\n]/.test(key))) {
    throw refuse(`a key's name is one line of at most ${MAX_KEY_NAME} characters`);
  }
  return [root, ...keys];
}

export function checkValueName(name: string): string {
  if (typeof name === 'string' && name.length <= MAX_VALUE_NAME && !/[\0\r\n]/.test(name)) return name;
  const reason = `it must be one line of at most ${MAX_VALUE_NAME} characters`;
  throw new ZError('INVALID_ARGUMENT', `Cannot use the value name ${ZError.quote(String(name))}: ${reason}`);
}
