import { ZError } from '@zdir/core';
import { type Database, deleteRows, migrate, schemaVersion, tableExists, type Vendor } from '@zdir/sql';
import { execute, queryNumbers } from './sql/statements.js';
import { INDEXED } from './tables.js';

// Triggers note in contact_changed each person whom another program changes, so that the next step sees the change.

const SCHEMA = 'contact triggers';
const OWNED = ['phone_number', 'email_address', 'postal_address', 'extended_data', 'contact_detail', 'event'];
const SIDES = { INSERT: ['NEW'], UPDATE: ['OLD', 'NEW'], DELETE: ['OLD'] };

interface Trigger {
  readonly name: string;
  readonly table: string;
  readonly event: string;
  /** For each version of the row: the expression for its person's id, and the condition that it has one. */
  readonly owners: readonly { readonly id: string; readonly when: string }[];
}

function triggers(): Trigger[] {
  return ['person', ...OWNED].flatMap((table) =>
    Object.entries(SIDES).map(([event, sides]) => ({
      name: `zdir_${table}_${event.toLowerCase()}`,
      table,
      event,
      owners: sides.map((side) =>
        table === 'person'
          ? { id: `${side}.id`, when: '1 = 1' }
          : { id: `${side}.owner_id`, when: `${side}.owner_table = 'person' AND ${side}.owner_id IS NOT NULL` },
      ),
    })),
  );
}

function sqliteStatements({ name, table, event, owners }: Trigger): string[] {
  const body = owners.map(
    ({ id, when }) =>
      `INSERT INTO contact_changed SELECT ${id} WHERE ${when} AND ${id} NOT IN (SELECT person_id FROM contact_changed);`,
  );
  // SQLite may give a deleted row's id to the next, who must not inherit what the first owned.
  if (table === 'person' && event === 'DELETE') {
    body.push(...OWNED.map((owned) => `DELETE FROM ${owned} WHERE owner_id = OLD.id AND owner_table = 'person';`));
  }
  return [`CREATE TRIGGER IF NOT EXISTS ${name} AFTER ${event} ON ${table} BEGIN ${body.join(' ')} END`];
}

function postgresStatements({ name, table, event, owners }: Trigger): string[] {
  const body = owners.map(
    ({ id, when }) => `INSERT INTO contact_changed SELECT ${id} WHERE ${when} ON CONFLICT DO NOTHING;`,
  );
  // The function runs as its owner, so that an account that may edit persons needs no further right.
  return [
    `CREATE OR REPLACE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path FROM CURRENT
      AS $$ BEGIN ${body.join(' ')} RETURN NULL; END $$`,
    `DROP TRIGGER IF EXISTS ${name} ON ${table}`,
    `CREATE TRIGGER ${name} AFTER ${event} ON ${table} FOR EACH ROW
      WHEN (current_setting('zdir.step', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION ${name}()`,
  ];
}

function mysqlStatements({ name, table, event, owners }: Trigger): string[] {
  const body = owners.map(
    ({ id, when }) => `IF ${when} THEN INSERT IGNORE INTO contact_changed VALUES (${id}); END IF;`,
  );
  return [
    `DROP TRIGGER IF EXISTS ${name}`,
    `CREATE TRIGGER ${name} AFTER ${event} ON ${table} FOR EACH ROW IF @zdir_step IS NULL THEN ${body.join(' ')} END IF`,
  ];
}

const STATEMENTS: Partial<Record<Vendor, (trigger: Trigger) => string[]>> = {
  sqlite: sqliteStatements,
  postgres: postgresStatements,
  mysql: mysqlStatements,
};

async function createTriggers(tx: Database): Promise<void> {
  for (const trigger of triggers()) for (const sql of STATEMENTS[tx.vendor]?.(trigger) ?? []) await tx.execute(sql);
}

function viewStatement(vendor: Vendor): string {
  const first = (table: string, expression: string): string =>
    `(SELECT ${expression} FROM ${table} o WHERE o.owner_id = p.id AND o.owner_table = 'person'
      ORDER BY coalesce(o.owner_order, o.id) LIMIT 1)`;
  const joined = (...parts: string[]): string =>
    vendor === 'mysql' ? `concat(${parts.join(', ')})` : parts.join(' || ');
  const columns = {
    id: 'p.id',
    prefix: 'p.prefix',
    first_name: 'p.fname',
    middle_name: 'p.mname',
    last_name: 'p.lname',
    suffix: 'p.suffix',
    organization: first('contact_detail', 'o.organization'),
    birth_date: 'p.birth_date',
    sex: 'p.sex',
    phone: first('phone_number', joined("'+'", 'o.country_code', 'o.national_number')),
    email: first('email_address', 'o.address'),
    street_number: first('postal_address', 'o.street_number'),
    street_name: first('postal_address', 'o.street_name'),
    street_type: first('postal_address', 'o.street_type'),
    city: first('postal_address', 'o.city'),
    region: first('postal_address', 'o.region'),
    post_code: first('postal_address', 'o.post_code'),
    country: first('postal_address', 'o.country'),
  };
  const list = Object.entries(columns).map(([name, expression]) => `${expression} AS ${name}`);
  return `CREATE VIEW contact AS SELECT ${list.join(', ')} FROM person p`;
}

async function createView(tx: Database): Promise<void> {
  if (await tableExists(tx, 'contact')) return;
  const schema = tx.vendor === 'mysql' ? 'database()' : 'current_schema()';
  const views =
    tx.vendor === 'sqlite'
      ? "SELECT 1 FROM sqlite_master WHERE lower(name) = 'contact'"
      : `SELECT 1 FROM information_schema.tables WHERE table_name = 'contact' AND table_schema = ${schema}`;
  if ((await queryNumbers(tx, views)).length === 0) await tx.execute(viewStatement(tx.vendor));
}

async function startWatching(tx: Database): Promise<void> {
  await createTriggers(tx);
  // Nothing has told of the changes until now.
  await deleteRows(tx, INDEXED, {});
}

/** Contacts work without either, and hosted servers often deny them. A user's own table or view `contact` stays. */
export async function addViewAndTriggers(db: Database): Promise<void> {
  if (!STATEMENTS[db.vendor]) return;
  for (const [schema, step] of Object.entries({ 'contact view': createView, [SCHEMA]: startWatching })) {
    if ((await schemaVersion(db, schema)) > 0) continue;
    try {
      await migrate(db, schema, [step]);
    } catch (error) {
      const isDenied = error instanceof ZError && ['PERMISSION_DENIED', 'QUERY_FAILED'].includes(error.code);
      if (!isDenied || db.vendor === 'sqlite') throw error;
    }
  }
}

/** Whether triggers tell of other programs' changes. If not, the indexes are made again at each step. */
export const isWatched = async (db: Database): Promise<boolean> => (await schemaVersion(db, SCHEMA)) > 0;

/** Keeps the triggers from noting what this transaction does. Gives the function that ends that. */
export async function muteTriggers(tx: Database): Promise<() => Promise<unknown>> {
  if (tx.vendor === 'postgres') {
    await tx.query("SELECT set_config('zdir.step', 'on', true)");
    return () => tx.query("SELECT set_config('zdir.step', '', true)");
  }
  if (tx.vendor === 'mysql') {
    await tx.execute('SET @zdir_step = 1');
    return () => tx.execute('SET @zdir_step = NULL');
  }
  if (tx.vendor !== 'sqlite') return async () => {};
  // The transaction has the file to itself, and a trigger would halve the speed of an import even if it did nothing.
  for (const { name } of triggers()) await execute(tx, `DROP TRIGGER IF EXISTS ${name}`);
  return () => createTriggers(tx);
}
