import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  createTable,
  type Database,
  defineRecord,
  describeTable,
  openDatabase,
  RecordStore,
  schemaVersion,
} from '@zdir/sql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PostalAddress, parseAddress } from '../index.js';
import { emptyDraft } from '../parts.js';
import { migrateAddresses, openAddressStore } from '../store.js';
import { ADDRESS_TABLE } from './address-record.js';

const { ZDIR_TEST_POSTGRES_URL: postgres, ZDIR_TEST_MYSQL_URL: mysql, ZDIR_TEST_ODBC_URL: odbc } = process.env;
const shop = defineRecord({
  table: { name: 'shop', columns: { name: { type: 'text' } } },
  toRow: (name) => ({ name }),
  fromRow: ({ name }) => name,
});
const [home, box, abroad] = [
  '200 NW 5th Street, Suite 901\nOklahoma City, OK 73102-3202',
  'PO Box 12, Boston MA 2108',
  '1-1 千代田, Chiyoda-ku, Tokyo 100-8111, Japan',
].map((text) => parseAddress(text));

async function administer(url, sql) {
  const db = await openDatabase(url);
  await db.execute(sql);
  await db.close();
}

for (const [engine, url, server] of [
  ['SQLite', ':memory:'],
  ['PostgreSQL', postgres, postgres],
  ['MariaDB', mysql, mysql],
  ['ODBC', odbc, postgres],
]) {
  describe.skipIf(!url)(engine, () => {
    const name = `address_${randomBytes(6).toString('hex')}`;
    let db: Database;
    beforeAll(async () => {
      if (server) await administer(server, `CREATE DATABASE ${name}`);
      db = await openDatabase(server ? url.replace(/\w+$/, name) : url);
      await createTable(db, shop.table);
      await migrateAddresses(db);
    });
    afterAll(async () => {
      await db.close();
      if (server) await administer(server, `DROP DATABASE ${name}`);
    });

    test('every part comes back exactly', async () => {
      const parts = Object.fromEntries(Object.keys(emptyDraft()).map((part) => [part, `${part} '); -- é🏠\\ `]));
      const full = PostalAddress.of({
        ...parts,
        streetTypeFirst: true,
        lines: ['a, b', 'c'],
        doubts: ['city-uncertain', 'unparsed-words'],
      });
      const store = await openAddressStore(db);
      for (const address of [full, home, box, abroad])
        expect(await store.fetch(await store.add(address))).toStrictEqual(address);
    });

    test('an address is found by a column, and saved again', async () => {
      const store = await openAddressStore(db);
      const id = await store.add(home.with({ postCode: '73103' }));
      await store.save(id, home.with({ postCode: '73104', unit: undefined }));
      expect(await store.find({ post_code: '73104' })).toMatchObject([
        { id, value: { unit: undefined, street: '5th' } },
      ]);
    });

    test('any record owns addresses, which go when it does', async () => {
      const shops = new RecordStore(db, shop);
      const store = await openAddressStore(db);
      const [a, b] = await shops.addAll(['A', 'B']);
      const ids = await store.addAll([home, box, abroad], { owners: [a, b, a].map((id) => ({ table: 'shop', id })) });
      expect(await store.ownedBy('shop', [a, b])).toEqual(
        new Map([
          [a, [home, abroad]],
          [b, [box]],
        ]),
      );
      await store.saveOwnedBy('shop', new Map([[a, [box, home]]]));
      expect((await store.ownedBy('shop', [a])).get(a)).toEqual([box, home]);
      await shops.remove(b);
      expect(await store.fetch(ids[1])).toBeUndefined();
    });

    test("it works inside the caller's transaction", async () => {
      const work = db.transaction(async (tx) => {
        await (await openAddressStore(tx)).add(box.with({ label: 'undone' }));
        throw new Error('stop');
      });
      await expect(work).rejects.toThrow('stop');
      expect(await (await openAddressStore(db)).find({ label: 'undone' })).toEqual([]);
    });

    test.each([
      ['version 1', true],
      ['a migration that was killed after it added the column', false],
    ])('the rows of %s are kept', async (_, lacksColumn) => {
      const id = await (await openAddressStore(db)).add(home);
      if (lacksColumn) await db.execute('ALTER TABLE postal_address DROP COLUMN district');
      await db.execute("UPDATE zdir_schema SET version = 1 WHERE name = 'address'");
      const store = await openAddressStore(db);
      expect(await schemaVersion(db, 'address')).toBe(2);
      expect(await store.fetch(id)).toStrictEqual(home);
      await store.save(id, home.with({ district: 'Old Town' }));
      expect(await store.find({ district: 'Old Town' })).toMatchObject([{ id }]);
      expect(await store.find({ district: 'old town' })).toEqual([]);
      await store.remove(id);
    });

    test('the migrations make the table that the record expects', async () => {
      const { columns } = await describeTable(db, 'postal_address');
      expect(Object.keys(columns)).toEqual([
        'id',
        'owner_table',
        'owner_id',
        'owner_order',
        ...Object.keys(ADDRESS_TABLE.columns),
      ]);
    });
  });
}

test('a database of version 1 that is opened read-only is read as it is', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-address-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const db = await openDatabase(join(folder, 'old.db'));
  const id = await (await openAddressStore(db)).add(home);
  await db.execute('ALTER TABLE postal_address DROP COLUMN district');
  await db.execute("UPDATE zdir_schema SET version = 1 WHERE name = 'address'");
  await db.close();
  const locked = await openDatabase(join(folder, 'old.db'), { readOnly: true });
  expect(await (await openAddressStore(locked)).fetch(id)).toStrictEqual(home);
  await locked.close();
});

test('the only index is that of the owner', async () => {
  const db = await openDatabase(':memory:');
  await openAddressStore(db);
  const indexes = await db.query("SELECT sql FROM sqlite_master WHERE type = 'index' AND tbl_name = 'postal_address'");
  expect(indexes).toEqual([{ sql: expect.stringContaining('("owner_id")') }]);
  await db.close();
});
