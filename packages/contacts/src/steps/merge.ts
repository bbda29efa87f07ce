import { ZError } from '@zdir/core';
import type { Database } from '@zdir/sql';
import type { StoredContact } from '../contact.js';
import { mergeAll } from '../match/merge-contacts.js';
import { absorb } from '../storage/absorb.js';
import { keepRowsApart } from '../storage/decisions.js';
import type { Loaded } from '../storage/load-contacts.js';
import { closeQuestions, questionsAbout } from '../storage/questions.js';
import { requireContacts } from '../storage/require-contacts.js';
import { runStep } from '../storage/run-step.js';
import { groupBy, queryNumbers } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { giveOwnRows } from '../storage/write-rows.js';
import { type ChangeOptions, showOne } from './change.js';

export interface AnswerOptions extends ChangeOptions {
  /** The id of the question that this answers. If that has been answered or its contacts have changed, nothing is done. */
  readonly question?: number | undefined;
}

async function requireOpen({ tx }: Step, question: number | undefined): Promise<void> {
  if (question === undefined) return;
  const sql = 'SELECT "id" FROM "contact_question" WHERE "id" = ? AND "closed_by" IS NULL';
  if ((await queryNumbers(tx, sql, [question])).length > 0) return;
  throw new ZError('INVALID_STATE', 'Cannot answer the question: its contacts have changed since it was asked');
}

async function requireSeveral(step: Step, action: string, ids: readonly number[]): Promise<[Loaded, ...Loaded[]]> {
  const [first, ...others] = await requireContacts(step.tx, ids);
  if (first && others.length > 0) return [first, ...others];
  const reason = ids.length < 2 ? 'it takes two ids at least' : `${ids.join(' and ')} are one contact`;
  throw new ZError('INVALID_ARGUMENT', `Cannot ${action}: ${reason}`);
}

export function mergeContacts(
  db: Database,
  ids: readonly number[],
  options: AnswerOptions = {},
): Promise<StoredContact> {
  return runStep(db, { ...options, kind: 'merge' }, async (step) => {
    await requireOpen(step, options.question);
    const all = await requireSeveral(step, 'merge', ids);
    const [keeper, ...others] = all;
    const absorbed = others.map((loaded) => ({ loaded, reason: 'merged by hand' }));
    await absorb(step, [{ keeper, absorbed, contact: mergeAll(all.map(({ contact }) => contact)) }]);
    step.details.ids = all.map(({ contact }) => contact.id);
    return showOne(step, keeper.contact.id, options);
  });
}

export function keepApart(db: Database, ids: readonly number[], options: AnswerOptions = {}): Promise<number[]> {
  return runStep(db, { ...options, kind: 'keep-apart' }, async (step) => {
    await requireOpen(step, options.question);
    const contacts = (await requireSeveral(step, 'keep apart', ids)).map(({ contact }) => contact);
    const found = contacts.map(({ id }) => id);
    await giveOwnRows(step, contacts);
    const sides = groupBy(await step.sourceRows.ofContacts(found), (row) => row.personId);
    await keepRowsApart(
      step,
      Array.from(sides.values(), (rows) => rows.map(({ id }) => id)),
    );
    const questions = await questionsAbout(step.tx, found);
    await closeQuestions(
      step,
      questions.filter(({ a, b }) => found.includes(a) && found.includes(b)),
    );
    step.details.ids = found;
    return found;
  });
}
