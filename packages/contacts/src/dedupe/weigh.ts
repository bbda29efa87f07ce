import { type Duplicates, findDuplicates, type MatchOptions, type Model } from '@zdir/match';
import type { StoredContact } from '../contact.js';
import { Decisions } from '../storage/decisions.js';
import { contactPages, loadContacts } from '../storage/load-contacts.js';
import type { NewQuestion } from '../storage/questions.js';
import { inPieces, queryNumbers } from '../storage/sql/statements.js';
import type { Step } from '../storage/step.js';
import { evidenceColumns } from './evidence-columns.js';
import { type Features, featuresOf } from './features.js';
import type { Link } from './join-contacts.js';
import { isOrganization, organizationModel } from './organization-model.js';
import { peopleModel } from './people-model.js';
import type { StoredEvidence } from './questions.js';
import { inWords, mergeReason } from './reasons.js';

export interface WeighOptions extends Pick<MatchOptions, 'askFrom' | 'signal'> {
  isNew(id: number): boolean;
  onProgress(share: number): void;
}

export interface Weighed {
  readonly links: Link[];
  /** Their ids are those from before the links are followed, in no order. */
  readonly questions: NewQuestion[];
}

/** The share of the time that reading the contacts takes. Comparing them takes the rest. */
const READING = 0.45;
const CONTACTS_AT_ONCE = 1000;

function toWeighed(found: Duplicates, ids: readonly number[]): Weighed {
  const idOf = (place: number): number => ids[place] as number;
  const links = found.merges.map(({ a, b, probability }): Link => {
    const reason = mergeReason(probability, inWords(found.explain(a, b)));
    return { a: idOf(a), b: idOf(b), reason };
  });
  const questions = found.questions.map(({ a, b, probability }) => {
    const evidence: StoredEvidence = { ...inWords(found.explain(a, b)), slips: found.slips };
    return { a: idOf(a), b: idOf(b), probability, evidence: JSON.stringify(evidence) };
  });
  return { links, questions };
}

/** Weighs all contacts by the model of people, and by that of organisations. */
export async function weighContacts({ tx }: Step, { isNew, onProgress, ...options }: WeighOptions): Promise<Weighed> {
  const [total = 0] = await queryNumbers(tx, 'SELECT count(*) FROM "person"');
  const headers = await evidenceColumns(tx, total);
  const decisions = await Decisions.read(tx);
  const organizations: number[] = [];
  let read = 0;
  let compared = 0;
  const tell = (done: number): void => onProgress((READING * read + (1 - READING) * (compared + done)) / total);

  async function* people(): AsyncGenerator<StoredContact[]> {
    for await (const page of contactPages(tx)) {
      for (const contact of page) if (isOrganization(contact)) organizations.push(contact.id);
      yield page.filter((contact) => !isOrganization(contact));
    }
  }

  async function* companies(): AsyncGenerator<StoredContact[]> {
    for (const ids of inPieces(organizations, CONTACTS_AT_ONCE)) {
      yield Array.from((await loadContacts(tx, ids)).values(), ({ contact }) => contact);
    }
  }

  async function weigh(pages: AsyncIterable<StoredContact[]>, model: Model<Features>): Promise<Weighed> {
    const ids: number[] = [];
    async function* records(): AsyncGenerator<Features> {
      for await (const page of pages) {
        for (const contact of page) {
          ids.push(contact.id);
          yield featuresOf(contact);
        }
        read += page.length;
        tell(0);
      }
    }
    const areApart = (a: number, b: number): boolean => decisions.areApart(ids[a] as number, ids[b] as number);
    const found = await findDuplicates(records(), model, {
      ...options,
      isNew: ({ contact }) => isNew(contact.id),
      areApart: decisions.contacts().length > 0 ? areApart : undefined,
      onProgress: ({ done }) => tell(done),
    });
    compared += ids.length;
    return toWeighed(found, ids);
  }

  const first = await weigh(people(), peopleModel(headers));
  const second = await weigh(companies(), organizationModel(headers));
  return { links: [...first.links, ...second.links], questions: [...first.questions, ...second.questions] };
}
