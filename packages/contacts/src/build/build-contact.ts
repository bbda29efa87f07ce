import { type Sex, SocialSecurityNumber } from '@zdir/people';
import { foldText } from '@zdir/strings';
import { isListed } from '../columns/vocabulary.js';
import { addExtra, UNREAD_SSN } from '../contact.js';
import { readAddresses } from './read-addresses.js';
import { readBirth } from './read-birth-date.js';
import { readEmails } from './read-emails.js';
import { readName } from './read-name.js';
import { readPhones } from './read-phones.js';
import { recaseContact } from './recase.js';
import type { Row } from './row.js';
import { readCountry } from './row-country.js';

const SSN_DIGITS = 9;

function sexOf(text: string): Sex | undefined {
  if (text === '?') return text;
  const key = foldText(text);
  if (key === 'b') return 'B';
  if (isListed('male', key)) return 'M';
  return isListed('female', key) ? 'F' : undefined;
}

function readSex(row: Row, index: number): void {
  const text = row.text(index);
  row.contact.sex = text ? sexOf(text) : undefined;
  // Any other answer is no mistake, but has no field.
  if (!row.contact.sex) row.keep(index, row.value(index));
}

function readSocialSecurityNumber(row: Row, index: number): void {
  const text = row.value(index);
  // A spreadsheet drops leading zeros.
  const number = SocialSecurityNumber.tryParse(
    text.replace(/^(\d{7,9})(\.0)?$/, (_, digits) => digits.padStart(SSN_DIGITS, '0')),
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

function keepExtras(row: Row): void {
  const { cells, layout } = row;
  let taken = -1;
  for (const index of layout.extras) {
    if (!cells[index] || index === taken) continue;
    const value = layout.columns[index]?.quirk === 'keyOfNext' && cells[index + 1];
    if (value) {
      addExtra(row.contact.extra, cells[index], value);
      taken = index + 1;
    } else row.keep(index);
  }
  for (let index = layout.columns.length; index < cells.length; index++) {
    const cell = cells[index];
    if (cell) row.refuse(index, cell, 'the row has more cells than the header; a separator may lack quotes');
  }
}

/** Fills in a row's contact. Every cell ends up in a field or in `extra`, unless it only repeats another. */
export function buildContact(row: Row): Row {
  const { at, addresses, phones, emails } = row.layout;
  readName(row);
  readBirth(row);
  if (at.sex !== undefined) readSex(row, at.sex);
  if (at.socialSecurityNumber !== undefined) readSocialSecurityNumber(row, at.socialSecurityNumber);
  // The addresses come first, as they may show the country of the phones.
  readCountry(row);
  for (const group of addresses) readAddresses(row, group);
  for (const group of phones) readPhones(row, group);
  for (const group of emails) readEmails(row, group);
  keepExtras(row);
  if (row.settings.recase) recaseContact(row.contact);
  return row;
}
