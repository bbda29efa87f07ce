import { byWords, type Model } from '@zdir/match';
import type { Contact } from '../contact.js';
import { identityOf } from '../match/match-keys.js';
import { attendeesOf, type Features } from './features.js';
import { CONTACT_FIELDS, contactKeys, extraFields, extraLikeness } from './shared-fields.js';

/** A longer name is found by its first words. */
const KEY_WORDS = 5;

export const isOrganization = (contact: Contact): boolean =>
  contact.organization !== undefined && identityOf(contact).kind === 'organization';

function keysOf(features: Features): string[] {
  const keys = contactKeys(features);
  for (const name of features.organizations) {
    keys.push(`n${name.replaceAll(' ', '')}`);
    for (const word of name.split(' ', KEY_WORDS)) keys.push(`w${word}`);
  }
  return keys;
}

export function organizationModel(headers: readonly string[]): Model<Features> {
  const extra = extraLikeness(headers);
  return {
    fields: {
      organization: {
        value: (it) => it.organizations,
        comparison: byWords,
        chance: 1e-5,
        differs: 0.03,
        maxDiffers: 0.2,
      },
      // Rows that name only a company may be colleagues.
      attendee: { value: attendeesOf, chance: 1e-4, differs: 0.1, vetoes: ['different'] },
      ...CONTACT_FIELDS,
      email: { ...CONTACT_FIELDS.email, vetoes: ['close', 'different'] },
      street: { ...CONTACT_FIELDS.street, differs: 0.04, maxDiffers: 0.08 },
      area: { ...CONTACT_FIELDS.area, differs: 0.05 },
      ...extraFields(headers),
    },
    keys: keysOf,
    rivals: {
      branch: { rate: 0.05, fields: { organization: 0.9, phone: 0.2, email: 0.3, area: 0.3, ...extra } },
      'co-tenant': { rate: 0.03, fields: { street: 1, block: 1, area: 1, phone: 0.15, ...extra } },
    },
  };
}
