import { byCode, bySpelling, byWords, type Model, type Rival } from '@zdir/match';
import { extrasUnder } from '../contact.js';
import { formalNamesOf } from '../match/nicknames.js';
import { byBirthDate, byFirstName, byGeneration, byMiddleName, bySurname } from './comparisons.js';
import type { Features } from './features.js';
import { CONTACT_FIELDS, contactKeys, extraFields, extraLikeness, type Fields } from './shared-fields.js';

// The numbers are first guesses from general knowledge of address lists. Training corrects them for each list.

/** Vetoes that a list with many typos and no families may show to be typing errors. A suffix is never one. */
const softVetoes = (levels: string[]): Record<'vetoes' | 'maySlip', string[]> => ({ vetoes: levels, maySlip: levels });

const PERSON_FIELDS: Fields = {
  first: {
    value: (it) => it.first,
    comparison: byFirstName,
    chance: 5e-3,
    differs: 0.01,
    maxDiffers: 0.15,
    ...softVetoes(['lookalike', 'different']),
    swapsWith: 'last',
  },
  middle: {
    value: (it) => it.middle,
    comparison: byMiddleName,
    chance: 0.03,
    differs: 0.01,
    maxDiffers: 0.1,
    ...softVetoes(['different']),
  },
  // A married name differs wholly.
  last: { value: (it) => it.last, comparison: bySurname, chance: 1e-3, differs: 0.04, maxDiffers: 0.2 },
  generation: {
    value: (it) => it.generation,
    comparison: byGeneration,
    chance: 0.95,
    differs: 2e-4,
    maxDiffers: 1e-3,
    vetoes: ['one side', 'different'],
  },
  sex: {
    value: (it) => it.sex,
    chance: 0.5,
    isEven: true,
    differs: 0.005,
    maxDiffers: 0.05,
    ...softVetoes(['different']),
  },
  birthDate: {
    value: (it) => it.birthDates,
    comparison: byBirthDate,
    chance: 5e-5,
    isEven: true,
    differs: 0.005,
    maxDiffers: 0.1,
    ...softVetoes(['generation', 'different']),
    anchors: ['equal'],
  },
  birthPlace: { value: (it) => it.birthPlace, comparison: bySpelling, chance: 0.01, differs: 0.08 },
  ssn: {
    value: (it) => it.ssn,
    comparison: byCode,
    chance: 1e-8,
    differs: 0.01,
    maxDiffers: 0.1,
    ...softVetoes(['different']),
    anchors: ['equal'],
  },
  organization: { value: (it) => it.organizations, comparison: byWords, chance: 5e-3, differs: 0.2 },
};

/** Those who look like a duplicate because they share a home, a family, a desk or a name. */
function rivalsOf(headers: readonly string[]): Record<string, Rival> {
  const extra = extraLikeness(headers);
  const family = {
    last: 0.8,
    street: 0.9,
    block: 0.9,
    area: 0.95,
    phone: 0.5,
    email: 0.15,
    birthPlace: 0.4,
    organization: 0.2,
    ssn: 0.002,
    ...extra,
  };
  return {
    relative: { rate: 0.15, fields: family },
    junior: {
      rate: 0.03,
      tiedTo: 'relative',
      fields: {
        ...family,
        first: 1,
        last: 1,
        sex: 1,
        middle: 0.6,
        generation: { equal: 0.25, 'one side': 0.5, different: 0.25 },
        birthDate: { generation: 0.02, different: 0.98 },
      },
    },
    twin: {
      rate: 0.02,
      tiedTo: 'relative',
      fields: {
        ...family,
        last: 1,
        birthDate: 1,
        birthPlace: 1,
        // Parents like names that match.
        first: { nickname: 3e-3, typo: 3e-3, initial: 5e-3, near: 0.015, lookalike: 0.08, different: 0.89 },
      },
    },
    // Mailboxes are made from names, so those of strangers with one name are alike. A long list has many such pairs.
    namesake: {
      rate: 1e-3,
      needs: 'email',
      fields: { first: 1, last: 1, sex: 1, email: { typo: 0.01, mailbox: 0.1, close: 0.89 } },
    },
    housemate: {
      rate: 0.05,
      fields: { street: 0.9, block: 0.9, area: 0.95, phone: 0.4, email: 0.03, organization: 0.5, ...extra },
    },
  };
}

/** The start of a name, by which a short form and its formal name meet. */
const stemOf = (first: string): string => (formalNamesOf(first)?.[0] ?? first).slice(0, 3);

function keysOf(features: Features, headers: readonly string[]): (string | undefined)[] {
  const { first, last, birthDates, birthPlace, areas, ssn } = features;
  const keys: (string | undefined)[] = contactKeys(features);
  const places = areas.flatMap((area) => area.split('|')).filter(Boolean);
  if (birthPlace) places.push(birthPlace);
  // With no place, an unknown column stands in for one. Relatives must meet, or their number cannot be learnt.
  if (places.length === 0) places.push(...headers.flatMap((header) => extrasUnder(features.contact, header)));
  if (ssn) keys.push(`#${ssn}`);
  for (const surname of last) {
    for (const given of first) {
      // In either order, as the two may be swapped.
      keys.push(
        given < surname ? `n${given} ${surname}` : `n${surname} ${given}`,
        `m${stemOf(given)} ${surname.slice(0, 4)}`,
      );
    }
    for (const place of places) keys.push(`l${surname.slice(0, 5)} ${place}`);
  }
  for (const date of birthDates) {
    keys.push(`b${date}`);
    for (const name of [...first, ...last]) keys.push(`y${date.slice(0, 4)} ${name}`, `d${date.slice(-5)} ${name}`);
  }
  for (const given of first) for (const place of places) keys.push(`f${given} ${place}`);
  return keys;
}

export function peopleModel(headers: readonly string[]): Model<Features> {
  return {
    fields: { ...PERSON_FIELDS, ...CONTACT_FIELDS, ...extraFields(headers) },
    keys: (features) => keysOf(features, headers),
    rivals: rivalsOf(headers),
  };
}
