import type { PostalAddress } from '@zdir/address';
import { formatName } from '@zdir/people';
import { partsNote } from '../build/address-parts.js';
import { buildContact } from '../build/build-contact.js';
import { Row } from '../build/row.js';
import { layoutOf } from '../columns/layout.js';
import { type Contact, hasName } from '../contact.js';
import { cardCells } from '../read/vcard/card-cells.js';
import { type Property, readProperty } from '../read/vcard/property.js';
import { phoneNotes } from './csv.js';

const LINE_BYTES = 75;
/** Properties that the import keeps in `extra` under their own names, and that are plain text. */
const PLAIN_EXTRAS = /^(NOTE|TITLE|ROLE|URL|UID|TZ|CATEGORIES|ANNIVERSARY)$/;
const PHONE_TYPES = {
  mobile: 'CELL',
  home: 'HOME',
  work: 'WORK',
  fax: 'FAX',
  pager: 'PAGER',
  main: 'PREF',
  other: 'VOICE',
};

const text = (value = ''): string => value.replace(/[\\,;]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
/** A parameter's value, by RFC 6868. */
const quoted = (value: string): string =>
  `"${value
    .replaceAll('^', '^^')
    .replaceAll('"', "^'")
    .replace(/\r\n?|\n/g, '^n')}"`;

/** Breaks between characters, never inside one. */
function foldLine(line: string): string {
  if (Buffer.byteLength(line) <= LINE_BYTES) return line;
  let folded = '';
  let bytes = 0;
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (bytes + size > LINE_BYTES) [folded, bytes] = [`${folded}\r\n `, 1];
    folded += character;
    bytes += size;
  }
  return folded;
}

function addressLine(address: PostalAddress): string {
  const { city, region, postCode, zip4, country, label } = address;
  const value = [
    '',
    '',
    address.toStreetLines().join('\n'),
    city,
    region,
    zip4 ? `${postCode}-${zip4}` : postCode,
    country,
  ]
    .map((part) => text(part))
    .join(';');
  const { columns, cells } = cardCells([readProperty(`ADR:${value}`) as Property]);
  const readBack = buildContact(new Row(layoutOf(columns), cells, {}));
  const note = partsNote(address, readBack.contact.addresses[0]);
  return `ADR${/^(home|work)$/i.test(label ?? '') ? `;TYPE=${label?.toUpperCase()}` : ''}${note ? `;X-PARTS=${quoted(note)}` : ''}:${value}`;
}

/** A card of version 3.0, which the most programs read. Labels are written as Apple and Google write them. */
export function toVcard(contact: Contact): string {
  const { name, organization, birthDate, birthPlace, sex, socialSecurityNumber } = contact;
  let groups = 0;
  const labelled = (line: string, label: string | undefined): string[] =>
    label ? [`item${++groups}.${line}`, `item${groups}.X-ABLabel:${text(label)}`] : [line];
  const single = {
    NICKNAME: name.nickname,
    ORG: organization,
    BDAY: birthDate,
    BIRTHPLACE: birthPlace,
    'X-GENDER': sex,
    'X-ZDIR-SSN': socialSecurityNumber,
  };
  const lines = [
    'BEGIN:VCARD',
    'VERSION:3.0',
    `FN:${text(hasName(contact) ? formatName({ ...name, nickname: undefined }) : organization)}`,
    `N:${[name.last, name.first, name.middle, name.prefix, name.suffix].map((part) => text(part)).join(';')}`,
    ...(organization && !hasName(contact) ? ['X-ABShowAs:COMPANY'] : []),
    ...Object.entries(single).flatMap(([property, value]) => (value ? `${property}:${text(value)}` : [])),
    ...contact.phones.flatMap((phone) => {
      const notes = phoneNotes(phone) && phone.toString({ notes: true }).slice(phone.international.length + 1);
      return labelled(
        `TEL${phone.type ? `;TYPE=${PHONE_TYPES[phone.type]}` : ''}${notes ? `;X-NOTES=${quoted(notes)}` : ''}:${phone}`,
        phone.label,
      );
    }),
    ...contact.emails.map((email) => `EMAIL;TYPE=INTERNET:${text(email)}`),
    ...contact.addresses.flatMap((address) => labelled(addressLine(address), address.label)),
    ...Object.entries(contact.extra).map(
      ([key, value]) => `${PLAIN_EXTRAS.test(key) ? key : `X-ZDIR-EXTRA;X-NAME=${quoted(key)}`}:${text(value)}`,
    ),
    'END:VCARD',
  ];
  return `${lines.map(foldLine).join('\r\n')}\r\n`;
}
