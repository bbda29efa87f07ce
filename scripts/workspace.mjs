// Sets the workspace up on a machine that has only Node and npm. Plain JavaScript: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const toolSettings = {
  PATH: [join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
};

/**
 * Runs a tool of the workspace, and ends this process if it fails.
 * @param {string} tool
 * @param {string[]} args
 * @param {{ quiet?: boolean }} options `quiet` shows the tool's output only on failure, and on stderr.
 */
export function run(tool, args, { quiet = false } = {}) {
  const result = spawnSync(tool, args, {
    cwd: root,
    env: { ...process.env, ...toolSettings },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: 2 ** 28,
    shell: process.platform === 'win32', // npm's tools are .cmd files there
  });
  if (result.status === 0) return;
  if (quiet) process.stderr.write(`${result.stdout ?? ''}${result.stderr ?? ''}`);
  console.error(`Failed: ${tool} ${args.join(' ')}${result.error ? ` (${result.error.message})` : ''}`);
  process.exit(result.status ?? 1);
}

/** Installs the locked dependencies, unless exactly those are there already. */
export function install() {
  const installed = join(root, 'node_modules', '.pnpm', 'lock.yaml');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, 'pnpm-lock.yaml')))) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--prod=false', '--config.confirmModulesPurge=false'];
  console.error('Installing and building. The first time takes a minute or two.');
  run('npx', ['--yes', packageManager, 'install', ...flags], { quiet: true });
}

/**
 * Runs turbo tasks for the named packages and the layers under them; with no names, for all.
 * @param {string[]} tasks
 * @param {string[]} packages
 */
export function turbo(tasks, packages = []) {
  const filters = packages.map((name) => `--filter=@zdir/${name}...`);
  run('turbo', ['run', ...tasks, ...filters, '--concurrency=100%', '--output-logs=errors-only'], { quiet: true });
}
