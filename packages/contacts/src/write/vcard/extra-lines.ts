import { tryParseEmail, tryParsePhones } from '@zdir/people';
import type { Topic } from '../../columns/languages/language.js';
import { baseHeader, type Contact } from '../../contact.js';
import { OTHER_ORGANIZATION, parametersKey, parametersNote, splitGroups } from '../../extra-keys.js';
import { COLUMN_PROPERTY } from '../../read/vcard/card-cells.js';
import { LABEL_PARAMETER } from '../../read/vcard/labels.js';
import { type Extras, isLink, readKey, topicOfExtra } from '../extras.js';
import { type CardLines, escapeText, quoteParameter } from './card-lines.js';

const PROPERTY_OF_TOPIC: Readonly<Record<Exclude<Topic, 'department'>, string>> = {
  jobTitle: 'TITLE',
  role: 'ROLE',
  note: 'NOTE',
  url: 'URL',
  groups: 'CATEGORIES',
  photo: 'PHOTO',
  anniversary: 'ANNIVERSARY',
  uid: 'UID',
};

/** The standard properties that the import keeps in `extra` under their own names. */
const STANDARD = new Set(
  `NOTE TITLE ROLE URL UID TZ GEO CATEGORIES ANNIVERSARY IMPP PHOTO LOGO SOUND KEY LANG RELATED MEMBER KIND LABEL MAILER CLASS
  SORT-STRING SOURCE FBURL CALURI CALADRURI CLIENTPIDMAP DEATHDATE DEATHPLACE EXPERTISE HOBBY INTEREST ORG-DIRECTORY PRONOUNS
  SOCIALPROFILE`.split(/\s+/),
);
/** Private properties that the import would not keep as they are. */
const RESERVED = /^X-(?:ZDIR-.*|COLUMN|GENDER|MS-TEL|ABLABEL|ABSHOWAS|ABADR)$/;
const BINARY = ['PHOTO', 'LOGO', 'SOUND', 'KEY'];
/** Properties whose semicolons and commas separate parts. */
const STRUCTURED = ['GEO', 'CLIENTPIDMAP', 'X-ANDROID-CUSTOM'];
/** How each kind of image starts, in base64. */
const IMAGE_TYPES = { JPEG: '/9j/', PNG: 'iVBOR', GIF: 'R0lGOD' };
const KEPT_PARAMETERS = /^[A-Z-]+=[^";:\n]*(?:;[A-Z-]+=[^";:\n]*)*(?=:)/;
const SHORTEST_BINARY = 16;
const FEWEST_DIGITS = 3;

const isBinary = (value: string): boolean =>
  value.length >= SHORTEST_BINARY && value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/==?$/, ''));

/** Release 1.0.0 kept some photos with the spaces of their folded lines, or as a data URI. */
function withoutWrapping(name: string, value: string): string {
  const bare = BINARY.includes(name) ? value.replace(/^data:image\/\w+;base64,|\s+/g, '') : value;
  return isBinary(bare) ? bare : value;
}

/** Whether a property with this value is read back as the same extra value. */
function comesBack(name: string, value: string, contact: Contact): boolean {
  if (name === 'TEL' || name === 'X-MS-TEL') return tryParsePhones(value) === undefined;
  if (name === 'EMAIL') return !value.includes('@') && tryParseEmail(value) === undefined;
  if (name === 'LABEL') return contact.addresses.length > 0;
  if (name === 'KIND') return /^(?:group|location)$/i.test(value);
  if (name === 'PHOTO' || name === 'LOGO') return isLink(value) || isBinary(withoutWrapping(name, value));
  if (name === 'GEO') return /^[\w.:;,-]+$/.test(value);
  return STANDARD.has(name) || (/^X-[A-Z\d-]+$/.test(name) && !RESERVED.test(name));
}

function propertyLine(name: string, parameters: string, typed: string): string {
  const value = withoutWrapping(name, typed);
  if (BINARY.includes(name) && isBinary(value)) {
    const [type] = Object.entries(IMAGE_TYPES).find(([, start]) => value.startsWith(start)) ?? [];
    return `${name};ENCODING=b${type ? `;TYPE=${type}` : ''}${parameters}:${value}`;
  }
  const kind = BINARY.includes(name) && isLink(value) ? ';VALUE=uri' : '';
  const text = STRUCTURED.includes(name)
    ? escapeText(value).replace(/\\([\\,;])/g, (all, mark) => (mark === '\\' ? all : mark))
    : escapeText(value);
  return `${name}${kind}${parameters}:${text}`;
}

/** Writes extra values as standard properties where there are any, so that each is read back under its own key. */
export class ExtraLines {
  readonly #card: CardLines;
  readonly #contact: Contact;
  readonly #extras: Extras;
  /** For each key that a property has by itself: how many values it has had, and how many of them stay under it. */
  readonly #counts = new Map<string, { written: number; staying: number }>();
  readonly #origins: string[] = [];

  constructor(card: CardLines, contact: Contact, extras: Extras) {
    this.#card = card;
    this.#contact = contact;
    this.#extras = extras;
  }

  /** The ORG property with its departments, and one for each further organisation. */
  addOrganizations(organization: string | undefined): void {
    const departments = this.#extras.takeTopic('department');
    for (const [key] of departments) this.#count('ORG', key);
    const parts = [organization, ...departments.map(([, value]) => value)];
    if (parts.some(Boolean)) this.#card.add(`ORG:${parts.map((part) => escapeText(part)).join(';')}`);
    if (!organization) return;
    for (const [key, value] of this.#extras.takeWhere((each) => baseHeader(each) === OTHER_ORGANIZATION)) {
      this.#count(OTHER_ORGANIZATION, key);
      this.#card.add(`ORG:${value.split('; ').map(escapeText).join(';')}`);
    }
  }

  addRest(): void {
    const isNote = (key: string): boolean => / parameters$|^TEL TYPE$/.test(baseHeader(key));
    for (const [key, value] of this.#extras.takeWhere((each) => !isNote(each))) this.#addExtra(key, value);
    for (const [key, value] of this.#extras.rest()) this.#addPrivate(key, value);
    for (const origin of this.#origins) this.#card.add(origin);
  }

  #addExtra(key: string, value: string): void {
    const [, name = '', label] = /^([A-Z][A-Z\d-]*)(?: (\S.*))?$/.exec(baseHeader(key)) ?? [];
    const isLabelFit = label === undefined || !['TEL', 'X-MS-TEL', 'EMAIL', 'CATEGORIES'].includes(name);
    const topic = topicOfExtra(key, value);
    if (topic === 'groups') this.#addGroups(key, value);
    else if (name === 'TEL' && label === undefined && !comesBack(name, value, this.#contact)) {
      // It was kept as typed because it is foreign, and its key keeps it from being read as North American.
      this.#addProperty(`TEL;X-NAME=${quoteParameter(key)}`, { key, value, label });
    } else if (name === 'UID' && this.#counts.has('UID')) this.#addPrivate(key, value);
    else if (isLabelFit && comesBack(name, value, this.#contact)) this.#addProperty(name, { key, value, label });
    else if (topic && topic !== 'department' && (topic !== 'anniversary' || /^\d{4}-?\d\d-?\d\d$/.test(value))) {
      this.#addProperty(PROPERTY_OF_TOPIC[topic], { key, value, label: undefined });
    } else this.#addPrivate(key, value);
  }

  #addGroups(key: string, value: string): void {
    const groups = splitGroups(key, value);
    if (groups.length === 0 || groups.some((group) => group !== group.trim())) {
      this.#addPrivate(key, value);
      return;
    }
    this.#count('CATEGORIES', key, groups.join() === value ? undefined : value);
    this.#card.add(`CATEGORIES:${groups.map(escapeText).join(',')}`);
  }

  /** A value that had several types, such as one name on two services, is written once for each. */
  #addProperty(name: string, { key, value, label }: { key: string; value: string; label: string | undefined }): void {
    for (const kept of this.#takeParameters(key, value)) {
      const [parameters = '', keptLabel] = `;${kept}`.split(`;${LABEL_PARAMETER}=`);
      if (!/^(?:TEL|X-MS-TEL|EMAIL)\b/.test(name)) this.#count(label ? `${name} ${label}` : name, key);
      this.#card.add(propertyLine(name, parameters === ';' ? '' : parameters, value), label ?? keptLabel);
    }
  }

  #takeParameters(key: string, value: string): string[] {
    const notesKey = parametersKey(baseHeader(key));
    const parametersOf = (note: string): string => KEPT_PARAMETERS.exec(note)?.[0] ?? '';
    const isOwn = (each: string, note: string): boolean =>
      baseHeader(each) === notesKey && parametersOf(note) !== '' && note === parametersNote(parametersOf(note), value);
    const kept = this.#extras.takeWhere(isOwn).map(([, note]) => parametersOf(note));
    if (kept.length > 0) return kept;
    // Release 1.0.0 kept the type of a number that it could not read so.
    const [[, type] = []] = this.#extras.takeWhere(
      (each, text) => key === 'TEL' && each === 'TEL TYPE' && /^[a-z ]+$/.test(text),
    );
    return [type ? `TYPE=${type.toUpperCase().replaceAll(' ', ',')}` : ''];
  }

  /** A phone can dial a number that could not be read, so that stays a TEL. */
  #addPrivate(key: string, value: string): void {
    const { meaning, standing, label } = readKey(key);
    const isNumber = /^[\d ()+./-]+$/.test(value) && value.replace(/\D/g, '').length >= FEWEST_DIGITS;
    const type = /fax|pager|cell|mobile|home|work/.exec(label?.split(' ').at(-1) ?? '')?.[0].replace('mobile', 'cell');
    const isPhone = meaning === 'phone' && standing === 'sure' && isNumber;
    const property = isPhone ? `TEL${type ? `;TYPE=${type.toUpperCase()}` : ''}` : 'X-ZDIR-EXTRA';
    this.#card.add(`${property};X-NAME=${quoteParameter(key)}:${escapeText(value)}`);
  }

  /** Notes where a value came from, unless the import would give it that key anyway. */
  #count(ownKey: string, key: string, typed?: string): void {
    const counts = this.#counts.get(ownKey) ?? { written: 0, staying: 0 };
    this.#counts.set(ownKey, counts);
    counts.written++;
    const numbered = (count: number): string => (count === 1 ? ownKey : `${ownKey} (${count})`);
    if (key === numbered(counts.staying)) return;
    if (key === numbered(counts.staying + 1) && typed === undefined) counts.staying++;
    else {
      const parts = [ownKey, String(counts.written), key, ...(typed === undefined ? [] : [typed])];
      this.#origins.push(`${COLUMN_PROPERTY}:${parts.map(escapeText).join(';')}`);
    }
  }
}
