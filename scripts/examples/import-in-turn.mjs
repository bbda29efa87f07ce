// node import-in-turn.mjs FOLDER...: runs each folder's example.mjs there, and leaves a file `passed` beside it.
// It stops at the first that fails. Plain JavaScript, so that examples run under Node alone.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

// An example sees no arguments.
const folders = process.argv.splice(2);

for (const folder of folders) {
  process.chdir(folder);
  await import(pathToFileURL(join(folder, 'example.mjs')).href);
  // Node gives this event only when the example has left nothing running. The timer makes sure that it comes again.
  setTimeout(() => {});
  await once(process, 'beforeExit');
  if (process.exitCode) break;
  writeFileSync(join(folder, 'passed'), '');
}
