import type { Veto } from '@zdir/match';
import type { Database } from '@zdir/sql';
import { checkPage } from '../storage/find-contacts.js';
import { OPEN_QUESTIONS, type StoredQuestion } from '../storage/questions.js';
import { hasHistory, readVersions } from '../storage/schema.js';
import { type Page, queryPage } from '../storage/sql/statements.js';
import { type Reason, type Reasons, sentencesOf } from './reasons.js';

/** Two contacts that may be one. `mergeContacts` or `keepApart` answers it. */
export interface Question {
  /** The older contact's id. */
  readonly a: number;
  readonly b: number;
  readonly probability: number;
  /** In words, the weightiest first, and last the likeliest other explanation. */
  readonly reasons: readonly string[];
  /** The same by field, with their weights. */
  readonly evidence: readonly Reason[];
  /** It changes whenever one of the two does. */
  readonly id: number;
}

/** What a stored question's `evidence` holds. */
export interface StoredEvidence extends Reasons {
  /** The vetoes that its list showed to be mostly typing errors. */
  readonly slips: readonly Veto[];
}

const LIKELIEST_FIRST = 'ORDER BY "probability" DESC, "a", "b"';

export async function listDuplicates(db: Database, page: Page = {}): Promise<Question[]> {
  checkPage(page);
  if (!hasHistory(await readVersions(db))) return [];
  const stored = await queryPage<StoredQuestion>(db, [`${OPEN_QUESTIONS} ${LIKELIEST_FIRST}`], page);
  return stored.map(({ id, a, b, probability, evidence }) => {
    const reasons: StoredEvidence = JSON.parse(evidence);
    return { a, b, probability, reasons: sentencesOf(reasons), evidence: reasons.evidence, id };
  });
}
