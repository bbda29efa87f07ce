import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { openDatabase } from './connection/open-database.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('sql')
    .check('SQLite rolls back', async (t) => {
      const db = await openDatabase(':memory:');
      t.defer(() => db.close());
      await db.execute('CREATE TABLE t (a text)');
      await db.execute('INSERT INTO t VALUES (?)', ['é']);
      await assert.rejects(
        db.transaction(async (tx) => {
          await tx.execute('DELETE FROM t');
          await tx.execute('nonsense');
        }),
      );
      assert.deepEqual(await db.query('SELECT a FROM t'), [{ a: 'é' }]);
    })
    .validate(options);
}
