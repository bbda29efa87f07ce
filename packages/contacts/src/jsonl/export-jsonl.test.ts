import { expect, test } from 'vitest';
import { exportJsonl as withThread } from '../../dist/jsonl/export-jsonl.js';
import { collect, put, withDatabase } from '../testing/run-import.js';
import { exportJsonl } from './export-jsonl.js';

// Only the built package has the second thread's program, so the source stands for one thread.
test('two threads write what one does, and warn as it does', () =>
  withDatabase(async (db) => {
    await put(db, 'Name\nAnn Lee');
    // Ids that lie far apart make many pages of few contacts.
    for (let page = 1; page < 60; page++) {
      await db.execute("INSERT INTO person (id, fname, ssno, sex) VALUES (?, 'Bo', '219-45-6701', ?)", [
        page * 2000,
        page % 9 ? 'M' : 'x',
      ]);
    }
    const run = async (write) => {
      const warnings = [];
      const text = (await collect(write(db, { onWarning: (message) => warnings.push(message) }))).join('');
      return { text, warnings };
    };
    const alone = await run(exportJsonl);
    expect([alone.text.split('\n').length, alone.warnings.length]).toEqual([61, 7]);
    expect(await run(withThread)).toEqual(alone);
  }));
