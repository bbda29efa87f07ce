import { type Host, RunDriver } from '@zdir/testdriver';
import manifest from '../package.json' with { type: 'json' };
import { contacts } from './commands/contacts.js';
import { validate } from './commands/validate.js';

/** Runs the `zdir` command, and gives its exit code. */
export function runZdir(argv?: readonly string[], host?: Partial<Host>): Promise<number> {
  return new RunDriver({
    name: 'zdir',
    version: manifest.version,
    summary: 'A messy contact file goes in, a clean database comes out.',
    commands: { contacts, validate },
  }).run(argv, host);
}
