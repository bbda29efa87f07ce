import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import { countQuestions } from '../steps/summary.js';
import { addQuestions, closeQuestions, OPEN_QUESTIONS, type StoredQuestion } from '../storage/questions.js';
import { runStep, type StepOptions } from '../storage/run-step.js';
import { query, queryNumbers, queryPage } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { acceptQuestions } from './accept.js';
import { groupLinks, joinGroups } from './join-contacts.js';
import { weighContacts } from './weigh.js';

export interface DedupeOptions extends StepOptions {
  /** Also merge every pair from this probability that has no veto, with nobody asked. */
  readonly accept?: number | undefined;
  /** In thousandths of the work. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

export interface DedupeReport {
  /** How many there are afterwards. */
  readonly contacts: number;
  /** The contacts that were merged into others. */
  readonly merged: number;
  /** The pairs that are left for a person to decide, earlier ones included. */
  readonly questions: number;
}

const ASK_FROM = 0.1;
const PROGRESS_STEPS = 1000;
/** The share of the time that weighing takes. Merging takes the rest. */
const WEIGHING = 0.85;

const LAST_DEDUPE = `SELECT "id", "last_person_id" FROM "contact_step" WHERE "kind" = 'dedupe' AND "state" <> 'undone' ORDER BY "id" DESC`;
/** A merge by hand is an answer, and raises no new questions. */
const CHANGED_SINCE = `SELECT u."person_id" FROM "contact_undo" u JOIN "contact_step" s ON s."id" = u."step_id"
  WHERE u."step_id" >= ? AND (u."kind" = 'outside' OR s."kind" IN ('import', 'edit', 'split'))`;

/** Tells the contacts that the last dedupe has not weighed as they now are. Undefined if there is none. */
async function findNew({ tx }: Step): Promise<((id: number) => boolean) | undefined> {
  const [last] = await queryPage<{ id: number; last_person_id: number }>(tx, [LAST_DEDUPE], { limit: 1 });
  if (!last) return () => true;
  const changed = new Set(await queryNumbers(tx, CHANGED_SINCE, [last.id]));
  const [highest = 0] = await queryNumbers(tx, 'SELECT max("id") FROM "person"');
  if (changed.size === 0 && highest <= last.last_person_id) return undefined;
  return (id) => id > last.last_person_id || changed.has(id);
}

/** Merges what is sure, and replaces the questions about the new contacts. Gives the number merged. */
async function mergeSure(step: Step, options: DedupeOptions, tell: (share: number) => void): Promise<number> {
  const askFrom = Math.min(ASK_FROM, options.accept ?? ASK_FROM);
  // Pairs less likely than a question were not stored, so all must be weighed again to find them.
  const isNew = askFrom < ASK_FROM ? () => true : await findNew(step);
  if (!isNew) return 0;
  const onProgress = (share: number): void => tell(share * WEIGHING);
  const { links, questions } = await weighContacts(step, { isNew, askFrom, signal: options.signal, onProgress });
  const open = await query<StoredQuestion>(step.tx, OPEN_QUESTIONS);
  await closeQuestions(
    step,
    open.filter(({ a, b }) => isNew(a) || isNew(b)),
  );
  await addQuestions(
    step,
    questions.map((question) => ({
      ...question,
      a: Math.min(question.a, question.b),
      b: Math.max(question.a, question.b),
    })),
  );
  await joinGroups(step, groupLinks(links), (share) => tell(WEIGHING + share * (1 - WEIGHING)));
  return links.length;
}

async function mergeAccepted(step: Step, accept: number, onProgress: () => void): Promise<number> {
  const links = await acceptQuestions(step, accept);
  await joinGroups(step, groupLinks(links), onProgress);
  await closeQuestions(
    step,
    await query<StoredQuestion>(step.tx, `${OPEN_QUESTIONS} AND "probability" < ?`, [ASK_FROM]),
  );
  return links.length;
}

export async function dedupeContacts(db: Database, options: DedupeOptions = {}): Promise<DedupeReport> {
  const { accept, signal, onProgress } = options;
  if (accept !== undefined && !(accept >= 0 && accept <= 1)) {
    throw new ZError('OUT_OF_RANGE', `Cannot dedupe: accept must be a probability from 0 to 1, and is ${accept}`);
  }
  function tell(share: number): void {
    signal?.throwIfAborted();
    onProgress?.({ done: Math.floor(share * PROGRESS_STEPS) || 0, total: PROGRESS_STEPS });
  }
  return runStep(db, { ...options, kind: 'dedupe' }, async (step) => {
    let merged = await mergeSure(step, options, tell);
    if (accept !== undefined) merged += await mergeAccepted(step, accept, () => signal?.throwIfAborted());
    tell(1);
    const [contacts = 0] = await queryNumbers(step.tx, 'SELECT count(*) FROM "person"');
    const questions = await countQuestions(step.tx);
    Object.assign(step.details, { merged, questions, options: { accept } });
    return { contacts, merged, questions };
  });
}
