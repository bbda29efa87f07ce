export { addressRecord, migrateAddresses } from './storage/records.js';
