import type { Table } from './table.js';

export const referencedBy = (table: Table): string[] =>
  Object.values(table.columns).flatMap(({ references }) =>
    references && references.table !== table.name ? references.table : [],
  );

/** Groups the tables that foreign keys link. In each group a table comes after those that it refers to. */
export function linkedGroups(tables: readonly Table[]): Table[][] {
  const byName = new Map(tables.map((table) => [table.name, table]));
  const groupOf = new Map<Table, Table[]>();
  const started = new Set<Table>();
  function place(table: Table): void {
    if (started.has(table)) return;
    started.add(table);
    const parents = referencedBy(table).flatMap((name) => byName.get(name) ?? []);
    parents.forEach(place);
    const group = [...[...new Set(parents.map((parent) => groupOf.get(parent) ?? []))].flat(), table];
    for (const member of group) groupOf.set(member, group);
  }
  tables.forEach(place);
  return [...new Set(groupOf.values())];
}
