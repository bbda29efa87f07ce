import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { runZdir } from '../run-zdir.js';

export interface Result {
  readonly code: number;
  readonly out: string;
  readonly err: string;
}

/** Moves the test into a new folder that holds these files. */
export function inFolder(files: Record<string, string | Buffer> = {}): void {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'zdir-cli-'))];
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true, force: true });
  });
  for (const [name, data] of Object.entries(files)) writeFileSync(name, data);
}

/** Runs a command line. Given as one string, it is split at spaces. */
export async function zdir(line: string | string[], input: string | Buffer = ''): Promise<Result> {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()];
  const printed = Promise.all([buffer(stdout), buffer(stderr)]);
  const stdin = Readable.from([Buffer.from(input)]);
  const host = { stdin, stdout, stderr, env: {}, signals: new EventEmitter(), exit() {} };
  const code = await runZdir(typeof line === 'string' ? line.split(' ') : line, host);
  stdout.end();
  stderr.end();
  const [out, err] = await printed;
  return { code, out: String(out), err: String(err) };
}

/** The lines of JSON that a command prints under --json. It must succeed. */
export async function json(line: string, input?: string | Buffer): Promise<unknown[]> {
  const { code, out, err } = await zdir(`${line} --json`, input);
  expect(code, err).toBe(0);
  return out.split('\n').flatMap((text) => (text ? [JSON.parse(text)] : []));
}

/** A user's mistake prints no result and no stack trace. */
export async function expectRefusal(line: string, code: number, message: RegExp): Promise<void> {
  const result = await zdir(line);
  expect(result).toEqual({ code, out: '', err: expect.stringMatching(message) });
  expect(result.err).not.toMatch(/^\s+at /m);
}
