import type { ContactValue } from '@zdir/contacts';

const LABELS: Readonly<Record<string, string>> = {
  name: 'Name',
  organization: 'Organisation',
  birthDate: 'Born',
  birthPlace: 'Birth place',
  sex: 'Sex',
  socialSecurityNumber: 'Social security number',
  phone: 'Phone',
  email: 'E-mail',
  address: 'Address',
};

/** The library's messages name its options, where the page has menus. */
const MENUS: Readonly<Record<string, string>> = {
  map: 'the menus above the columns',
  dateOrder: 'the menu “Order of dates”',
  country: 'the menu “Country”',
  encoding: 'the menu “Encoding”',
};

export const FIELD_ORDER = Object.values(LABELS);

export const labelOf = ({ field, header }: ContactValue): string => header ?? LABELS[field] ?? field;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const inPageWords = (message: string): string =>
  message.replace(/the option (\w+)/g, (words, name: string) => MENUS[name] ?? words);

export const messageOf = (error: unknown): string =>
  inPageWords(error instanceof Error ? error.message : String(error));

export function placeOf({ file, sheet, line }: { file?: string; sheet?: string; line?: number }): string {
  if (line === undefined) return 'stored by another program or release';
  return [file, sheet, `line ${line}`].filter(Boolean).join(', ');
}

export const sizeOf = (bytes: number): string =>
  new Intl.NumberFormat('en', { notation: 'compact', style: 'unit', unit: 'byte', unitDisplay: 'narrow' })
    .format(bytes)
    .replace('BB', 'GB')
    .replace(/(\d)([A-Z])/, '$1 $2');
