import { writeSync } from 'node:fs';
import { openDatabase } from '@zdir/sql';
import * as contacts from '../../dist/index.js';

// A program for the kill tests. It takes a step on the database that its arguments name, and stalls for good where the step
// has written everything and is about to commit. Or, for `migrate`, after so many statements of the migration.
const [address = '', name = '', statements = '0'] = process.argv.slice(2);

function stall() {
  writeSync(1, 'stalled');
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

const db = await openDatabase(address);
let changesOfSchema = 0;
let hasWritten = false;
const prototype = Object.getPrototypeOf(db);
const { run } = prototype;
prototype.run = function (sql, ...rest) {
  hasWritten ||= /^DELETE FROM .contact_indexed/.test(sql);
  if (name === 'migrate' && /^(CREATE|ALTER|DROP)/.test(sql) && ++changesOfSchema > Number(statements)) stall();
  return run.call(this, sql, ...rest);
};
const signal = { throwIfAborted: () => hasWritten && stall() };

const steps = {
  migrate: () => contacts.dedupeContacts(db),
  dedupe: () => contacts.dedupeContacts(db, { signal }),
  merge: () => contacts.mergeContacts(db, [1, 3], { signal }),
  split: () => contacts.splitContact(db, 1, { signal }),
  edit: () => contacts.editContact(db, { id: 1, name: 'Eve Doe', phones: [] }, { signal }),
  remove: () => contacts.removeContacts(db, [1], { signal }),
  undo: () => contacts.undo(db, { signal }),
};
await steps[name]();
await db.close();
