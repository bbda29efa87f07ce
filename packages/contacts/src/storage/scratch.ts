import { createTemporaryDirectory } from '@zdir/fs';
import { type Database, openDatabase } from '@zdir/sql';

export interface Scratch {
  readonly db: Database;
  remove(): Promise<void>;
}

/** A database for the time of one call, in a folder that only this user can read. */
export async function openScratch(): Promise<Scratch> {
  const folder = await createTemporaryDirectory();
  try {
    const db = await openDatabase(`${folder.path}/contacts.db`);
    // It needs no journal, and a file with no name can have none on the disk. Some drivers allow only the first of these.
    await db.query('PRAGMA journal_mode = MEMORY');
    await db.query('PRAGMA journal_mode = OFF');
    await db.query('PRAGMA synchronous = OFF');
    // Where an open file can lose its name, not even a kill leaves a copy behind.
    if (process.platform !== 'win32') await folder.remove();
    return { db, remove: () => db.close().finally(() => folder.remove()) };
  } catch (error) {
    await folder.remove();
    throw error;
  }
}
