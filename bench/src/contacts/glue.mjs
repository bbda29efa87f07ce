// node glue.mjs FILE DATABASE: the script that one would write without zdir. It matches nothing and keeps no index.
import { createReadStream } from 'node:fs';
import { DatabaseSync } from '@photostructure/sqlite';
import { parse } from 'csv-parse';
import { parsePhoneNumberFromString } from 'libphonenumber-js';
import addresses from 'parse-address';
import names from 'parse-full-name';

const [file, path] = process.argv.slice(2);
const db = new DatabaseSync(path);
db.exec(`
  create table person (id integer primary key, prefix, first, middle, last, suffix, born, email);
  create table phone (person_id, number);
  create table address (person_id, number, prefix, street, type, unit, city, state, zip);
  begin`);
const addPerson = db.prepare('insert into person values (null, ?, ?, ?, ?, ?, ?, ?)');
const addPhone = db.prepare('insert into phone values (?, ?)');
const addAddress = db.prepare('insert into address values (?, ?, ?, ?, ?, ?, ?, ?, ?)');
const ADDRESS_PARTS = ['number', 'prefix', 'street', 'type', 'sec_unit_num', 'city', 'state', 'zip'];

for await (const row of createReadStream(file).pipe(parse({ columns: true }))) {
  const { title, first, middle, last, suffix } = names.parseFullName(row.name);
  const id = addPerson.run(title, first, middle, last, suffix, row.born, row.email).lastInsertRowid;
  addPhone.run(id, parsePhoneNumberFromString(row.phone, 'US')?.number ?? null);
  const address = addresses.parseLocation(row.address);
  addAddress.run(id, ...ADDRESS_PARTS.map((part) => address?.[part] ?? null));
}
db.exec('commit');
db.close();
