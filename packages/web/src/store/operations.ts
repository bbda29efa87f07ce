// All that the page can ask of the database. Each is a call or two of @zdir/contacts.
import type { MessagePort } from 'node:worker_threads';
import * as contacts from '@zdir/contacts';
import type { Database } from '@zdir/sql';
import { applyEdit, type Edit, requireUnchanged, type Seen } from './edit.js';
import { receivePieces, sendPieces } from './pieces.js';
import { type Details, detailsOf, summaryOf, titlesOf } from './views.js';

export interface Progress {
  readonly done: number;
  readonly total: number | undefined;
}

export interface Call {
  readonly db: Database;
  readonly signal: AbortSignal;
  /** A file comes or goes through this. */
  readonly pieces: MessagePort;
  onProgress(progress: Progress): void;
}

interface Page<T> {
  readonly items: readonly T[];
  readonly hasMore: boolean;
}

const PREVIEW_ROWS = 8;
const CONTACTS_A_PAGE = 50;
const MERGES_A_PAGE = 10;
const PROBLEMS_A_PAGE = 20;
const STEPS_SHOWN = 200;
const NAMES_A_STEP = 2;

async function pageOf<T>(found: AsyncIterable<T> | Iterable<T>, size: number): Promise<Page<T>> {
  const items: T[] = [];
  for await (const item of found) {
    if (items.length === size) return { items, hasMore: true };
    items.push(item);
  }
  return { items, hasMore: false };
}

/** Those that take and give only JSON, and are over at once. */
export const QUICK_OPERATIONS = {
  async overview({ db }: Call) {
    return { ...(await contacts.countContacts(db)), database: db.name };
  },

  async problems({ db }: Call, { reason, offset }: { reason: string; offset: number }) {
    const found = await contacts.listProblems(db, { reason, offset, limit: PROBLEMS_A_PAGE + 1 });
    const { items, hasMore } = await pageOf(found, PROBLEMS_A_PAGE);
    const named: (contacts.StoredProblem & { title: string })[] = [];
    for (const problem of items) named.push({ ...problem, title: (await detailsOf(db, problem.contact)).title });
    return { items: named, hasMore, size: PROBLEMS_A_PAGE };
  },

  async mend({ db }: Call, problem: { id: number; value: string }) {
    await contacts.mendProblem(db, problem);
  },

  /** The likeliest question that has not been skipped, and how many of the skipped ones are still open. */
  async question({ db }: Call, { skipped }: { skipped: readonly number[] }) {
    const first = await contacts.listDuplicates(db, { limit: skipped.length + 1 });
    const question = first.find(({ id }) => !skipped.includes(id));
    const passed = first.filter(({ id }) => skipped.includes(id)).length;
    if (!question) return { passed };
    return { passed, pair: { question, a: await detailsOf(db, question.a), b: await detailsOf(db, question.b) } };
  },

  /** Gives the step by which to undo the answer. */
  answer({ db }: Call, { question, ids, isSame }: { question: number; ids: readonly number[]; isSame: boolean }) {
    return db.transaction(async (tx) => {
      await (isSame ? contacts.mergeContacts : contacts.keepApart)(tx, ids, { question });
      const [step] = await contacts.listHistory(tx, { limit: 1 });
      return step as contacts.HistoryStep;
    });
  },

  async merges({ db }: Call, { after }: { after: number | undefined }): Promise<Page<Details>> {
    const { items, hasMore } = await pageOf(contacts.listContacts(db, { merged: true, after }), MERGES_A_PAGE);
    const details: Details[] = [];
    for (const { id } of items) details.push(await detailsOf(db, id));
    return { items: details, hasMore };
  },

  async split({ db }: Call, seen: Seen) {
    await requireUnchanged(db, seen, 'split');
    return (await contacts.splitContact(db, seen.id)).length;
  },

  async search({ db, signal }: Call, { text, after }: { text: string; after: number | undefined }) {
    const options = { after, signal, limit: CONTACTS_A_PAGE + 1 };
    const found = text.trim() ? contacts.findContacts(db, { text }, options) : contacts.listContacts(db, options);
    const { items, hasMore } = await pageOf(found, CONTACTS_A_PAGE);
    return { items: items.map((contact) => ({ id: contact.id, ...summaryOf(contact) })), hasMore };
  },

  show: ({ db }: Call, { id }: { id: number }) => detailsOf(db, id),

  edit: ({ db }: Call, edit: Edit) => applyEdit(db, edit),

  async remove({ db }: Call, seen: Seen) {
    await requireUnchanged(db, seen, 'remove');
    await contacts.removeContacts(db, [seen.id]);
  },

  async history({ db }: Call) {
    const steps: (contacts.HistoryStep & { titles: string[] })[] = [];
    for (const step of await contacts.listHistory(db, { limit: STEPS_SHOWN })) {
      steps.push({ ...step, titles: await titlesOf(db, step.ids?.slice(0, NAMES_A_STEP) ?? []) });
    }
    return steps;
  },

  undo: ({ db }: Call, { step }: { step: number }) => contacts.undo(db, { step }),
};

export const OPERATIONS = {
  ...QUICK_OPERATIONS,

  async preview({ pieces, signal }: Call, options: contacts.ReadingOptions) {
    const file = receivePieces(pieces, signal);
    const preview = await contacts.previewContacts(file, { ...options, rows: PREVIEW_ROWS, signal });
    const rows = preview.rows.map((row) => ({ ...row, contact: summaryOf(row.contact) }));
    return { ...preview, rows, fields: contacts.listFields() };
  },

  import: ({ db, pieces, signal, onProgress }: Call, options: contacts.ReadingOptions & { name: string }) =>
    contacts.importContacts(db, receivePieces(pieces, signal), { ...options, signal, onProgress }),

  dedupe: ({ db, signal, onProgress }: Call) => contacts.dedupeContacts(db, { signal, onProgress }),

  export: ({ db, pieces }: Call, options: contacts.ExportOptions | contacts.WorkbookExportOptions) =>
    db.transaction(
      async (tx) => {
        const file = contacts.exportContacts(tx, options);
        await sendPieces(pieces, file);
        await file.return(undefined);
      },
      { readOnly: true },
    ),
};

type Operations = typeof OPERATIONS;
export type OperationName = keyof Operations;
export type Input<Name extends OperationName> = Parameters<Operations[Name]>[1];
export type Output<Name extends OperationName> = Awaited<ReturnType<Operations[Name]>>;
