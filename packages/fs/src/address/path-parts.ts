import { ZError } from '@zdir/core';

export type PathStyle = 'posix' | 'windows';

export interface AddressOptions {
  /** The default is this machine's. */
  readonly style?: PathStyle;
}

export interface PathParts {
  readonly style: PathStyle;
  readonly device: string | undefined;
  readonly isAbsolute: boolean;
  readonly folders: readonly string[];
}

/** The longest path that Windows takes, which is far past what other systems do. */
const MAX_LENGTH = 32_767;
const DEVICE = /^(?:\\\\[?.]\\UNC\\[^\\]+\\[^\\]+|\\\\[^\\]+\\[^\\]+|[a-z]:)/i;

export const hostStyle = (): PathStyle => (process.platform === 'win32' ? 'windows' : 'posix');
export const separatorOf = (style: PathStyle): string => (style === 'windows' ? '\\' : '/');

function nameFault(name: string, style: PathStyle): string | undefined {
  const isForbidden = (character: string): boolean =>
    style === 'windows' ? character < ' ' || '<>:"|?*\\/'.includes(character) : character === '\0' || character === '/';
  const bad = [...name].find(isForbidden);
  return bad && `a ${style === 'windows' ? 'Windows ' : ''}name cannot hold ${JSON.stringify(bad)}`;
}

/** Windows takes these for devices in every folder, also with an extension. */
const DEVICE_NAME = /^(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[1-9¹²³]) *(\.|$)/i;

/** As `checkName`, for a name that is being added: it also refuses those that Windows would take for something else. */
export function checkNewName(name: string, style: PathStyle): string {
  checkName(name, style);
  if (style !== 'windows' || !(DEVICE_NAME.test(name) || /[. ]$/.test(name))) return name;
  const fault = DEVICE_NAME.test(name) ? 'Windows keeps it for a device' : 'Windows drops a final dot or space';
  throw new ZError('INVALID_ARGUMENT', `Cannot use the name ${ZError.quote(name)}: ${fault}`);
}

/** Throws unless this is the name of one file or folder. */
export function checkName(name: string, style: PathStyle): string {
  const fault = typeof name !== 'string' || /^\.{0,2}$/.test(name) ? 'it is no name' : nameFault(name, style);
  if (fault) throw new ZError('INVALID_ARGUMENT', `Cannot use the name ${ZError.quote(String(name))}: ${fault}`);
  return name;
}

/** Doubled separators and `.` are dropped. `..` stays, since after a symbolic link it does not undo the name before it. */
export function splitPath(text: string, { style = hostStyle() }: AddressOptions): PathParts {
  const refuse = (reason: string): ZError =>
    new ZError('INVALID_FORMAT', `Cannot parse path ${ZError.quote(String(text))}: ${reason}`);
  if (typeof text !== 'string' || text === '') throw refuse('it is empty, or not text');
  if (text.length > MAX_LENGTH) throw refuse(`it is longer than ${MAX_LENGTH} characters`);
  if (style !== 'posix' && style !== 'windows') throw refuse('the style must be posix or windows');
  const path = style === 'windows' ? text.replaceAll('/', '\\') : text;
  const device = style === 'windows' ? DEVICE.exec(path)?.[0] : undefined;
  if (style === 'windows' && !device && /^\\\\[^\\]/.test(path))
    throw refuse('a network path needs a server and a share');
  const rest = path.slice(device?.length ?? 0);
  const folders = rest.split(separatorOf(style)).filter((name) => name !== '' && name !== '.');
  for (const name of folders) {
    const fault = nameFault(name, style);
    if (fault) throw refuse(fault);
  }
  const isDrive = device?.length === 2;
  const isAbsolute = rest.startsWith(separatorOf(style)) || (device !== undefined && !isDrive);
  return { style, device: isDrive ? device.toUpperCase() : device, isAbsolute, folders };
}

export function joinPath({ style, device = '', isAbsolute, folders }: PathParts): string {
  const separator = separatorOf(style);
  return device + (isAbsolute ? separator : '') + folders.join(separator) || '.';
}

/** Windows ignores case. */
export const sameName = (a: string, b: string, style: PathStyle): boolean =>
  a === b || (style === 'windows' && a.toLowerCase() === b.toLowerCase());
