import type { Column, Table } from '@zdir/sql';

const columns = (type: Column['type'], names: string): Record<string, Column> =>
  Object.fromEntries(names.split(' ').map((name) => [name, { type }]));

// Version 1 of the schema. Databases in use were made from these: to change one, copy it and append a migration.

export const PERSON: Table = {
  name: 'person',
  columns: {
    ...columns('text', 'fname mname lname generation maiden_name nickname prefix suffix oname ssno sex'),
    ...columns('smallint', 'race friendly indict_big indict_small'),
    ...columns('bigint', 'father mother spouse curr_addr curr_phone'),
    ...columns('date', 'birth_date death_date married_on'),
    ...columns('text', 'birth_place death_place cco_citizen cco_current cco_national lang0 lang1 lang2'),
    ...columns('text', 'degree awards papers education is_married description'),
    ...columns('boolean', 'was_married'),
  },
};

export const PHONE_NUMBER: Table = {
  name: 'phone_number',
  // `notes` is a JSON list.
  columns: {
    ...columns('text', 'country_code national_number extension type label notes'),
    ...columns('integer', 'phone_rank'),
  },
  indexes: [['national_number']],
};

/** `folded` is the address in lower case. */
export const EMAIL_ADDRESS: Table = {
  name: 'email_address',
  columns: columns('text', 'address folded'),
  indexes: [['folded']],
};

/** `event_date` is text, which keeps a date alone, a time of day and a zone apart. */
export const EVENT: Table = { name: 'event', columns: columns('text', 'type event_date description') };

export const EXTENDED_DATA: Table = { name: 'extended_data', columns: columns('text', 'name value') };
