import { openDatabase } from '@zdir/sql';
import { importContacts } from '../index.js';

// A program that imports stdin into the database named by its argument, printing each problem's value as it is stored.
const db = await openDatabase(process.argv[2] as string);
await importContacts(db, process.stdin, { onProblem: ({ value }) => process.stdout.write(value) });
await db.close();
