import type { Database } from '../database.js';

export interface Column {
  readonly type: 'text' | 'integer';
  readonly primaryKey?: boolean;
}

export interface Table {
  readonly name: string;
  readonly columns: Readonly<Record<string, Column>>;
  readonly indexes?: readonly (readonly string[])[];
}

export const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export async function createTable(db: Database, { name, columns, indexes = [] }: Table): Promise<void> {
  const definitions = Object.entries(columns).map(
    ([column, { type, primaryKey }]) => `${quote(column)} ${type}${primaryKey ? ' PRIMARY KEY' : ''}`,
  );
  await db.execute(`CREATE TABLE IF NOT EXISTS ${quote(name)} (${definitions.join(', ')})`);
  for (const index of indexes) {
    const indexName = quote([name, ...index].join('_'));
    await db.execute(`CREATE INDEX IF NOT EXISTS ${indexName} ON ${quote(name)} (${index.map(quote).join(', ')})`);
  }
}
