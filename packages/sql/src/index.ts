export type { Database, Row, Value } from './database.js';
export { openDatabase } from './open-database.js';
export { type Migration, migrate } from './records/migrate.js';
export { RecordStore, type Stored } from './records/record-store.js';
export { defineRecord, type Owner, type RecordType } from './records/record-type.js';
export { type Column, createTable, type Table } from './tables/table.js';
