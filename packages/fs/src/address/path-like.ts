import { fileURLToPath } from 'node:url';
import { ZError } from '@zdir/core';
import { hostStyle, type PathStyle } from './path-parts.js';

/** A path, a `file:` URL, or an address in this machine's style. */
export type PathLike = string | URL | { readonly style: PathStyle; toString(): string };

export function toPath(path: PathLike): string {
  const refuse = (reason: string): ZError =>
    new ZError('INVALID_ARGUMENT', `Cannot use the path ${ZError.quote(String(path))}: ${reason}`);
  if (typeof path === 'string') {
    if (path === '' || path.includes('\0')) throw refuse('it is empty or holds a NUL');
    return path;
  }
  if (path instanceof URL) {
    if (path.protocol !== 'file:') throw refuse('it is no file: URL');
    return fileURLToPath(path);
  }
  if (path?.style !== hostStyle()) throw refuse(`it is no path or address in this machine's style, ${hostStyle()}`);
  return path.toString();
}
