import { byCode, type Field } from '@zdir/match';
import { foldText } from '@zdir/strings';
import { extrasUnder } from '../contact.js';
import { byArea, byEmail, byPhone, byStreet } from './comparisons.js';
import type { Features } from './features.js';

/** A phone, e-mail or street that more contacts share is a switchboard, an office or a placeholder. */
const CROWD = 40;
/** A photograph is no evidence worth its memory. */
const LONGEST_EXTRA = 200;
export const EXTRA_FIELD = 'extra ';

export type Fields = Record<string, Field<Features>>;

/** The ways to reach a person or an organisation. People move and change numbers, so these often differ. */
export const CONTACT_FIELDS = {
  phone: {
    value: (it) => it.phones,
    comparison: byPhone,
    chance: 1e-6,
    differs: 0.25,
    crowd: CROWD,
    anchors: ['equal', 'local'],
  },
  email: {
    value: (it) => it.emails,
    comparison: byEmail,
    chance: 1e-7,
    differs: 0.25,
    crowd: CROWD,
    anchors: ['equal', 'typo'],
  },
  street: {
    value: (it) => it.streets,
    comparison: byStreet,
    chance: 1e-6,
    differs: 0.2,
    crowd: CROWD,
    anchors: ['equal', 'typo'],
  },
  area: { value: (it) => it.areas, comparison: byArea, chance: 5e-3, differs: 0.1 },
  // A post code with letters, as in Britain, Canada and the Netherlands, names a few houses.
  block: {
    value: (it) => it.blocks,
    comparison: byCode,
    chance: 1e-5,
    differs: 0.2,
    crowd: CROWD,
    anchors: ['equal', 'typo'],
  },
  uid: { value: (it) => it.uids, chance: 1e-8, differs: 0.8, anchors: ['equal'] },
} satisfies Fields;

/** Columns that were not recognised. Nothing is known of them, so training decides what they are worth. */
export function extraFields(headers: readonly string[]): Fields {
  const fieldOf = (header: string): Field<Features> => ({
    value: ({ contact }) => extrasUnder(contact, header).map((text) => foldText(text.slice(0, LONGEST_EXTRA))),
    differs: 0.4,
  });
  return Object.fromEntries(headers.map((header) => [EXTRA_FIELD + header, fieldOf(header)]));
}

/** A rival may share any such column. */
export const extraLikeness = (headers: readonly string[]): Record<string, number> =>
  Object.fromEntries(headers.map((header) => [EXTRA_FIELD + header, 0.5]));

/** The keys of those fields. A letter before each keeps the kinds apart. */
export function contactKeys({ phones, emails, streets, blocks, uids }: Features): string[] {
  const keys: string[] = [];
  for (const phone of phones) keys.push(`p${phone.slice(-7)}`);
  for (const email of emails) keys.push(`e${email.slice(0, email.lastIndexOf('@'))}`);
  for (const street of streets) keys.push(`s${street.replace(/\|.*\|(.{0,5}).*/, '|$1')}`);
  for (const block of blocks) keys.push(`k${block}`);
  for (const uid of uids) keys.push(`u${uid}`);
  return keys;
}
