import type { PostalAddress } from '@zdir/address';
import type { PhoneNumber, PhoneType } from '@zdir/people';
import { baseHeader, type Contact } from '../../contact.js';
import { splitGroups } from '../../extra-keys.js';
import { Extras } from '../extras.js';
import { countryNameOf, phoneText, postCodeOf } from '../value-texts.js';
import type { Cell, LayoutContext, TableLayout } from './table-layout.js';

const PLACES = ['Business', 'Home', 'Other'] as const;
const ADDRESS_PARTS = ['Street', 'Street 2', 'Street 3', 'City', 'State', 'Postal Code', 'Country/Region'];
const EMAIL_HEADERS = ['E-mail Address', 'E-mail 2 Address', 'E-mail 3 Address'];
const list = (headers: string): string[] => headers.split(/,\s*/);

const HEADERS = [
  ...list('Title, First Name, Middle Name, Last Name, Suffix, Nickname, Company, Department, Job Title'),
  ...PLACES.flatMap((place) => ADDRESS_PARTS.map((part) => `${place} ${part}`)),
  ...list(`Assistant's Phone, Business Fax, Business Phone, Business Phone 2, Callback, Car Phone, Company Main Phone, Home Fax,
    Home Phone, Home Phone 2, ISDN, Mobile Phone, Other Fax, Other Phone, Pager, Primary Phone, Radio Phone, Anniversary,
    Assistant's Name, Birthday, Categories, Children`),
  ...EMAIL_HEADERS,
  ...list(`Gender, Government ID Number, Hobby, Initials, Language, Location, Manager's Name, Notes, Office Location, Priority,
    Private, Profession, Referred By, Sensitivity, Spouse, User 1, User 2, User 3, User 4, Web Page`),
];

/** The columns for each type of phone, in the order of filling. */
const PHONE_COLUMNS: Readonly<Record<PhoneType, readonly string[]>> = {
  mobile: ['Mobile Phone', 'Other Phone', 'Car Phone'],
  home: ['Home Phone', 'Home Phone 2', 'Other Phone'],
  work: ['Business Phone', 'Business Phone 2', 'Company Main Phone', 'Other Phone'],
  fax: ['Business Fax', 'Other Fax', 'Home Fax'],
  pager: ['Pager'],
  main: ['Primary Phone', 'Other Phone'],
  other: ['Other Phone', 'Primary Phone', 'Home Phone 2', 'Business Phone 2'],
};
const UNTYPED_COLUMNS = ['Primary Phone', 'Other Phone', 'Home Phone', 'Business Phone'];
const GENDERS: Readonly<Record<string, string>> = { M: 'Male', F: 'Female' };

/** A contact in Outlook's fixed columns. What finds no column is added to the notes. */
class OutlookRow {
  readonly values = new Map<string, string>();
  readonly leftOver: string[] = [];

  /** Puts a value in the first of some columns that is free. */
  put(headers: readonly string[], name: string, value: string | undefined): void {
    if (!value) return;
    const header = headers.find((each) => !this.values.has(each));
    if (header) this.values.set(header, value);
    else this.leftOver.push(`${name}: ${value}`);
  }

  putPhone(phone: PhoneNumber, isCsv: boolean): void {
    const label = phone.label?.toLowerCase();
    const named = HEADERS.filter(
      (header) => [label, `${label} phone`].includes(header.toLowerCase()) && /Phone$|Fax$|Callback|ISDN/.test(header),
    );
    const columns = [...named, ...(phone.type ? PHONE_COLUMNS[phone.type] : UNTYPED_COLUMNS)];
    this.put(columns, phone.label ?? 'Phone', phoneText(phone, isCsv));
  }

  putAddress(address: PostalAddress): void {
    const wanted = placesFor(address.label);
    const place = wanted.find((each) => ADDRESS_PARTS.every((part) => !this.values.has(`${each} ${part}`)));
    if (!place) {
      this.put([], address.label ?? 'Address', String(address));
      return;
    }
    const [first, second, ...more] = address.toStreetLines();
    const parts = [
      first,
      second,
      more.join(', '),
      address.city,
      address.region,
      postCodeOf(address),
      countryNameOf(address),
    ];
    for (const [index, part] of ADDRESS_PARTS.entries()) this.put([`${place} ${part}`], part, parts[index]);
  }
}

function placesFor(label: string | undefined): readonly string[] {
  if (label === undefined) return ['Home', 'Other', 'Business'];
  if (/^(?:work|business|office|company)/i.test(label)) return ['Business', 'Other'];
  return /^(?:home|personal|residential)/i.test(label) ? ['Home', 'Other'] : ['Other', 'Home', 'Business'];
}

function putSingles(row: OutlookRow, contact: Contact, extras: Extras): void {
  const { name, birthDate, sex } = contact;
  const groups = extras.takeTopic('groups').flatMap(([key, value]) => splitGroups(key, value));
  const values = {
    Title: name.prefix,
    'First Name': name.first,
    'Middle Name': name.middle,
    'Last Name': name.last,
    Suffix: name.suffix,
    Nickname: name.nickname,
    Company: contact.organization,
    Department: extras.takeFirst('department'),
    'Job Title': extras.takeFirst('jobTitle'),
    Profession: extras.takeFirst('role'),
    Anniversary: extras.takeFirst('anniversary'),
    Categories: groups.join(';'),
    'Web Page': extras.takeFirst('url'),
  };
  for (const [header, value] of Object.entries(values)) row.put([header], header, value);
  // Outlook has no birthdays without a year.
  row.put(birthDate?.startsWith('-') ? [] : ['Birthday'], 'Birthday', birthDate);
  row.put(['Gender'], 'Gender', sex && (GENDERS[sex] ?? sex));
  row.put([], 'Birth place', contact.birthPlace);
  row.put([], 'SSN', contact.socialSecurityNumber);
}

function cellsOf(contact: Contact, { isCsv, onOverflow }: LayoutContext): Cell[] {
  const row = new OutlookRow();
  const extras = new Extras(contact);
  putSingles(row, contact, extras);
  // Those with a type or a label have the first choice of columns.
  for (const phone of contact.phones.toSorted((a, b) => Number(!a.type) - Number(!b.type))) row.putPhone(phone, isCsv);
  for (const address of contact.addresses.toSorted((a, b) => Number(!a.label) - Number(!b.label)))
    row.putAddress(address);
  for (const email of contact.emails) row.put(EMAIL_HEADERS, 'E-mail', email);
  if (extras.takeWhere((key) => /^(?:PHOTO|LOGO|SOUND|KEY)$/.test(baseHeader(key))).length > 0) {
    onOverflow("Outlook's columns cannot hold a photo, so it was left out; a vCard holds it");
  }
  const notes = extras.takeTopic('note').map(([, value]) => value);
  const isFreeText = (key: string): boolean =>
    HEADERS.indexOf(key) > HEADERS.indexOf('Gender') || /^Assistant|^Children$/.test(key);
  for (const [key, value] of extras.rest()) row.put(isFreeText(key) && HEADERS.includes(key) ? [key] : [], key, value);
  if (row.leftOver.length > 0) onOverflow('Outlook has no column for some values, so they were added to the notes');
  row.values.set('Notes', [...notes, ...row.leftOver].join('\n'));
  return [...row.values].map(([header, value]) => [HEADERS.indexOf(header), header, value]);
}

/** The headers of Outlook's own export, in English. */
export const OUTLOOK: TableLayout = {
  always: HEADERS.map((header, rank) => [rank, header, undefined]),
  cellsOf,
  // Outlook would keep an apostrophe before a post code's zero.
  unguarded: /^\d+$/,
};
