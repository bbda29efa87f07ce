import type { Column } from '../../columns/recognize-column.js';
import type { Field } from '../../columns/vocabulary.js';
import { cleanText } from '../clean-cell.js';
import { type Property, splitValue, unescapeText } from './property.js';

/** Properties that describe the card and not the contact. */
const ABOUT_THE_CARD = ['VERSION', 'PRODID', 'REV', 'KIND', 'X-ABSHOWAS', 'X-ABADR'];
const PLAIN: Readonly<Record<string, Field>> = {
  NICKNAME: 'nickname',
  BIRTHPLACE: 'birthPlace',
  'X-GENDER': 'sex',
  EMAIL: 'email',
  TEL: 'phone',
  'X-ZDIR-SSN': 'socialSecurityNumber',
};
const NAME_PARTS: readonly Field[] = ['last', 'first', 'middle', 'prefix', 'suffix'];
const ADDRESS_PARTS: readonly Field[] = ['poBox', 'unit', 'street', 'city', 'region', 'postCode', 'country'];
/** Apple's year for a birthday that has none. */
const NO_YEAR = /^1604-?(?=\d\d-?\d\d$)/;

/** A card as a row of cells, so that it is read as a table's row is. */
export function cardCells(properties: readonly Property[]): { columns: Column[]; cells: string[] } {
  const columns: Column[] = [];
  const cells: string[] = [];
  const groupLabels = new Map(
    properties.filter(({ name, group }) => group && name === 'X-ABLABEL').map(({ group, value }) => [group, value]),
  );
  const isOrganization = properties.some(({ name, value }) =>
    /^(KIND:org|X-ABSHOWAS:company)$/i.test(`${name}:${value}`),
  );
  const hasOrganization = properties.some(({ name }) => name === 'ORG');

  for (const [index, { group, name, parameters, types, value }] of properties.entries()) {
    const kinds = types.filter(
      (type) => !/^(pref|voice|internet|postal|parcel|dom|intl|quoted-printable|8bit|base64)$/.test(type),
    );
    const label = groupLabels.get(group)?.replace(/^_\$!<(.*)>!\$_$/, '$1') ?? (kinds.join(' ') || undefined);
    const add = (field: Field, text = '', header = name): void => {
      const cell = cleanText(unescapeText(text));
      if (!cell) return;
      columns.push({ header, field, number: String(index) });
      cells.push(cell);
    };
    const addParts = (fields: readonly Field[], joiner: string): void => {
      for (const [i, part] of splitValue(value, ';').entries())
        add(fields[i] ?? 'extra', splitValue(part, ',').join(joiner));
    };

    if (ABOUT_THE_CARD.includes(name) || (name === 'X-ABLABEL' && group)) continue;
    if (name === 'FN') add(isOrganization && !hasOrganization ? 'organization' : 'name', value);
    else if (name === 'N') addParts(NAME_PARTS, ' ');
    else if (name === 'ORG') addParts(['organization'], ',');
    else if (name === 'GENDER') addParts(['sex'], ',');
    else if (name === 'BDAY') add('birthDate', value.replace(NO_YEAR, '--'));
    else if (name === 'ADR') {
      addParts(ADDRESS_PARTS, ',');
      add('address', parameters.get('LABEL'));
      add('addressParts', parameters.get('X-PARTS')?.replaceAll('\\', '\\\\'));
      if (/[^;]/.test(value)) add('addressLabel', label);
    } else if (Object.hasOwn(PLAIN, name)) {
      add(PLAIN[name] as Field, `${value} ${parameters.get('X-NOTES')?.replaceAll('\\', '\\\\') ?? ''}`);
      // Our own export gives a number's type and notes exactly, in X-NOTES.
      if (name === 'TEL' && value.trim()) add('phoneLabel', parameters.has('X-NOTES') ? undefined : label, 'TEL TYPE');
    } else add('extra', value, parameters.get('X-NAME') ?? (group && label ? `${name} ${label}` : name));
  }
  return { columns, cells };
}
