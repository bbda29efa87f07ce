import { lookupFirstName } from '@zdir/geo/first-name';
import { type Name, type NameKind, nameKind, parseName, tryParseHousehold, tryParseName } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { isPersonName, isTitle } from '../columns/value-kinds.js';
import { tellingName } from '../match/telling.js';
import type { Row } from './row.js';

const UNTIDY = /[^ -~]| {2}/;
/** The parsers refuse a longer name. */
const LONGEST_NAME = 1000;
/** Two or three plain words, which could be a person's name whatever they mean. */
const PLAIN_WORDS = /^[\p{L}'-]+(?:,? [\p{L}'-]+){1,2}$/u;

const MAY_BE_HOUSEHOLD = /[&+/\d]| (?:and|und|et|y|e|en) |famil|household|residence|^the /i;
/** Too long for a legal form such as `GmbH`. */
const PLAIN_SURNAME = /^[A-Za-z]{5,}$/;
const INITIAL_LENGTH = 2;

const fold = (text = ''): string => foldText(text);

/** One line, and the plain apostrophe and hyphen for those that a word processor puts in. */
const tidy = (text: string): string =>
  UNTIDY.test(text) ? text.replace(/\s+/g, ' ').replace(/[‘’]/g, "'").replace(/[‐‑–]/g, '-') : text;

const partAt = (row: Row, index: number | undefined): string | undefined =>
  index === undefined ? undefined : tidy(row.text(index)) || undefined;

const wordsOf = (text: string): string[] => text.split(/[\s,]+/).flatMap((word) => fold(word) || []);

/** Whether the parts say all that a whole name does, an initial standing for a name. */
function says(name: Name, whole: string): boolean {
  const known = wordsOf(Object.values(name).join(' '));
  // Chinese, Japanese and Korean names are written with no space.
  if (fold(whole) === fold(name.last) + fold(name.first)) return true;
  return wordsOf(whole).every((word) =>
    known.some((part) => part === word || (word.length === 1 && part.startsWith(word))),
  );
}

/** A Title column may hold `Dr.` or `Sales Manager`. */
function prefixOf(row: Row): string | undefined {
  const index = row.layout.at.prefix;
  const text = partAt(row, index);
  if (!text || row.layout.columns[index as number]?.quirk !== 'mayBeJob' || isTitle(text)) return text;
  row.keep(index);
  return undefined;
}

function surnameOf(row: Row): string | undefined {
  const { particle, last, secondLast } = row.layout.at;
  if (particle === undefined && secondLast === undefined) return partAt(row, last);
  return [particle, last, secondLast].flatMap((index) => partAt(row, index) ?? []).join(' ') || undefined;
}

/** Puts a comma after the surname of `Dupont Marie Claire`: the given names are the last word, and known ones before it. */
function withComma(whole: string): string {
  const words = whole.split(' ');
  const isOneCase = whole === whole.toUpperCase() || !/\p{Lu}{2}/u.test(whole);
  if (whole.includes(',') || words.length < 2 || !isOneCase) return whole;
  let start = words.length - 1;
  while (start > 1 && (words[start - 2] as string).length > 3 && lookupFirstName(words[start - 1])) start--;
  return `${words.slice(0, start).join(' ')}, ${words.slice(start).join(' ')}`;
}

/** A couple keeps its given names together before its surname. Any other household's whole name stands as the surname. */
function householdName(whole: string, locale: string | undefined): Name {
  const members = tryParseHousehold(whole, { locale }) ?? [];
  const last = members[0]?.last;
  if (members.length > 1 && last && members.every((member) => member.last === last)) {
    if (whole.endsWith(` ${last}`)) return { first: whole.slice(0, -last.length).trim(), last };
    if (whole.startsWith(`${last}, `)) return { first: whole.slice(last.length + 1).trim(), last };
  }
  return { last: whole };
}

/** Spares most rows the weighing of their words: a birthday, a known first name and a plain surname show a person. */
function plainPerson(row: Row, whole: string): Name | undefined {
  if (!row.value(row.layout.at.birthDate) || MAY_BE_HOUSEHOLD.test(whole)) return undefined;
  const name = tryParseName(whole, { locale: row.settings.locale });
  const isPlain =
    name?.last !== undefined && PLAIN_SURNAME.test(name.last) && (name.middle?.length ?? 0) <= INITIAL_LENGTH;
  return isPlain && lookupFirstName(name.first) ? name : undefined;
}

function kindOf(row: Row, whole: string): NameKind {
  const { contact, layout } = row;
  if (contact.organization && fold(whole) === fold(contact.organization)) return 'organization';
  const kind = whole.length > LONGEST_NAME ? 'person' : nameKind(whole);
  const isAmongFirms = layout.columns[layout.at.name ?? -1]?.quirk === 'mostlyFirms';
  if (isAmongFirms && !contact.organization && !isPersonName(whole)) return 'organization';
  if (kind !== 'organization') return kind;
  // `Unknown Unknown` is nobody, and so no firm either.
  if (!whole.split(' ').some(tellingName)) return 'person';
  // Only a person has a birthday or a sex, and a name beside an employer's is likelier a person's too.
  const isPersonal = row.value(layout.at.birthDate) || row.value(layout.at.sex) || contact.organization;
  const [firstWord, ...others] = whole.split(/,? /);
  const isNameLike =
    PLAIN_WORDS.test(whole) && lookupFirstName(firstWord) && nameKind(`Mary ${others.at(-1)}`) === 'person';
  return isPersonal && isNameLike ? 'person' : kind;
}

/** Fills the gaps of the name's own columns from a whole name. */
function addParsed(row: Row, parsed: Name): void {
  const given = row.contact.name;
  row.contact.name = {
    prefix: given.prefix ?? parsed.prefix,
    first: given.first ?? parsed.first,
    middle: given.middle ?? parsed.middle,
    last: given.last ?? parsed.last,
    suffix: given.suffix ?? parsed.suffix,
    nickname: given.nickname ?? parsed.nickname,
  };
}

/** Reads the name of a person, a household or an organisation, in a row with no first name or surname. */
export function readWholeName(row: Row, index: number, whole: string): void {
  const { contact } = row;
  const { locale } = row.settings;
  const isLastFirst = row.layout.columns[index]?.quirk === 'lastFirst';
  const plain = isLastFirst || contact.organization === whole ? undefined : plainPerson(row, whole);
  const kind = plain ? 'person' : kindOf(row, whole);
  if (kind === 'organization') {
    if (contact.organization && fold(whole) !== fold(contact.organization)) row.keep(index);
    contact.organization ??= whole;
    return;
  }
  const parse = (): Name => parseName(isLastFirst ? withComma(whole) : whole, { locale });
  const parsed = plain ?? (kind === 'household' ? householdName(whole, locale) : row.attempt(index, whole, parse));
  if (!parsed) return;
  const { prefix, middle, suffix, nickname } = contact.name;
  addParsed(row, parsed);
  if ((prefix ?? middle ?? suffix ?? nickname) && !says(contact.name, whole)) row.keep(index);
}

/** A whole name beside its parts may add to them. One that says something else is kept apart. */
function compareWholeName(row: Row, index: number, whole: string): void {
  const given = row.contact.name;
  if (says(given, whole) || fold(whole) === fold(row.contact.organization)) return;
  // `Name, Surname`: the first of them is then the first name.
  if (row.layout.at.first === undefined && !wordsOf(whole).includes(wordsOf(given.last ?? '')[0] ?? '')) {
    row.contact.name = { ...given, first: whole };
    return;
  }
  const parsed = tryParseName(whole, { locale: row.settings.locale });
  const agrees = (part: 'first' | 'last'): boolean => !given[part] || fold(given[part]) === fold(parsed?.[part]);
  if (parsed && agrees('first') && agrees('last') && nameKind(whole) === 'person') addParsed(row, parsed);
  if (!says(row.contact.name, whole)) row.keep(index);
}

/** Reads the name from one column or several, and the organisation. Separate columns are believed as they are. */
export function readName(row: Row): void {
  const { contact } = row;
  const { at } = row.layout;
  contact.name = {
    prefix: prefixOf(row),
    first: partAt(row, at.first),
    middle: partAt(row, at.middle),
    last: surnameOf(row),
    suffix: partAt(row, at.suffix),
    nickname: partAt(row, at.nickname),
  };
  contact.organization = partAt(row, at.organization);
  const whole = partAt(row, at.name);
  if (!whole) return;
  if (contact.name.first ?? contact.name.last) compareWholeName(row, at.name as number, whole);
  else readWholeName(row, at.name as number, whole);
}
