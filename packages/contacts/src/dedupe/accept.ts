import { checkVetoes, type Veto } from '@zdir/match';
import { Decisions } from '../storage/decisions.js';
import { loadContacts } from '../storage/load-contacts.js';
import { OPEN_QUESTIONS, type StoredQuestion } from '../storage/questions.js';
import { inPieces, query } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { type Features, featuresOf } from './features.js';
import type { Link } from './join-contacts.js';
import { isOrganization, organizationModel } from './organization-model.js';
import { peopleModel } from './people-model.js';
import type { StoredEvidence } from './questions.js';
import { mergeReason } from './reasons.js';

const CONTACTS_AT_ONCE = 5000;

async function vetoesAmong(step: Step, ids: readonly number[]): Promise<(a: number, b: number) => Veto[]> {
  const features: Features[] = [];
  const places = new Map<number, number>();
  for (const piece of inPieces(ids, CONTACTS_AT_ONCE)) {
    for (const [id, { contact }] of await loadContacts(step.tx, piece))
      places.set(id, features.push(featuresOf(contact)) - 1);
  }
  const ofPeople = checkVetoes(features, peopleModel([]));
  const ofOrganizations = checkVetoes(features, organizationModel([]));
  return (a, b) => {
    const own = places.get(a) as number;
    const check = isOrganization((features[own] as Features).contact) ? ofOrganizations : ofPeople;
    return check(own, places.get(b) as number);
  };
}

/** A slip is an accident. Where more than this share of the pairs between two groups has several, they are two people. */
const MOST_DOUBLE_SLIPS = 0.25;
const FEWEST_PAIRS = 3;

/** `vetoes` has a list for each pair between two groups. */
function areVetoed(vetoes: readonly Veto[][], slips: readonly Veto[]): boolean {
  const isSlip = (veto: Veto): boolean =>
    slips.some(({ field, level }) => field === veto.field && level === veto.level);
  if (!vetoes.flat().every(isSlip)) return true;
  return (
    vetoes.length >= FEWEST_PAIRS &&
    vetoes.filter(({ length }) => length > 1).length > MOST_DOUBLE_SLIPS * vetoes.length
  );
}

/** Says yes to the questions from a probability, the likeliest first, unless that would put a vetoed pair in one contact. */
export async function acceptQuestions(step: Step, from: number): Promise<Link[]> {
  // Questions are stored in an order that depends only on the contacts' values, which so settles ties.
  const sql = `${OPEN_QUESTIONS} AND "probability" >= ? ORDER BY "probability" DESC, "id"`;
  const questions = await query<StoredQuestion>(step.tx, sql, [from]);
  const ids = [...new Set(questions.flatMap(({ a, b }) => [a, b]))];
  const vetoesBetween = await vetoesAmong(step, ids);
  const decisions = await Decisions.read(step.tx);
  const groups = new Map(ids.map((id) => [id, [id]]));
  const links: Link[] = [];
  for (const { a, b, probability, evidence } of questions) {
    const own = groups.get(a) as number[];
    const others = groups.get(b) as number[];
    const stored: StoredEvidence = JSON.parse(evidence);
    if (own === others || own.some((x) => others.some((y) => decisions.areApart(x, y)))) continue;
    const vetoes = own.flatMap((x) => others.map((y) => vetoesBetween(x, y)));
    if (areVetoed(vetoes, stored.slips)) continue;
    for (const id of others) {
      own.push(id);
      groups.set(id, own);
    }
    links.push({ a, b, reason: mergeReason(probability, stored) });
  }
  return links;
}
