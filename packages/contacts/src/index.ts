export type { Field } from './columns/vocabulary.js';
export type { Contact } from './contact.js';
export type { ContactSource } from './import-contacts.js';
export type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from './import-report.js';
export { exportContacts, findContacts, importContacts, listContacts } from './operations.js';
export type { ContactQuery } from './storage/find-contacts.js';
export type { ListOptions } from './storage/list-contacts.js';
export type { ExportOptions } from './write/export-contacts.js';
