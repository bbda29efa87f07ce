import { constants } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { place, syncDirectory, temporaryBeside } from '../safety/place.js';
import { removeOnExit } from '../safety/remove-on-exit.js';
import { errnoOf, Refusal } from '../system-error.js';
import type { CopyOptions } from './copy-file.js';
import { canBeCopied, copyTree, type Entry, progressOver, walk } from './tree.js';

/** Lists a tree, and refuses at once what could not be copied or removed. */
async function survey(from: string, to: string): Promise<Entry[]> {
  const device = (await fs.stat(dirname(from), { bigint: true })).dev;
  async function admits(entry: Entry): Promise<boolean> {
    if (!canBeCopied(entry)) {
      throw new Refusal(
        'CROSS_DEVICE',
        `"${entry.from}" is a pipe, socket or device, which cannot go to another device`,
      );
    }
    if (!entry.stats.isDirectory()) return true;
    if (entry.stats.dev !== device) throw new Refusal('BUSY', `a file system is mounted on "${entry.from}"`);
    await fs.access(entry.from, constants.W_OK);
    return true;
  }
  const entries: Entry[] = [];
  for await (const entry of walk(Buffer.from(from), Buffer.from(to), admits)) entries.push(entry);
  return entries;
}

async function hasChanged({ from, stats }: Entry): Promise<boolean> {
  const now = await fs.lstat(from, { bigint: true });
  return now.ino !== stats.ino || now.size !== stats.size || now.mtimeNs !== stats.mtimeNs;
}

/** Copies beside the destination, syncs, renames into place, and only then removes exactly what was copied. */
export async function moveAcross(from: string, to: string, options: CopyOptions): Promise<void> {
  await fs.access(dirname(from), constants.W_OK);
  const temporary = temporaryBeside(to);
  const entries = await survey(from, temporary);
  const keep = removeOnExit(temporary);
  try {
    await copyTree(entries, progressOver(entries, options));
    for (const entry of entries) {
      if (await hasChanged(entry)) throw new Refusal('BUSY', `"${entry.from}" changed while it was being copied`);
    }
    await place(temporary, to, options.overwrite ?? false);
  } finally {
    await fs.rm(temporary, { recursive: true, force: true }).finally(keep);
  }
  await syncDirectory(dirname(to));
  for (const { from: path, stats } of entries.toReversed()) {
    await (stats.isDirectory() ? fs.rmdir(path) : fs.unlink(path)).catch((error: unknown) => {
      throw new Refusal('IO_FAILED', `the copy is whole, but "${path}" could not be removed (${errnoOf(error)})`);
    });
  }
}
