import { type Database, insertRows } from '@zdir/sql';
import { Decisions } from './decisions.js';
import { executeIds, queryIds } from './sql/statements.js';
import type { Step } from './step.js';
import { QUESTIONS } from './tables.js';

// A question is never changed. A step closes it and, if need be, adds another, so that `undo` can tell what to put back.

export interface NewQuestion {
  /** The lower id. */
  readonly a: number;
  readonly b: number;
  readonly probability: number;
  /** As JSON. */
  readonly evidence: string;
}

export interface StoredQuestion extends NewQuestion {
  readonly id: number;
}

export const OPEN_QUESTIONS =
  'SELECT "id", "a", "b", "probability", "evidence" FROM "contact_question" WHERE "closed_by" IS NULL';

export async function addQuestions(step: Step, questions: readonly NewQuestion[]): Promise<void> {
  if (questions.length === 0) return;
  const firstId = await step.ids.take(QUESTIONS.name, questions.length);
  const rows = questions.map(({ a, b, probability, evidence }, i) => ({
    id: firstId + i,
    a,
    b,
    probability,
    evidence,
    step_id: step.id,
  }));
  await insertRows(step.tx, QUESTIONS, rows);
}

/** The open questions that any of the contacts is in. */
export async function questionsAbout(db: Database, ids: Iterable<number>): Promise<StoredQuestion[]> {
  const found = await queryIds<StoredQuestion>(db, `${OPEN_QUESTIONS} AND ("a" IN :ids OR "b" IN :ids)`, ids);
  return [...new Map(found.map((question) => [question.id, question])).values()];
}

export async function closeQuestions(step: Step, questions: readonly StoredQuestion[]): Promise<void> {
  const ids = questions.map(({ id }) => id);
  await executeIds(step.tx, `UPDATE "contact_question" SET "closed_by" = ${step.id} WHERE "id" IN :ids`, ids);
}

/** Gives the questions about contacts that have changed new ids, so that an answer to what they were is refused. */
export async function renewQuestions(step: Step, ids: readonly number[]): Promise<void> {
  const older = ids.filter((id) => id < step.firstPersonId);
  const questions = await questionsAbout(step.tx, older);
  await closeQuestions(step, questions);
  await addQuestions(step, questions);
}

/** Turns the questions about contacts that were merged into questions about their keepers, unless those are settled. */
export async function repointQuestions(step: Step, keepers: ReadonlyMap<number, number>): Promise<void> {
  const old = await questionsAbout(step.tx, [...keepers].flat());
  if (old.length === 0) return;
  await closeQuestions(step, old);
  const decisions = await Decisions.read(step.tx);
  const likeliest = new Map<string, NewQuestion>();
  for (const question of old.sort((x, y) => x.probability - y.probability)) {
    const one = keepers.get(question.a) ?? question.a;
    const other = keepers.get(question.b) ?? question.b;
    if (one === other || decisions.areApart(one, other)) continue;
    const a = Math.min(one, other);
    const b = Math.max(one, other);
    likeliest.set(`${a} ${b}`, { ...question, a, b });
  }
  await addQuestions(step, [...likeliest.values()]);
}
