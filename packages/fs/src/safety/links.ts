import { readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { tolerate } from '../system-error.js';

/** The one true address of a folder entry, which itself is not followed and need not exist. */
export async function locate(path: string): Promise<string> {
  return join(await realpath(dirname(path)), basename(path));
}

/** The symbolic links that a path leads through, and where they end: at something, at nothing, or, in a loop, nowhere. */
export async function followLinks(path: string): Promise<{ links: string[]; end: string | undefined }> {
  const links: string[] = [];
  for (let at = await locate(path); !links.includes(at); ) {
    const target = await readlink(at).catch(tolerate('EINVAL', 'ENOENT', 'UNKNOWN'));
    if (target === undefined) return { links, end: at };
    links.push(at);
    // Not join(), which would cancel a `..` against a name that may be a link.
    const next = isAbsolute(target) ? target : dirname(at) + sep + target;
    at = (await locate(next).catch(tolerate('ENOENT'))) ?? next;
  }
  return { links, end: undefined };
}
