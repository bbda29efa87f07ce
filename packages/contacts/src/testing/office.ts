import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const hasOffice = (): boolean => spawnSync('sh', ['-c', 'command -v soffice']).status === 0;

/** Has LibreOffice open a file, and save it with each of some filters, such as `ods`. */
export function convert(name: string, bytes: Uint8Array, filters: readonly string[]): Buffer[] {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-office-'));
  try {
    writeFileSync(join(folder, name), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    return filters.map((filter) => {
      spawnSync('soffice', [profile, '--headless', '--convert-to', filter, '--outdir', 'out', name], { cwd: folder });
      return readFileSync(join(folder, 'out', name.replace(/\w+$/, filter.split(':')[0] as string)));
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
