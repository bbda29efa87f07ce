import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../packages.js';

export const tool = (name: string): string => join(root, 'node_modules', '.bin', name);

/** The older of the workspace's two compilers, which is the one that most users have. */
export const TYPESCRIPT_5: readonly string[] = [
  process.execPath,
  join(root, 'node_modules', 'typescript', 'bin', 'tsc'),
];

/** As in a user's shell: nothing of the workspace, or of the npm script that started these tests, is inherited. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH|INIT_CWD)/.test(name),
  ),
);

/** Runs a command and gives its stdout. If it fails, the error holds all that it printed. */
export function sh(cwd: string, [command = '', ...args]: string[], more: Record<string, string> = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, env: { ...env, ...more }, maxBuffer: 2 ** 28 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
    child.stdin?.end();
  });
}

/** A user's project. Tarballs stand in for the registry's zdir packages, and are installed only if something needs them. */
export async function installProject(
  folder: string,
  wanted: Record<string, string>,
  tarballs: Record<string, string>,
): Promise<void> {
  const dependencies = Object.fromEntries(
    Object.entries(wanted).map(([name, range]) => [name, tarballs[name] ?? range]),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', dependencies, overrides: tarballs }),
  );
  await sh(folder, ['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline']);
}
