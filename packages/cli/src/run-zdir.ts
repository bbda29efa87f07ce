import { type Host, RunDriver } from '@zdir/testdriver';
import manifest from '../package.json' with { type: 'json' };
import { contacts } from './commands/contacts/contacts.js';
import { db } from './commands/db.js';
import { geo } from './commands/geo.js';
import { host } from './commands/host.js';
import { image } from './commands/image.js';
import { parse } from './commands/parse.js';
import { validate } from './commands/validate.js';

/**
 * Runs the `zdir` command, and gives its exit code. `streams` replaces any of the process's own, as in `RunDriver`.
 * Each command imports its packages only when it runs, so that the others start quickly.
 */
export function runZdir(argv?: readonly string[], streams?: Partial<Host>): Promise<number> {
  return new RunDriver({
    name: 'zdir',
    version: manifest.version,
    summary: 'A messy contact file goes in, a clean database comes out.',
    description:
      '--db takes a SQLite file (by default zdir.db, or ZDIR_DB), or a postgres://, mysql:// or odbc: address.',
    databaseDescription: 'A SQLite file, or a postgres://, mysql:// or odbc: address (default: ZDIR_DB, or zdir.db)',
    examples: ['zdir contacts import people.csv', 'zdir contacts find --city Boston', 'zdir parse phone 1-800-FLOWERS'],
    commands: { contacts, parse, geo, db, host, image, validate },
    validate: async (options) => (await import('./validate.js')).validate(options),
  }).run(argv, streams);
}
