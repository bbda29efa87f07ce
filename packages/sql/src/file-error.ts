import { type ErrorCode, ZError } from '@zdir/core';

const REASONS: Record<string, [ErrorCode, string]> = {
  ENOENT: ['NOT_FOUND', 'there is no such file or folder'],
  EEXIST: ['ALREADY_EXISTS', 'it exists; pass overwrite to replace it'],
  EACCES: ['PERMISSION_DENIED', 'permission is denied'],
  EPERM: ['PERMISSION_DENIED', 'permission is denied'],
  EISDIR: ['IS_DIRECTORY', 'it is a folder'],
  ENOTDIR: ['NOT_DIRECTORY', 'a part of its path is not a folder'],
  ENOSPC: ['NO_SPACE', 'the disk is full'],
};

/** The system's error as a `ZError`. Any other error is given back as it is. */
export function fileError(action: string, cause: unknown): unknown {
  const { code = '', syscall, message } = (cause ?? {}) as NodeJS.ErrnoException;
  if (!syscall) return cause;
  const [ours, reason] = REASONS[code] ?? ['IO_FAILED', message];
  return new ZError(ours, `Cannot ${action}: ${reason}`, { cause });
}
