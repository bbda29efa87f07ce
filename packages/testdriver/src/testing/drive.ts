import { EventEmitter } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import type { Host } from '../terminal/host.js';

interface Driver {
  run(argv: string[], host: Partial<Host>): Promise<number>;
}

/** Runs a driver on a command line, with `input` as its stdin, and gives what it wrote. */
export async function drive(
  driver: Driver,
  line: string,
  { input = '', ...host }: Partial<Host> & { input?: string } = {},
): Promise<{ code: number | undefined; out: string; err: string }> {
  const result = { code: undefined as number | undefined, out: '', err: '' };
  await driver.run(line.split(' ').filter(Boolean), {
    stdin: Readable.from([input]),
    stdout: new PassThrough().on('data', (chunk) => (result.out += chunk)),
    stderr: new PassThrough().on('data', (chunk) => (result.err += chunk)),
    env: {},
    signals: new EventEmitter(),
    exit: (code) => (result.code = code),
    ...host,
  });
  return result;
}
