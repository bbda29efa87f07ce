import { isEnglishSurname } from '../name/known-names.js';
import { languageOf } from '../name/locale.js';
import type { Name } from '../name/name.js';
import { type ParseNameOptions, readName } from '../name/parse-name.js';
import { takePrefix } from '../name/take-prefix.js';
import { isInitial, keyOf } from '../name/words.js';
import { orThrow, orUndefined, Refusal } from '../refusal.js';
import { FAMILY_FORMS, isWifesTitle, PLURAL_FAMILY, singularOf } from './household-words.js';
import { isGivenName, isSureGivenName } from './known-words.js';
import { nameKind } from './name-kind.js';
import { type Couple, splitCouple } from './split-couple.js';

/** Titles that stand for each of the people after them. */
const PLURAL_TITLES: ReadonlyMap<string, string> = new Map([
  ['drs', 'Dr.'],
  ['doctors', 'Dr.'],
  ['messrs', 'Mr.'],
]);

function nameOf({ prefix, first, middle, last, suffix, nickname }: Name): Name {
  return Object.freeze({ prefix, first, middle, last, suffix, nickname });
}

function isOnlyTitles(member: string, options: ParseNameOptions | undefined): boolean {
  const words = member.split(' ');
  // Told that a whole name follows, it takes every word that can be a title.
  takePrefix(words, 2, languageOf(options?.locale));
  return words.length === 0;
}

/** Reads a member whose surname stands elsewhere, so that all of its names are given names. */
function readWithSurname(member: string, last: string | undefined, options?: ParseNameOptions): Name | Refusal {
  if (isOnlyTitles(member, options)) return nameOf({ prefix: member, last });
  return readName(last === undefined ? member : `${last}, ${member}`, options);
}

/** `Mary Ann` and `William C.` lack a surname, and `Mary Jones` and `Dr. Jones` have one. */
function lacksSurname({ prefix, first, last }: Name): boolean {
  if (last === undefined || isInitial(last)) return true;
  if (first === undefined) return prefix !== undefined && isSureGivenName(keyOf(last));
  return isSureGivenName(keyOf(last));
}

function readMember(member: string, partner: Name, options: ParseNameOptions | undefined): Name | Refusal {
  if (isOnlyTitles(member, options)) return nameOf({ prefix: member, last: partner.last });
  const own = readName(member, options);
  if (own instanceof Refusal || member.includes(',') || partner.last === undefined) return own;
  // In `Dr. Ravi and Mina Roe`, the first name after the `and` shows that Ravi is one too.
  const hasBareName = own.first === undefined && partner.first !== undefined && isGivenName(keyOf(own.last ?? ''));
  return lacksSurname(own) || hasBareName ? readWithSurname(member, partner.last, options) : own;
}

/** In `Mr. and Mrs. Tom Reed`, the given names and the suffix are those of the first title. */
function giveNamesToFirst([first, second]: readonly Name[]): Name[] | undefined {
  if (!first || !second || first.first !== undefined || first.last !== second.last) return undefined;
  if (!isWifesTitle(keyOf(second.prefix ?? ''))) return undefined;
  return [nameOf({ ...second, prefix: first.prefix }), nameOf({ prefix: second.prefix, last: second.last })];
}

function readCouple({ members, surname }: Couple, options: ParseNameOptions | undefined): (Name | Refusal)[] {
  if (surname !== undefined) return members.map((member) => readWithSurname(member, surname, options));
  const [opening = '', ...afterOpening] = (members[0] as string).split(' ');
  const title = afterOpening.length > 0 ? PLURAL_TITLES.get(keyOf(opening)) : undefined;
  const titled = title ? [afterOpening.join(' '), ...members.slice(1)].map((member) => `${title} ${member}`) : members;
  const partner = readName(titled.at(-1) as string, options);
  if (partner instanceof Refusal) return [partner];
  return [...titled.slice(0, -1).map((member) => readMember(member, partner, options)), partner];
}

/** `The Smiths` are called Smith, but `The Adams` and `The Vale-Jones` have an `s` of their own. */
function surnameOfPlural(plural: string): string {
  const lastPart = plural.split('-').at(-1) as string;
  return isEnglishSurname(keyOf(lastPart)) ? plural : singularOf(plural);
}

function readFamily(text: string, options: ParseNameOptions | undefined): Name[] | Refusal | undefined {
  const plural = PLURAL_FAMILY.exec(text)?.[1];
  if (plural) return [nameOf({ last: surnameOfPlural(plural) })];
  const named = FAMILY_FORMS.map((form) => form.exec(text)?.[1]).find(Boolean);
  if (named === undefined) return undefined;
  const [first = '', second] = named.split(' ');
  const hasFirstName = second !== undefined && (isSureGivenName(keyOf(first)) || isOnlyTitles(first, options));
  return hasFirstName || splitCouple(named) ? readPeople(named, options) : [nameOf({ last: named })];
}

function readPeople(text: string, options: ParseNameOptions | undefined): Name[] | Refusal {
  const couple = splitCouple(text);
  // A couple that is joined by `y` has Spanish surnames.
  const locale = options?.locale ?? (couple?.members.join(' y ') === text ? 'es' : undefined);
  const read = couple ? readCouple(couple, { locale }) : [readName(text, options)];
  const refusal = read.find((name) => name instanceof Refusal);
  if (refusal) return refusal as Refusal;
  const names = read as Name[];
  return (names.length === 2 && giveNamesToFirst(names)) || names;
}

function readHousehold(typed: string, options: ParseNameOptions | undefined): Name[] | Refusal {
  const whole = readName(typed, options);
  if (whole instanceof Refusal) return whole;
  const kind = nameKind(typed);
  if (kind === 'person') return [whole];
  if (kind === 'organization') return new Refusal('it is the name of an organisation');
  const text = typed.trim().replace(/\s+/g, ' ');
  return readFamily(text, options) ?? readPeople(text, options);
}

/**
 * The people that a household's name mentions, each with the surname that they share. A family that names none of its
 * members gives one name with only `last`, and one person's name gives that name.
 *
 * ```ts
 * import { formatName, parseHousehold } from '@zdir/people';
 *
 * parseHousehold('John and Jane Smith').map((name) => formatName(name)); // => ['John Smith', 'Jane Smith']
 * parseHousehold('Mr. & Mrs. Lee').map((name) => formatName(name)); // => ['Mr. Lee', 'Mrs. Lee']
 * ```
 *
 * @throws `INVALID_FORMAT` for the name of an organisation, and what `parseName` throws.
 */
export function parseHousehold(text: string, options?: ParseNameOptions): Name[] {
  return orThrow(readHousehold(text, options), 'household', text);
}

/** As `parseHousehold`, but gives `undefined` for a text that it cannot read. A bad option still throws. */
export function tryParseHousehold(text: string, options?: ParseNameOptions): Name[] | undefined {
  return orUndefined(readHousehold(text, options));
}
