export type { Database, TransactionOptions } from './connection/database.js';
export { getDatabase, type OpenDatabaseOptions, openDatabase } from './connection/open-database.js';
export type { Vendor } from './dialects/dialect.js';
export type { Engine } from './engines/engine.js';
export { type Migration, migrate, schemaVersion } from './records/migrate.js';
export { type AddAllOptions, type AddOptions, RecordStore } from './records/record-store.js';
export { defineRecord, type Owner, type RecordType, type Stored } from './records/record-type.js';
export {
  type CreateTablesFromFileOptions,
  type CreateTablesReport,
  createTablesFromFile,
} from './schema-text/create-from-file.js';
export { formatSchema } from './schema-text/format-schema.js';
export { type ParseSchemaOptions, parseSchema, tryParseSchema } from './schema-text/parse-schema.js';
export { type CreateStandardTablesOptions, createStandardTables, standardTables } from './standard/standard-tables.js';
export { describeTable, listTables, tableExists } from './tables/catalog.js';
export { type CreateTableOptions, createTable, dropTable } from './tables/create-table.js';
export { defineTable } from './tables/define-table.js';
export { type InsertRowsOptions, insertRows } from './tables/insert-rows.js';
export { countRows, deleteRows, findRows, maxValue } from './tables/rows.js';
export type { Column, ColumnType, ColumnValues, RowOf, Table } from './tables/table.js';
export type { Where } from './tables/where.js';
export type { UnlOptions } from './unl/format.js';
export { type LoadSource, type LoadTableOptions, loadTable } from './unl/load-table.js';
export { type UnloadTableOptions, unloadTable } from './unl/unload-table.js';
export type { NewRow, Parameter, Row, Value } from './values/value.js';
