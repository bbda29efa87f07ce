// What a contact has no field for is kept in `extra`. These keys tie such a value to the one that it describes, in a way
// that outlasts a merge.

import { baseHeader } from './contact.js';

/** Where an e-mail address's label is kept. */
export const emailLabelKey = (address: string): string => `label of ${address}`;

/** Where a vCard's second organisation is kept, as is one that a merge displaces. */
export const OTHER_ORGANIZATION = 'other organization';

/** So much of a value tells it from the others of its property. */
const TELLING_LENGTH = 80;

/** Where the types of a vCard property's values are kept. */
export const parametersKey = (property: string): string => `${baseHeader(property)} parameters`;

/** The end of the property's line, such as `TYPE=WORK:https://example.org`. */
export const parametersNote = (parameters: string, value: string): string =>
  `${parameters}:${value.slice(0, TELLING_LENGTH).replace(/\p{Cs}$/u, '')}`.trim();

/**
 * The groups in an extra value. A card's `CATEGORIES` are kept with bare commas between them, so there a comma and a
 * space belong to a name. Google stars the groups that it makes itself.
 */
export function splitGroups(key: string, value: string): string[] {
  const separator = [/:::/, /;/].find((pattern) => pattern.test(value)) ?? /,/;
  if (key === 'CATEGORIES') return value.split(/,(?! )/).filter(Boolean);
  return value
    .split(separator)
    .map((group) => group.trim().replace(/^\* |^"|"$/g, ''))
    .filter(Boolean);
}
