export {
  editContact,
  keepApart,
  listHistory,
  listProblems,
  mendProblem,
  mergeContacts,
  removeContacts,
  splitContact,
  undo,
} from './changes.js';
export type { CleanOptions, CleanReport } from './clean/clean-contacts.js';
export type { Field } from './columns/fields.js';
export type { Contact, StoredContact } from './contact.js';
export type { DedupeOptions, DedupeReport } from './dedupe/dedupe.js';
export type { Question } from './dedupe/questions.js';
export type { Reason } from './dedupe/reasons.js';
export { cleanContacts, dedupeContacts, listDuplicates } from './duplicates.js';
export * from './file-exports.js';
export type { ColumnMapping, ImportOptions, ImportReport, Merge, Problem } from './import-report.js';
export {
  countContacts,
  findContacts,
  importContacts,
  listContacts,
  showContact,
} from './operations.js';
export type { ContactSource } from './read/source-chunks.js';
export type { ChangeOptions } from './steps/change.js';
export type { ContactChanges, EditOptions, ListChange } from './steps/edit.js';
export type { HistoryStep } from './steps/history.js';
export type { AnswerOptions } from './steps/merge.js';
export type { ProblemOptions, StoredProblem } from './steps/problems.js';
export type { ContactDetails, ContactRow, ContactValue } from './steps/show.js';
export type { ContactCounts } from './steps/summary.js';
export type { UndoOptions } from './steps/undo.js';
export type { ListOptions } from './storage/censor.js';
export type { ContactQuery } from './storage/criteria.js';
export type { FindOptions } from './storage/find-contacts.js';
export type { ListContactsOptions } from './storage/list-contacts.js';
export type { Page } from './storage/sql/statements.js';
