export { type ContactServer, type ServeOptions, serveContacts } from './server/serve-contacts.js';
