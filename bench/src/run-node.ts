import { spawnSync } from 'node:child_process';

const REPORT =
  "import { writeSync } from 'node:fs'; process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));";

/** Runs a Node program in a process of its own, and gives its output and peak resident memory. */
export function runNode(args: string[]): { stdout: string; megabytes: number } {
  // Through a shell that forks: on Linux a direct child starts its count from this process's own memory.
  const command = [process.execPath, '--import', `data:text/javascript,${encodeURIComponent(REPORT)}`, ...args];
  const { status, output } = spawnSync('sh', ['-c', '"$@"; exit $?', 'sh', ...command], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${output[2]}`);
  return { stdout: output[1] ?? '', megabytes: (Number(output[3]) * 1024) / 1e6 };
}
