export { migratePeople, personRecord } from './storage/records.js';
