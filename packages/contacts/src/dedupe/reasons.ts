import type { Evidence, PairExplanation } from '@zdir/match';
import { formalNamesOf } from '../match/nicknames.js';
import { EXTRA_FIELD } from './shared-fields.js';

/** What one field says of a pair. */
export interface Reason {
  /** Such as `first`, `birthDate` or `phone`; for an unknown column, its header. */
  readonly field: string;
  /** In bits: each one doubles the odds that the two are one. Below 0 it speaks against. */
  readonly weight: number;
  /** Such as `rare surname agrees`. */
  readonly text: string;
}

const NOUNS: Readonly<Record<string, string>> = {
  first: 'first name',
  middle: 'middle name',
  last: 'surname',
  birthDate: 'birth date',
  birthPlace: 'birth place',
  ssn: 'social security number',
  organization: 'organisation',
  attendee: 'person named',
  email: 'e-mail',
  area: 'town',
  block: 'post code',
  uid: 'UID',
  generation: 'suffix',
};

/** What follows the field's noun. */
const VERBS: Readonly<Record<string, string>> = {
  equal: 'agrees',
  different: 'differs',
  typo: 'nearly agrees',
  close: 'is much alike',
  near: 'is alike',
  some: 'shares some words',
  within: 'is a shorter form of the other',
  part: 'is a part of the other',
  initial: 'fits the initial',
  swapped: 'stands in the other column',
  lookalike: 'is alike, but is a name of its own',
  'one side': 'is on one side only',
  day: 'agrees in day and month',
  'two parts': 'agrees in two of its parts',
  year: 'agrees only in the year',
  generation: 'is the same day a generation apart',
  local: 'agrees but for the area code',
  mailbox: 'agrees before the @',
  house: 'agrees, but not the flat',
  street: 'agrees, but not the house number',
  'post code': 'has the same post code',
  city: 'agrees, though not the post code',
};

const RIVALS: Readonly<Record<string, string>> = {
  chance: 'strangers who happen to be alike',
  relative: 'relatives',
  junior: 'a parent and a child of one name',
  twin: 'twins',
  namesake: 'strangers with one name',
  housemate: 'housemates or colleagues',
  branch: 'two branches',
  'co-tenant': 'two organisations at one address',
};

/** From this many bits a name counts as rare, and below the other as common. */
const RARE_NAME = 9;
const COMMON_NAME = 4;
/** Less than this is not worth a word. */
const LEAST_WEIGHT = 0.5;

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

function nicknameText([a, b]: Evidence['values']): string {
  if (formalNamesOf(a)?.includes(b)) return `${capitalized(a)} is short for ${capitalized(b)}`;
  if (formalNamesOf(b)?.includes(a)) return `${capitalized(b)} is short for ${capitalized(a)}`;
  return `${capitalized(a)} and ${capitalized(b)} are forms of one name`;
}

function rarityOf({ field, level, weight }: Evidence): string {
  if (level !== 'equal' || (field !== 'first' && field !== 'last')) return '';
  if (weight >= RARE_NAME) return 'rare ';
  return weight < COMMON_NAME ? 'common ' : '';
}

function reasonOf(evidence: Evidence): Reason {
  const { level, weight, values } = evidence;
  const isExtra = evidence.field.startsWith(EXTRA_FIELD);
  const field = isExtra ? evidence.field.slice(EXTRA_FIELD.length) : evidence.field;
  const noun = (!isExtra && NOUNS[field]) || field;
  const text = level === 'nickname' ? nicknameText(values) : `${rarityOf(evidence)}${noun} ${VERBS[level]}`;
  return { field, weight: Math.round(weight * 10) / 10, text };
}

export function percent(probability: number): string {
  if (probability > 0.999) return 'over 99.9%';
  if (probability < 0.001) return 'under 0.1%';
  return `${(probability * 100).toFixed(probability > 0.99 || probability < 0.01 ? 1 : 0)}%`;
}

function isWorthAWord({ field, level, weight, values }: Evidence): boolean {
  const haveNoSuffix = field === 'generation' && level === 'equal' && values[0] === 'none';
  return Math.abs(weight) >= LEAST_WEIGHT && !haveNoSuffix;
}

export interface Reasons {
  readonly evidence: readonly Reason[];
  /** The likeliest other explanation, in words. */
  readonly rival: string;
}

export function inWords({ evidence, rival }: PairExplanation): Reasons {
  return {
    evidence: evidence.filter(isWorthAWord).map(reasonOf),
    rival: `could be ${RIVALS[rival.name]} (${percent(rival.probability)})`,
  };
}

export const sentencesOf = ({ evidence, rival }: Reasons): string[] => [...evidence.map(({ text }) => text), rival];

/** As a source row keeps it. */
export const mergeReason = (probability: number, reasons: Reasons): string =>
  `by dedupe, ${percent(probability)} likely: ${sentencesOf(reasons).join('; ')}`;
