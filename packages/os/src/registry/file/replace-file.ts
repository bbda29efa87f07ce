import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Replaces a file in one step, through a symbolic link and keeping its mode. `@zdir/fs` does more, but is a higher layer. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const old = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.zdir-${crypto.randomUUID().slice(-12)}.tmp`);
  const handle = await open(draft, 'wx', old ? 0o600 : 0o666);
  try {
    await handle.writeFile(bytes);
    if (old) await handle.chmod(old.mode & 0o777);
    await handle.sync();
    await rename(draft, target);
  } finally {
    await handle.close();
    await rm(draft, { force: true });
  }
}
