import { execFile, execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export interface Server {
  readonly port: number;
  /** Of the account `zdir`, which may do anything. */
  readonly password: string;
  /** Its socket is here. */
  readonly folder: string;
  stop(): Promise<void>;
}

/** How to run one database product in a folder of its own. The file `secret` there holds what `secret` gives. */
export interface Recipe {
  secret(password: string): string;
  /** More files for the folder, by name. Only the server's account may read them. */
  files?(folder: string, port: number): Record<string, string>;
  initialize?(folder: string): [string, ...string[]];
  serve(folder: string, port: number): string[];
  /** What the server logs once it listens. */
  readonly ready: RegExp;
  /** The signal that stops it at once. */
  readonly signal: string;
}

// The shell stops the server and removes its folder when its input closes, which happens even if this process is killed.
const GUARD = `
  folder=$1 signal=$2; shift 2; exec 3<&0
  "$@" >>"$folder/log" 2>&1 & server=$!
  (read -r _ <&3; kill -s "$signal" $server) & watcher=$!
  trap '' PIPE; wait $server
  kill $watcher 2>/dev/null; tail -n 20 "$folder/log" >&2; rm -rf "$folder"`;

/** Database servers refuse to run as root. */
function account(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function readLog(folder: string): string {
  try {
    return readFileSync(join(folder, 'log'), 'utf8');
  } catch {
    return '';
  }
}

async function startOnce(recipe: Recipe): Promise<Server> {
  const user = account();
  const port = await freePort();
  // Root's own temporary folder may be closed to other accounts.
  const folder = mkdtempSync(join(user ? '/tmp' : tmpdir(), 'zdir-server-'));
  const password = randomBytes(12).toString('hex');
  const options = { ...user, cwd: folder, env: { PATH: '/usr/sbin:/usr/bin:/sbin:/bin', TMPDIR: folder } };
  try {
    const files = { secret: recipe.secret(password), ...recipe.files?.(folder, port) };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, { mode: 0o600 });
    if (user) for (const name of ['.', ...Object.keys(files)]) chownSync(join(folder, name), user.uid, user.gid);
    const [program, ...args] = recipe.initialize?.(folder) ?? [];
    if (program) await promisify(execFile)(program, args, options);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    throw error;
  }

  const args = ['-c', GUARD, 'sh', folder, recipe.signal, ...recipe.serve(folder, port)];
  const guard = spawn('sh', args, { ...options, detached: true, stdio: ['pipe', 'ignore', 'pipe'] });
  let lastWords = '';
  guard.stderr.on('data', (chunk) => {
    lastWords += chunk;
  });
  const closed = once(guard, 'close');
  const stop = async (): Promise<void> => {
    guard.stdin.destroy();
    await closed;
  };
  for (const deadline = Date.now() + 120_000; guard.exitCode === null && Date.now() < deadline; await sleep(25)) {
    if (recipe.ready.test(readLog(folder))) return { port, password, folder, stop };
  }
  await stop();
  throw new Error(`The server did not start:\n${lastWords}`);
}

/** Starts a throwaway server on a free loopback port. */
export async function startServer(recipe: Recipe): Promise<Server> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startOnce(recipe);
    } catch (error) {
      // Another program may take the port between the probe and the start.
      if (attempt === 3 || !/already in use/i.test(String(error))) throw error;
    }
  }
}
