import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../packages.js';

const DRIVERS = '/etc/odbcinst.ini';

/** Says what stands in the way of using an ODBC driver, if anything does. */
export function odbcObstacle(driver: string): string | undefined {
  if (!existsSync(DRIVERS) || !readFileSync(DRIVERS, 'utf8').includes(`[${driver}]`)) {
    return `the ODBC driver "${driver}" is not installed`;
  }
  const { status } = spawnSync(process.execPath, ['-e', 'require("odbc")'], { cwd: join(root, 'packages', 'sql') });
  return status === 0 ? undefined : 'the odbc package is not compiled (node scripts/servers/build-odbc.mjs does that)';
}
