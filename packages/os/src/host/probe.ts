import { createRequire } from 'node:module';

/** The answer of one of systeminformation's functions, or why there is none. */
export type Answer = { readonly value: unknown } | { readonly reason: string };

const PROGRAM = `const [library, ...names] = process.argv.slice(1);
const say = (name, answer) => new Promise((sent) => process.send([name, answer], sent));
const ask = async (name) => require(library)[name]();
Promise.all(names.map((name) => ask(name).then((value) => say(name, { value }), (error) => say(name, { reason: error.message }))))
  .then(() => process.exit());`;

/**
 * Calls functions of systeminformation in a process of their own. It runs system tools, which can hang on a failing
 * device and which it cannot cancel; this way the time limit ends them all, and the answers so far are kept.
 */
async function askChild(
  names: readonly string[],
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<Map<string, Answer>> {
  const { spawn } = await import('node:child_process');
  const library = createRequire(import.meta.url).resolve('systeminformation');
  const isGroup = process.platform !== 'win32';
  const child = spawn(process.execPath, ['-e', PROGRAM, library, ...names], {
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    env: { ...process.env, NODE_OPTIONS: '', ELECTRON_RUN_AS_NODE: '1' },
    detached: isGroup,
    windowsHide: true,
  });
  const answers = new Map<string, Answer>();
  child.on('message', ([name, answer]: [string, Answer]) => answers.set(name, answer));
  let timer: NodeJS.Timeout | undefined;
  let onAbort = (): void => {};
  const reason = await new Promise<string>((resolve) => {
    child.on('error', (error) => resolve(`the probe failed: ${error.message}`));
    child.on('close', () => resolve('the probe ended with no answer'));
    timer = setTimeout(resolve, timeout, `the system gave no answer within ${timeout} ms`);
    onAbort = () => resolve('');
    signal?.addEventListener('abort', onAbort);
    if (signal?.aborted) onAbort();
  });
  clearTimeout(timer);
  signal?.removeEventListener('abort', onAbort);
  if (child.pid && child.exitCode === null && child.signalCode === null) {
    try {
      process.kill(isGroup ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }
  signal?.throwIfAborted();
  return new Map(names.map((name) => [name, answers.get(name) ?? { reason }]));
}

/** As `askChild`, but where no process may be started, that is every answer's reason. */
export function probe(
  names: readonly string[],
  timeout: number,
  signal: AbortSignal | undefined,
): Promise<Map<string, Answer>> {
  return askChild(names, timeout, signal).catch((error: Error) => {
    signal?.throwIfAborted();
    return new Map(names.map((name) => [name, { reason: `the probe could not start: ${error.message}` }]));
  });
}
