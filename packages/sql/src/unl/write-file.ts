import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { ZError } from '@zdir/core';

/** Writes a file whole or not at all. An existing file's links and permissions stay. */
export async function writeWhole(path: string, chunks: AsyncIterable<Uint8Array>, overwrite: boolean): Promise<void> {
  async function inspect() {
    const found = await stat(path).catch(() => undefined);
    if (!found?.isFile() || overwrite) return found;
    throw new ZError('ALREADY_EXISTS', `Cannot write ${JSON.stringify(path)}: it exists; pass overwrite to replace it`);
  }
  const existing = await inspect();
  // A pipe or a device cannot be replaced, and is written as it is.
  const isSpecial = existing && !existing.isFile();
  const target = existing && !isSpecial ? await realpath(path) : path;
  const temporary = join(dirname(target), `.zdir-${randomBytes(6).toString('hex')}.tmp`);
  const file = await (isSpecial ? open(path, 'w') : open(temporary, 'wx', existing?.mode));
  try {
    for await (const chunk of chunks) await file.writeFile(chunk);
    if (isSpecial) return;
    await file.sync();
    await file.close();
    await inspect();
    await rename(temporary, target);
  } finally {
    await file.close();
    if (!isSpecial) await rm(temporary, { force: true });
  }
}
