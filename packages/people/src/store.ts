export { findEmailOwners, findPhoneOwners } from './storage/find-owners.js';
export { migratePeople } from './storage/migrations.js';
export { openPersonStore, openPhoneStore, savePerson } from './storage/open-stores.js';
export { type Relatives, setRelatives } from './storage/set-relatives.js';
