// tsx scripts/with-servers.ts COMMAND ARGS...: runs a command with throwaway database servers, named by the
// variables ZDIR_TEST_*_URL. Their accounts may CREATE DATABASE, so each test can have a database of its own.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { startServers, VARIABLES } from './servers/start-servers.js';

const [command, ...args] = process.argv.slice(2);
if (!command) {
  console.error('Usage: tsx scripts/with-servers.ts COMMAND [ARGS...]');
  process.exit(2);
}

let child: ChildProcess | undefined;
let interruption: NodeJS.Signals | undefined;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    interruption = signal;
    child?.kill(signal);
  });
}

const servers = await startServers();
try {
  if (!interruption) {
    for (const variable of VARIABLES) delete process.env[variable];
    const env = { ...process.env, ...servers.env };
    child = spawn(command, args, { env, stdio: 'inherit', shell: process.platform === 'win32' });
  }
  const [code, signal] = child ? await once(child, 'exit') : [null, interruption];
  process.exitCode = code ?? 128 + constants.signals[signal as NodeJS.Signals];
} catch (error) {
  console.error(`Cannot run ${command}: ${(error as Error).message}`);
  process.exitCode = 127;
} finally {
  await servers.stop();
}
