export { migrateAddresses } from './storage/migrations.js';
export { openAddressStore } from './storage/open-address-store.js';
