import { type Column, defineRecord, type Table } from '@zdir/sql';

// Databases in use were made from these. To change one, copy it and append a migration. docs/formats.md explains them.

const ID: Column = { type: 'bigint', primaryKey: true };
const NUMBER: Column = { type: 'bigint' };
const TEXT: Column = { type: 'text' };

/** What a contact has and a person does not. */
export const detailTable = (): Table =>
  defineRecord({
    table: { name: 'contact_detail', columns: { organization: TEXT, birthday: TEXT } },
    toRow: () => ({}),
    fromRow: () => undefined,
  }).table;

/** The matching keys of version 1. Version 2 packs them into `contact_hash`, and leaves this table empty. */
export const KEYS: Table = { name: 'contact_key', columns: { hash: ID, person_id: ID } };

/** One row: the id of the last person who is in the indexes. With no row, they are made again. */
export const INDEXED: Table = { name: 'contact_indexed', columns: { person_id: ID } };

export const STEPS: Table = {
  name: 'contact_step',
  columns: {
    id: ID,
    kind: TEXT,
    taken_at: TEXT,
    details: TEXT,
    state: TEXT,
    first_person_id: NUMBER,
    last_person_id: NUMBER,
    first_row_id: NUMBER,
  },
};

export const SOURCES: Table = {
  name: 'contact_source',
  columns: { id: ID, step_id: NUMBER, file: TEXT, sheet: TEXT, layout: TEXT, settings: TEXT },
};

export const ROWS: Table = {
  name: 'contact_row',
  columns: { id: ID, person_id: NUMBER, source_id: NUMBER, line: NUMBER, typed: TEXT, reason: TEXT },
  indexes: [['person_id']],
};

export const PROBLEMS: Table = {
  name: 'contact_problem',
  columns: { id: ID, row_id: NUMBER, header: TEXT, value: TEXT, reason: TEXT, step_id: NUMBER, closed_by: NUMBER },
  indexes: [['row_id']],
};

export const ALIASES: Table = {
  name: 'contact_alias',
  columns: { id: ID, row_id: NUMBER, step_id: NUMBER },
  indexes: [['row_id']],
};

export const APART: Table = {
  name: 'contact_apart',
  columns: { step_id: ID, row_id: ID, side: NUMBER },
};

export const QUESTIONS: Table = {
  name: 'contact_question',
  columns: {
    id: ID,
    a: NUMBER,
    b: NUMBER,
    probability: { type: 'float' },
    evidence: TEXT,
    step_id: NUMBER,
    closed_by: NUMBER,
  },
  indexes: [['a'], ['b']],
};

export const UNDO: Table = {
  name: 'contact_undo',
  columns: { id: ID, step_id: NUMBER, person_id: NUMBER, kind: TEXT, snapshot: TEXT },
  indexes: [['step_id']],
};

export const CHANGED: Table = { name: 'contact_changed', columns: { person_id: ID } };

export const HASHES: Table = { name: 'contact_hash', columns: { id: ID, pairs: { type: 'bytes' } } };

export const WORDS: Table = {
  name: 'contact_word',
  columns: { id: ID, word: TEXT, person_ids: TEXT },
  indexes: [['word']],
};

export const NEW_IN_VERSION_2: readonly Table[] = [
  STEPS,
  SOURCES,
  ROWS,
  PROBLEMS,
  ALIASES,
  APART,
  QUESTIONS,
  UNDO,
  CHANGED,
  HASHES,
  WORDS,
];
