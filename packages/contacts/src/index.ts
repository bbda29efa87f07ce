export type { Field } from './columns/vocabulary.js';
export type { Contact } from './contact.js';
export { type ContactSource, importContacts } from './import-contacts.js';
export type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from './import-report.js';
export { type ContactQuery, findContacts } from './storage/find-contacts.js';
export { type ListOptions, listContacts } from './storage/list-contacts.js';
export { type ExportOptions, exportContacts } from './write/export-contacts.js';
