import { ZError } from '@zdir/core';

/** `@zdir/sql` is an optional peer, so nothing imports it until a store is used. */
export async function loadSql(): Promise<typeof import('@zdir/sql')> {
  try {
    return await import('@zdir/sql');
  } catch (cause) {
    const { code, message } = cause as { code?: string; message?: string };
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message?.includes("'@zdir/sql'")) throw cause;
    const reason = '@zdir/sql is not installed; run: npm install @zdir/sql';
    throw new ZError('MISSING_DEPENDENCY', `Cannot store people: ${reason}`, { cause });
  }
}
