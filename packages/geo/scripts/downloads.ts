import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCES, type SourceName } from './sources.js';

/** The source packages, unpacked below one folder. None of them is installed. */
export class Downloads {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** Fetches the pinned version, and checks that its licence is the one that we credit. */
  fetch(name: SourceName): void {
    const { version, license } = SOURCES[name];
    const cwd = this.path(name);
    mkdirSync(cwd, { recursive: true });
    const run = (tool: string, ...args: string[]): string =>
      execFileSync(tool, args, { cwd, encoding: 'utf8', shell: process.platform === 'win32' }).trim();
    const tarball = run('npm', 'pack', '--loglevel=error', '--ignore-scripts', `${name}@${version}`);
    run('tar', '-xzf', tarball, '--strip-components=1');
    const declared = this.json<{ license: string }>(name, 'package.json').license;
    if (declared !== license) throw new Error(`Cannot use ${name}: its licence is ${declared}, not ${license}`);
  }

  path(name: SourceName, file = ''): string {
    return join(this.#folder, name, file);
  }

  text(name: SourceName, file: string): string {
    return readFileSync(this.path(name, file), 'utf8');
  }

  json<Value>(name: SourceName, file: string): Value {
    return JSON.parse(this.text(name, file));
  }
}
