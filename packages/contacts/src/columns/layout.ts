import { ADDRESS_FIELDS, EMAIL_FIELDS, type Field, isSingle, PHONE_FIELDS } from './fields.js';
import type { Column } from './recognize-column.js';

/** The columns of one phone, e-mail address or postal address, by their indexes. */
export interface Group {
  readonly label: string | undefined;
  readonly at: { [F in Field]?: number };
  /** An address's street lines, in order. */
  readonly lines: number[];
  /** Whether it is an address in one column. */
  isWhole?: boolean;
}

export interface Layout {
  readonly columns: readonly Column[];
  /** The column of each field that a contact has once. */
  readonly at: { readonly [F in Field]?: number };
  readonly phones: readonly Group[];
  readonly emails: readonly Group[];
  readonly addresses: readonly Group[];
  /** The columns that are kept as they are. */
  readonly extras: readonly number[];
}

/** Whether the numbers in an address's headers count its lines, as in `Address 1, Address 2, City`, and not addresses. */
function numbersAreLines(columns: readonly Column[], label: string | undefined): boolean {
  const own = columns.filter((column) => column.label === label && ADDRESS_FIELDS.includes(column.field));
  const rest = own.filter(({ field }) => field !== 'address' && field !== 'street');
  return (
    (rest.length > 0 || own.every(({ field }) => field === 'street')) &&
    rest.every(({ number }) => number === undefined)
  );
}

function groupsOf(columns: readonly Column[], fields: readonly Field[]): Group[] {
  const groups: Group[] = [];
  const open = new Map<string, Group>();
  for (const [index, { field, label, number }] of columns.entries()) {
    if (!fields.includes(field)) continue;
    const numbersLines = (field === 'address' || field === 'street') && numbersAreLines(columns, label);
    const key = `${label}|${numbersLines ? undefined : number?.split(' ')[0]}`;
    let group = open.get(key);
    const isLine =
      field === 'street' ||
      (numbersLines && number !== undefined && (group?.at.address ?? group?.lines[0]) !== undefined);
    if (!group || (!isLine && group.at[field] !== undefined)) {
      group = { label, at: {}, lines: [] };
      groups.push(group);
      open.set(key, group);
    }
    if (isLine) group.lines.push(index);
    else group.at[field] = index;
  }
  return groups;
}

/** `Home Address, City, Zip` is one address, and `Work Phone, Ext` one phone: bare columns join the labelled one before them. */
function adoptStrays(groups: Group[], isStray: (group: Group) => boolean): Group[] {
  return groups.filter((group, i) => {
    const host = groups[i - 1] ?? groups[i + 1];
    const fits = host && !isStray(host) && Object.keys(group.at).every((field) => !(field in host.at));
    if (!fits || group.label !== undefined || !isStray(group)) return true;
    Object.assign(host.at, group.at);
    return false;
  });
}

export function layoutOf(given: readonly Column[]): Layout {
  const at: { [F in Field]?: number } = {};
  const columns = given.map((column, index): Column => {
    if (!isSingle(column.field)) return column;
    if (at[column.field] !== undefined) return { header: column.header, field: 'extra' };
    at[column.field] = index;
    return column;
  });
  const lacksStreet = (group: Group): boolean => group.at.address === undefined && group.lines.length === 0;
  const addresses = adoptStrays(groupsOf(columns, ADDRESS_FIELDS), lacksStreet);
  for (const group of addresses) group.isWhole = Object.keys(group.at).join() === 'address' && group.lines.length === 0;
  return {
    columns,
    at,
    phones: adoptStrays(groupsOf(columns, PHONE_FIELDS), (group) => group.at.phone === undefined),
    emails: adoptStrays(groupsOf(columns, EMAIL_FIELDS), (group) => group.at.email === undefined),
    extras: columns.flatMap(({ field }, index) => (field === 'extra' ? index : [])),
    addresses,
  };
}
