import { expect, test } from 'vitest';
import { createTable, dropTable, listTables, loadTable } from '../index.js';
import { describeEngines, failure } from '../testing/engines.js';

const replace = (db, table, text) => loadTable(db, table, Buffer.from(text), { overwrite: true });
const values = async (db, table) => (await db.query(`SELECT * FROM ${table} ORDER BY 1`)).map(Object.values);

async function shop(db, rule, target = 'id') {
  await db.execute('CREATE TABLE customer (id integer PRIMARY KEY, code integer UNIQUE, name text)');
  await db.execute(
    `CREATE TABLE orders (n integer, customer integer, FOREIGN KEY (customer) REFERENCES customer (${target}) ${rule})`,
  );
  await db.execute("INSERT INTO customer VALUES (1, 1, 'Ann'), (2, 2, 'Bo'), (3, 3, 'Cy')");
  await db.execute('INSERT INTO orders VALUES (10, 1), (11, 2), (12, NULL)');
  return values(db, 'orders');
}

describeEngines((fresh, engine) => {
  test.each(['ON DELETE CASCADE', 'ON DELETE SET NULL', 'ON DELETE RESTRICT'])('a replacing load, %s', async (rule) => {
    const { db } = await fresh();
    const orders = await shop(db, rule);
    expect(await replace(db, 'customer', '0|3|Di|\n2|2|Bo|\n1|1|Anne|\n')).toBe(3);
    const customers = [
      [0, 3, 'Di'],
      [1, 1, 'Anne'],
      [2, 2, 'Bo'],
    ];
    expect(await values(db, 'customer')).toEqual(customers);

    expect(await failure(replace(db, 'customer', '1|1|Ann|\n'))).toMatchObject({
      code: 'CONSTRAINT_VIOLATED',
      message: expect.stringMatching(/rows of "orders" refer .*; nothing was stored$/),
    });
    expect((await failure(replace(db, 'customer', '1|1|A|\n2|2|B|\n1|4|C|\n'))).message).toMatch(
      /"customer": line 3(?!.*zdir_)/,
    );
    expect((await failure(replace(db, 'customer', ''))).code).toBe('TRUNCATED');
    await failure(
      db.transaction((tx) => replace(tx, 'customer', '1|1|X|\n2|2|Y|\n').then(() => Promise.reject(new Error()))),
    );
    expect(await values(db, 'customer')).toEqual(customers);
    expect(await values(db, 'orders')).toEqual(orders);
    expect(await listTables(db)).toEqual(['customer', 'orders']);
    expect((await failure(db.execute('INSERT INTO orders VALUES (13, 99)'))).code).toBe('CONSTRAINT_VIOLATED');
  });

  test('a value that is referred to may not move to another row', async () => {
    const { db } = await fresh();
    const orders = await shop(db, 'ON UPDATE CASCADE', 'code');
    expect((await failure(replace(db, 'customer', '1|7|Ann|\n2|2|Bo|\n3|1|Cy|\n'))).message).toMatch(/"orders"/);
    expect(await values(db, 'orders')).toEqual(orders);
  });

  test('rows that refer to each other load in any order, and must find each other', async () => {
    const { db } = await fresh();
    await db.execute(
      'CREATE TABLE staff (id integer PRIMARY KEY, boss integer, FOREIGN KEY (boss) REFERENCES staff (id) ON DELETE CASCADE)',
    );
    const chain = Array.from({ length: 200 }, (_, i) => `${i + 1}|${i < 199 ? i + 2 : ''}|\n`).join('');
    expect(await replace(db, 'staff', chain)).toBe(200);
    expect((await failure(replace(db, 'staff', '1|2|\n'))).message).toMatch(/by "boss" to a row of "staff"/);
    await replace(db, 'staff', '1|500|\n500||\n');
    await loadTable(db, 'staff', Buffer.from('7|8|\n8|1|\n'), { append: true });
    expect((await failure(loadTable(db, 'staff', Buffer.from('9|99|\n'), { append: true }))).code).toBe(
      'CONSTRAINT_VIOLATED',
    );
    expect(await values(db, 'staff')).toEqual([
      [1, 500],
      [7, 8],
      [8, 1],
      [500, null],
    ]);
  });

  test('keys are checked again after a load has failed inside a transaction that goes on', async () => {
    const { db } = await fresh();
    await db.execute(
      'CREATE TABLE staff (id integer PRIMARY KEY, boss integer, FOREIGN KEY (boss) REFERENCES staff (id))',
    );
    const orphan = db.transaction(async (tx) => {
      await failure(replace(tx, 'staff', '1||\n1||\n'));
      await tx.execute('INSERT INTO staff VALUES (1, 99)');
    });
    expect((await failure(orphan)).code).toBe('CONSTRAINT_VIOLATED');
  });

  test('dropping or replacing a table, or loading its view, takes no other table’s rows', async () => {
    const { db } = await fresh();
    const orders = await shop(db, 'ON DELETE CASCADE');
    await failure(dropTable(db, 'customer'));
    await failure(createTable(db, { name: 'customer', columns: { id: { type: 'integer' } } }, { overwrite: true }));
    await db.execute('CREATE VIEW client AS SELECT * FROM customer');
    const { message } = await failure(replace(db, 'client', '1|1|Ann|\n'));
    expect(message).toMatch(engine === 'SQLite' ? /is a view/ : /"orders"/);
    expect(await values(db, 'orders')).toEqual(orders);
  });
});
