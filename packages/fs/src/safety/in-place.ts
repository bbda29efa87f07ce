import { type FileHandle, open } from 'node:fs/promises';

const CHUNK_BYTES = 1024 * 1024;

async function copyRange(from: FileHandle, to: FileHandle, [start, end]: readonly [number, number]): Promise<void> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  for (let at = start; at < end; ) {
    const { bytesRead } = await from.read(buffer, 0, Math.min(CHUNK_BYTES, end - at), at);
    if (bytesRead === 0) return;
    at += (await to.write(buffer, 0, bytesRead, at)).bytesWritten;
  }
}

/**
 * Copies a whole draft over a file that no rename can replace, such as one that is mounted into a container. What lies
 * past the old end is written first, so that a full disk shows before any old byte is gone.
 */
export async function overwriteInPlace(draft: FileHandle, path: string, mode: number | undefined): Promise<void> {
  const { size } = await draft.stat();
  const file = await open(path, 'r+');
  try {
    if (mode !== undefined) await file.chmod(mode);
    const old = await file.stat();
    await copyRange(draft, file, [old.size, size]).catch(async (error: unknown) => {
      await file.truncate(old.size);
      throw error;
    });
    await copyRange(draft, file, [0, Math.min(old.size, size)]);
    await file.truncate(size);
    await file.sync();
  } finally {
    await file.close();
  }
}
