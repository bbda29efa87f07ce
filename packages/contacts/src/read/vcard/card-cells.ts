import type { Field } from '../../columns/fields.js';
import type { Column } from '../../columns/recognize-column.js';
import { baseHeader } from '../../contact.js';
import { OTHER_ORGANIZATION, splitGroups } from '../../extra-keys.js';
import { cleanText } from '../clean-cell.js';
import { groupLabelsOf, keptParameters, labelOfTypes, tellingTypes } from './labels.js';
import { isBase64, type Property, splitValue, unescapeText } from './property.js';

/**
 * Says which column a standard property came from, so that its value goes back under the same key: the key that the
 * property has by itself, which of its values is meant, the column, and for groups the text as it was typed.
 */
export const COLUMN_PROPERTY = 'X-COLUMN';

/** Properties that describe the card and not the contact. */
const ABOUT_THE_CARD = ['VERSION', 'PRODID', 'REV', 'X-ABSHOWAS', 'X-ABADR', COLUMN_PROPERTY];
const PLAIN: Readonly<Record<string, Field>> = {
  NICKNAME: 'nickname',
  BIRTHPLACE: 'birthPlace',
  'X-GENDER': 'sex',
  'X-ZDIR-SSN': 'socialSecurityNumber',
};
const NAME_PARTS: readonly Field[] = ['last', 'first', 'middle', 'prefix', 'suffix'];
const ADDRESS_PARTS: readonly Field[] = ['poBox', 'unit', 'street', 'city', 'region', 'postCode', 'country'];
/** In order of precedence: a work fax is a fax. */
const PHONE_TYPES = ['fax', 'pager', 'cell', 'home', 'work'];
/** Apple's usual year for a birthday that has none. */
const NO_YEAR = '1604';
const ANDROID_NICKNAME = /^vnd\.android\.cursor\.item\/nickname;([^;]+)/;
const IMAGE_DATA = /^data:image\/(?:jpe?g|png|gif)\\?;base64\\?,/i;
const UNIT_ALONE = /^(?:(?:apt|apartment|suite|ste|unit|flat|room|rm|floor|fl|bldg)\b\.?|#) ?\S+$/i;

const textOf = (value: string): string => cleanText(unescapeText(value));
const escaped = (text: string | undefined): string => text?.replaceAll('\\', '\\\\') ?? '';
const partsOf = (value: string, joiner: string): string[] =>
  splitValue(value, ';').map((part) => splitValue(part, ',').join(joiner));

export const isGroupKind = (name: string, value: string): boolean =>
  /^(?:KIND|X-ADDRESSBOOKSERVER-KIND):group$/i.test(`${name}:${value}`);

/** A photo or a key as bare base64, however the card wrote it. */
function binaryOf(property: Property): string | undefined {
  const { name, parameters, types, value } = property;
  const isEncoded = isBase64(`${name};${[parameters.get('ENCODING'), ...types].join(';')}:`);
  if (!isEncoded && !IMAGE_DATA.test(value)) return undefined;
  const data = value.replace(IMAGE_DATA, '').replace(/[\s=]+/g, '');
  // One character alone, after the last group of four, holds no whole byte.
  return data.length % 4 === 1 ? data.slice(0, -1) : data.padEnd(Math.ceil(data.length / 4) * 4, '=');
}

/** A card as a row of cells, so that it is read as a table's row is. */
class CardRow {
  readonly columns: Column[] = [];
  readonly cells: string[] = [];
  readonly #properties: readonly Property[];
  readonly #groupLabels: ReadonlyMap<string | undefined, string>;
  readonly #isGroup: boolean;
  /** How many values each key has had. */
  readonly #counts = new Map<string, number>();
  readonly #origins = new Map<string, string[]>();
  #number = '';

  constructor(properties: readonly Property[]) {
    this.#properties = properties;
    this.#groupLabels = groupLabelsOf(properties);
    this.#isGroup = properties.some(({ name, value }) => isGroupKind(name, value));
    for (const { value } of properties.filter(({ name }) => name === COLUMN_PROPERTY)) {
      const [key, count, ...origin] = splitValue(value, ';').map(unescapeText);
      this.#origins.set(`${count} ${key}`, origin);
    }
    for (const [index, property] of properties.entries()) {
      this.#number = String(index);
      this.#addProperty(property);
    }
  }

  #has(name: string): boolean {
    return this.#properties.some((property) => property.name === name && /[^;\s]/.test(property.value));
  }

  #hasField(field: Field): boolean {
    return this.columns.some((column) => column.field === field);
  }

  #add(column: Column, value: string | undefined): void {
    const cell = textOf(value ?? '');
    if (cell === '') return;
    this.columns.push({ ...column, number: this.#number });
    this.cells.push(cell);
  }

  #addExtra(key: string, value: string, parameters?: string): void {
    const text = textOf(value);
    if (text === '') return;
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    const [header = key, typed] = this.#origins.get(`${count} ${key}`) ?? [];
    // If another program has changed the groups since, they win over the text that they were made from.
    const isUnchanged = typed !== undefined && splitGroups(header, typed).join() === text;
    this.#add({ header, field: 'extra', parameters }, isUnchanged ? escaped(typed) : value);
  }

  #groupLabelOf({ group }: Property): string | undefined {
    const label = this.#groupLabels.get(group);
    return label && textOf(label);
  }

  #addProperty(property: Property): void {
    const { group, name, parameters, value } = property;
    if (ABOUT_THE_CARD.includes(name) || (name === 'X-ABLABEL' && group)) return;
    const ownKey = parameters.get('X-NAME');
    if (ownKey !== undefined) this.#addUnderOwnKey(ownKey, property);
    else if (name === 'FN' || name === 'N') this.#addName(property);
    else if (name === 'ORG') this.#addOrganization(value);
    else if (name === 'TEL' || name === 'X-MS-TEL') this.#addPhone(property);
    else if (name === 'EMAIL') this.#addLabelled(property, 'email', value);
    else if (name === 'ADR') this.#addAddress(property);
    else if (name === 'BDAY') this.#addBirthday(property);
    else if (name === 'GENDER') this.#addParts(name, partsOf(value, ','), ['sex']);
    else if (Object.hasOwn(PLAIN, name)) this.#add({ header: name, field: PLAIN[name] as Field }, value);
    else this.#addOther(property);
  }

  #addUnderOwnKey(header: string, property: Property): void {
    const isTypedByCard = property.name === baseHeader(header);
    const parameters = isTypedByCard ? keptParameters(property, this.#groupLabelOf(property)) : undefined;
    this.#add({ header, field: 'extra', parameters }, property.value);
  }

  #addParts(header: string, parts: readonly string[], fields: readonly Field[]): void {
    for (const [index, part] of parts.entries()) this.#add({ header, field: fields[index] ?? 'extra' }, part);
  }

  #addName({ name, value }: Property): void {
    if (name === 'N') {
      if (!this.#isGroup || !this.#has('FN'))
        this.#addParts(name, partsOf(value, ' '), this.#isGroup ? ['organization'] : NAME_PARTS);
      return;
    }
    const isFirm = this.#properties.some((each) =>
      /^(?:KIND:org|X-ABSHOWAS:company)$/i.test(`${each.name}:${each.value}`),
    );
    // A program that must write a name, and has none, repeats an e-mail address or a number.
    const isRepeat = this.#properties.some((each) => ['EMAIL', 'TEL'].includes(each.name) && each.value === value);
    if (isRepeat) return;
    this.#add({ header: name, field: (isFirm || this.#isGroup) && !this.#has('ORG') ? 'organization' : 'name' }, value);
  }

  #addOrganization(value: string): void {
    const [organization = '', ...departments] = partsOf(value, ',');
    if (this.#hasField('organization')) {
      const parts = [organization, ...departments].map((part) => part.trim()).filter(Boolean);
      this.#addExtra(OTHER_ORGANIZATION, parts.join('; '));
      return;
    }
    this.#add({ header: 'ORG', field: 'organization' }, organization);
    for (const department of departments) this.#addExtra('ORG', department);
  }

  #addLabelled(property: Property, field: 'phone' | 'email', value: string): void {
    if (value.trim() === '') return;
    const groupLabel = this.#groupLabelOf(property);
    this.#add({ header: property.name, field, parameters: keptParameters(property, groupLabel) }, value);
    this.#add(
      { header: `${property.name} TYPE`, field: `${field}Label` },
      escaped(groupLabel ?? labelOfTypes(property)),
    );
  }

  #addPhone(property: Property): void {
    const { name, parameters, value } = property;
    // Our own export gives a number's type, label and notes exactly, in X-NOTES.
    const notes = parameters.get('X-NOTES');
    if (notes !== undefined) {
      this.#add({ header: name, field: 'phone' }, `${value} ${escaped(notes)}`);
      return;
    }
    const types = tellingTypes(property).map((type) => type.toLowerCase());
    const isWhole = /^\+[\d ()-]{10,}$/.test(value);
    const type = isWhole && this.#groupLabelOf(property) && PHONE_TYPES.find((each) => types.includes(each));
    this.#addLabelled(property, 'phone', type ? `${value} {${type}}` : value);
  }

  #addAddress(property: Property): void {
    const { name: header, parameters, value } = property;
    const parts = partsOf(value, ',');
    const [, extended = '', street = '', ...place] = parts;
    // Thunderbird and others put the first line, or the whole address, in the place of the flat.
    const isStreetLike = /\d/.test(extended) && /\p{L}{3}/u.test(extended) && !UNIT_ALONE.test(extended);
    const isSwapped =
      isStreetLike && (street === '' || UNIT_ALONE.test(street) || (!/\d/.test(street) && /^\d/.test(extended)));
    const isWhole = street === '' && extended.includes('\\n') && place.every((part) => part === '');
    if (isSwapped || isWhole) parts.splice(1, 2, street, extended);
    this.#addParts(header, parts, ADDRESS_PARTS);
    this.#add({ header, field: 'address' }, parameters.get('LABEL'));
    this.#add({ header, field: 'addressParts' }, escaped(parameters.get('X-PARTS')));
    if (/[^;]/.test(value) || parameters.has('LABEL')) this.#addAddressLabel(property);
  }

  #addAddressLabel(property: Property): void {
    const label = this.#groupLabelOf(property) ?? labelOfTypes(property);
    this.#add({ header: property.name, field: 'addressLabel' }, escaped(label));
  }

  #addBirthday({ name, parameters, value }: Property): void {
    const omitted = parameters.get('X-APPLE-OMIT-YEAR') ?? NO_YEAR;
    const [, year, month, day] = /^(\d{4})-?(\d\d)-?(\d\d)(?:T|$)/.exec(value) ?? [];
    // A card may give the date again, as text or in another calendar.
    const isRepeat =
      parameters.has('ALTID') &&
      this.columns.some(
        (column, index) =>
          column.field === 'birthDate' && this.cells[index]?.replaceAll('-', '') === value.replaceAll('-', ''),
      );
    if (!isRepeat) this.#add({ header: name, field: 'birthDate' }, year === omitted ? `--${month}-${day}` : value);
  }

  #addOther(property: Property): void {
    const { name, value } = property;
    const nickname = name === 'X-ANDROID-CUSTOM' && !this.#has('NICKNAME') && ANDROID_NICKNAME.exec(value)?.[1];
    if (nickname) this.#add({ header: 'NICKNAME', field: 'nickname' }, nickname);
    else if (name === 'LABEL' && !this.#has('ADR')) {
      this.#add({ header: name, field: 'address' }, value);
      this.#addAddressLabel(property);
    } else if (name === 'CATEGORIES') {
      const groups = splitValue(value, ',').map((group) => group.trim());
      this.#addExtra(name, groups.filter(Boolean).join(','));
    } else if (name !== 'KIND' || !/^(?:individual|org)$/i.test(value)) {
      const label = this.#groupLabelOf(property);
      this.#addExtra(label ? `${name} ${label}` : name, binaryOf(property) ?? value, keptParameters(property));
    }
  }
}

export function cardCells(properties: readonly Property[]): { columns: Column[]; cells: string[] } {
  const { columns, cells } = new CardRow(properties);
  return { columns, cells };
}
