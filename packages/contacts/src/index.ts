export type { Contact } from './contact.js';
export { type ImportReport, importContacts } from './import-contacts.js';
export { listContacts } from './storage/contact-store.js';
