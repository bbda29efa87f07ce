import { type Sex, SocialSecurityNumber } from '@zdir/people';
import { addExtra, UNREAD_SSN } from '../contact.js';
import { readAddresses } from './read-addresses.js';
import { readBirthDate } from './read-birth-date.js';
import { readName } from './read-name.js';
import { readEmails, readPhones } from './read-phones.js';
import type { Row } from './row.js';

const SEXES: readonly (readonly [RegExp, Sex])[] = [
  [/^(m|male|man|masculino|männlich)$/i, 'M'],
  [/^(f|female|woman|femenino|weiblich)$/i, 'F'],
  [/^b$/i, 'B'],
  [/^\?$/, '?'],
];

function readSex(row: Row, index: number | undefined): void {
  const text = row.text(index);
  row.contact.sex = text ? SEXES.find(([pattern]) => pattern.test(text))?.[1] : undefined;
  // Any other answer is no mistake, but has no field.
  if (!row.contact.sex) row.keep(index, row.value(index));
}

function readSocialSecurityNumber(row: Row, index: number): void {
  const text = row.value(index);
  // A spreadsheet drops leading zeros.
  const number = SocialSecurityNumber.tryParse(
    text.replace(/^(\d{7,9})(\.0)?$/, (_, digits) => digits.padStart(9, '0')),
  );
  row.contact.socialSecurityNumber = number?.reveal();
  if (number || !text) return;
  addExtra(row.contact.extra, UNREAD_SSN, text);
  row.problems.push({
    column: row.header(index),
    value: text.replace(/\d/g, '*'),
    reason: 'it is not nine digits, grouped 3-2-4',
  });
}

/** Fills in a row's contact. Every cell ends up in a field or in `extra`, unless it only repeats another. */
export function buildContact(row: Row): Row {
  const { contact, cells, layout } = row;
  const { at, columns } = layout;
  readName(row);
  const born = row.value(at.birthDate);
  if (born) contact.birthDate = row.attempt(at.birthDate as number, born, (text) => readBirthDate(text, row.settings));
  contact.birthPlace = row.value(at.birthPlace) || undefined;
  readSex(row, at.sex);
  if (at.socialSecurityNumber !== undefined) readSocialSecurityNumber(row, at.socialSecurityNumber);
  for (const group of layout.phones) readPhones(row, group);
  for (const index of layout.emails) readEmails(row, index);
  for (const group of layout.addresses) readAddresses(row, group);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    if (!cell) continue;
    if (index >= columns.length)
      row.refuse(index, cell, 'the row has more cells than the header; a separator may lack quotes');
    else if (columns[index]?.field === 'extra') row.keep(index);
  }
  return row;
}
