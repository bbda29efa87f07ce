import { type PostalAddress, tryParseAddress } from '@zdir/address';
import type { PhoneNumber } from '@zdir/people';
import { partsNote } from '../build/address-parts.js';
import { EXTRA_MARK } from '../columns/recognize-column.js';
import type { Contact } from '../contact.js';
import { guardCell } from '../read/clean-cell.js';

/** A header's place among the others, and the header. */
type Cell = readonly [rank: number, header: string, value: string | undefined];

/** The notes that a label alone would not bring back. */
export function phoneNotes(phone: PhoneNumber): string {
  const implied = phone.with({ type: undefined }).type === phone.type;
  const notes = [
    implied ? undefined : phone.type,
    phone.rank !== undefined && `rank: ${phone.rank}`,
    ...(phone.notes ?? []),
  ];
  return notes
    .filter(Boolean)
    .map((note) => ` {${note}}`)
    .join('');
}

/** A spreadsheet would take a leading plus for a formula, so it goes in brackets. */
function phoneText(phone: PhoneNumber): string {
  const national = phone.international.slice(phone.countryCode.length + 2).replace(/^\((...)\) /, '$1-');
  return `(+${phone.countryCode}) ${national}${phoneNotes(phone)}`;
}

function addressCells(address: PostalAddress, i: number): Cell[] {
  const text = address.toLabel();
  const [rank, header] = [3e6 + i, `Address ${i + 1} - `];
  return [
    [rank, `${header}Label`, address.label],
    [rank + 0.1, `${header}Formatted`, text],
    [rank + 2e6, `${header}Parts`, partsNote(address, tryParseAddress(text))],
  ];
}

/** A contact's cells, under headers that the import recognises. Those of the names and the first of each list are Google's. */
export function cellsOf(contact: Contact): Cell[] {
  const { name, phones, emails, addresses, extra } = contact;
  const single = {
    'Name Prefix': name.prefix,
    'First Name': name.first,
    'Middle Name': name.middle,
    'Last Name': name.last,
    'Name Suffix': name.suffix,
    Nickname: name.nickname,
    'Organization Name': contact.organization,
    Birthday: contact.birthDate,
    'Birth Place': contact.birthPlace,
    Sex: contact.sex,
    SSN: contact.socialSecurityNumber,
  };
  return [
    ...Object.entries(single).map(([header, value], rank): Cell => [rank, header, value]),
    ...phones.flatMap((phone, i): Cell[] => [
      [1e6 + i, `Phone ${i + 1} - Label`, phone.label],
      [1e6 + i + 0.1, `Phone ${i + 1} - Value`, phoneText(phone)],
    ]),
    ...emails.map((email, i): Cell => [2e6 + i, `E-mail ${i + 1} - Value`, email]),
    ...addresses.flatMap(addressCells),
    ...Object.entries(extra).map(([header, value]): Cell => [4e6, EXTRA_MARK + header, value]),
  ].filter(([, , value]) => value);
}

/** Quoted also for the separators that other locales split on, so that no part of a cell can become a formula. */
function csvCell(text: string): string {
  const guarded = guardCell(text.trim());
  return /[",;\t\r\n|]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export const csvLine = (cells: readonly string[]): string => `${cells.map(csvCell).join(',')}\r\n`;
