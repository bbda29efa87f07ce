import { type ErrorCode, ZError } from '@zdir/core';

const CAUSES: Readonly<Record<string, readonly [ErrorCode, string]>> = {
  ENOENT: ['NOT_FOUND', 'there is no such file or folder'],
  EEXIST: ['ALREADY_EXISTS', 'it already exists'],
  ENOTEMPTY: ['NOT_EMPTY', 'the folder is not empty'],
  EISDIR: ['IS_DIRECTORY', 'it is a folder'],
  ENOTDIR: ['NOT_DIRECTORY', 'a file stands where a folder is needed'],
  EACCES: ['PERMISSION_DENIED', 'permission is denied'],
  EPERM: ['PERMISSION_DENIED', 'the system does not permit it'],
  EROFS: ['PERMISSION_DENIED', 'the file system is read-only'],
  EBUSY: ['BUSY', 'it is in use'],
  EXDEV: ['CROSS_DEVICE', 'the two are on different devices'],
  ENAMETOOLONG: ['NAME_TOO_LONG', 'the name is too long'],
  ELOOP: ['LINK_LOOP', 'its symbolic links form a loop'],
  ENOSPC: ['NO_SPACE', 'the disk is full'],
  EDQUOT: ['NO_SPACE', 'the disk quota is used up'],
  EFBIG: ['NO_SPACE', 'the file would be larger than the system allows'],
  ESPIPE: ['UNSUPPORTED', 'it is no regular file'],
  ERR_FS_FILE_TOO_LARGE: ['LIMIT_EXCEEDED', 'it is too large to hold in memory; read it in chunks'],
};

export const errnoOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** A refusal of our own, worded and coded by `explain` as the system's are. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    reason: string,
  ) {
    super(reason);
  }
}

export const refusal = (errno: string): Refusal => new Refusal(...(CAUSES[errno] as [ErrorCode, string]));

/** For an operation that has the option `overwrite`. */
export const inTheWay = (): Refusal => new Refusal('ALREADY_EXISTS', 'it already exists, and overwrite is not set');

/** Words a failure of the system as a `ZError`. Any other error, such as an abort or a caller's own, stays as it is. */
export function explain(action: string, error: unknown): unknown {
  if (error instanceof Refusal) return new ZError(error.code, `Cannot ${action}: ${error.message}`);
  const { syscall, message } = Object(error) as NodeJS.ErrnoException;
  const [code, reason] = CAUSES[errnoOf(error) ?? ''] ?? (syscall ? (['IO_FAILED', message] as const) : []);
  return code ? new ZError(code, `Cannot ${action}: ${reason}`, { cause: error }) : error;
}

export async function attempt<T>(action: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw explain(action, error);
  }
}

/** For `catch`: turns the listed errors into undefined. */
export const tolerate =
  (...errnos: string[]) =>
  (error: unknown): undefined => {
    if (!errnos.includes(errnoOf(error) ?? '')) throw error;
  };

export const ifMissing: (error: unknown) => undefined = /* @__PURE__ */ tolerate('ENOENT');
