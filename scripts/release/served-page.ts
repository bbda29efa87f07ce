import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from 'vitest';
import { env } from './project.js';

async function firstLineOf(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) return line;
  throw new Error('zdir contacts serve ended before it printed its address');
}

async function textAt(url: URL | string, request?: RequestInit): Promise<string> {
  const response = await fetch(url, request);
  const text = await response.text();
  expect(response.status, text).toBe(200);
  return text;
}

/** Starts a project's own `zdir contacts serve`, loads the page with all that it names, and takes a file in and out. */
export async function expectPageServed(project: string): Promise<void> {
  const zdir = join(project, 'node_modules', '.bin', 'zdir');
  const args = ['contacts', 'serve', '--no-open', '--db', 'page.db'];
  const server = spawn(zdir, args, { cwd: project, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  try {
    const url = await firstLineOf(server.stdout);
    const named = Array.from((await textAt(url)).matchAll(/(?:src|href)="([^"]+)"/g), ([, name = '']) => name);
    expect(named).toEqual(expect.arrayContaining(['main.js', 'style.css']));
    for (const name of named) expect(await textAt(new URL(name, url)), name).not.toBe('');
    await textAt(`${url}api/import`, { method: 'POST', body: 'Name,Phone\n"Lee, Ann",202.555.0143' });
    expect(await textAt(`${url}api/export`, { method: 'POST', body: '{"format":"vcard"}' })).toContain('FN:Ann Lee');
  } finally {
    server.kill('SIGINT');
    await ended;
  }
}
