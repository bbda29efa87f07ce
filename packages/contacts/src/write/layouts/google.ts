import type { PostalAddress } from '@zdir/address';
import type { PhoneNumber } from '@zdir/people';
import { baseHeader, type Contact, draftOf } from '../../contact.js';
import { splitGroups } from '../../extra-keys.js';
import { Extras } from '../extras.js';
import { phoneText, postCodeOf } from '../value-texts.js';
import { type Cell, type LayoutContext, PER_ITEM, RANKS, ranked, type TableLayout } from './table-layout.js';

/** The labels that Google knows, by ours in lower case. Any other becomes a label of the user's own there. */
const KNOWN_LABELS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    home: 'Home',
    work: 'Work',
    business: 'Work',
    other: 'Other',
    mobile: 'Mobile',
    cell: 'Mobile',
    main: 'Main',
    pager: 'Pager',
    'home fax': 'Home Fax',
    'work fax': 'Work Fax',
    'business fax': 'Work Fax',
  }),
);
/** Google lists e-mail addresses before phones. */
const EMAILS_RANK = RANKS.phones;
const PHONES_RANK = RANKS.emails;

const labelOf = (label: string | undefined): string | undefined =>
  KNOWN_LABELS.get(label?.toLowerCase() ?? '') ?? label;

function nameCells(contact: Contact, extras: Extras): Cell[] {
  const { name } = contact;
  const groups = extras
    .takeTopic('groups')
    .flatMap(([key, value]) => (key === 'Labels' ? value : splitGroups(key, value)));
  const notes = extras.takeTopic('note').map(([, value]) => value);
  return ranked(RANKS.name, {
    'First Name': name.first,
    'Middle Name': name.middle,
    'Last Name': name.last,
    'Phonetic First Name': extras.take('Phonetic First Name') ?? extras.take('X-PHONETIC-FIRST-NAME'),
    'Phonetic Middle Name': extras.take('Phonetic Middle Name') ?? extras.take('X-PHONETIC-MIDDLE-NAME'),
    'Phonetic Last Name': extras.take('Phonetic Last Name') ?? extras.take('X-PHONETIC-LAST-NAME'),
    'Name Prefix': name.prefix,
    'Name Suffix': name.suffix,
    Nickname: name.nickname,
    'File As': extras.take('File As'),
    'Organization Name': contact.organization,
    'Organization Title': extras.takeFirst('jobTitle'),
    'Organization Department': extras.takeFirst('department'),
    Birthday: contact.birthDate,
    Notes: notes.join('\n'),
    Photo: extras.takeFirst('photo'),
    Labels: groups.join(' ::: '),
  });
}

const pair = (rank: number, name: string, index: number, [label, value]: readonly (string | undefined)[]): Cell[] =>
  ranked(rank + index * PER_ITEM, { Label: label, Value: value }, `${name} ${index + 1} - `);

const phoneCells = (phone: PhoneNumber, index: number, { isCsv }: LayoutContext): Cell[] =>
  pair(PHONES_RANK, 'Phone', index, [labelOf(phone.label ?? phone.type), phoneText(phone, isCsv)]);

function addressCells(address: PostalAddress | undefined, index: number): Cell[] {
  const values = {
    Label: labelOf(address?.label),
    Formatted: address?.toLabel(),
    Street: address?.toStreetLines().join('\n'),
    City: address?.city,
    'PO Box': undefined,
    Region: address?.region,
    'Postal Code': address && postCodeOf(address),
    Country: address?.country,
    'Extended Address': undefined,
  };
  return ranked(RANKS.addresses + index * PER_ITEM, values, `Address ${index + 1} - `);
}

/** Websites, and the relations and events of Google's own export, which the import keeps under their headers. */
function linkCells(extras: Extras): Cell[] {
  const links = extras.takeTopic('url').flatMap(([key, url], index) => {
    const label = key.endsWith(' - Value')
      ? extras.take(key.replace(/Value$/, 'Label'))
      : /^URL (.+)/.exec(baseHeader(key))?.[1];
    return pair(RANKS.links, 'Website', index, [label, url]);
  });
  const own = extras.takeWhere((key) => /^(?:Relation|Event) \d+ - (?:Label|Value)$/.test(key));
  return [...links, ...own.map(([key, value]): Cell => [RANKS.extras - 1, key, value])];
}

function customCells(contact: Contact, extras: Extras, { onOverflow }: LayoutContext): Cell[] {
  if (extras.takeWhere((key) => /^(?:PHOTO|LOGO|SOUND)$/.test(baseHeader(key))).length > 0) {
    onOverflow("Google's columns cannot hold a photo, so it was left out; a vCard holds it");
  }
  const { birthPlace, sex, socialSecurityNumber } = contact;
  const single = Object.entries({ 'Birth Place': birthPlace, Sex: sex, SSN: socialSecurityNumber }).filter(
    ([, value]) => value,
  );
  return [...single, ...extras.rest()].flatMap((field, index) => pair(RANKS.extras, 'Custom Field', index, field));
}

/** The headers of Google Contacts. What has no column there becomes a custom field. */
export const GOOGLE: TableLayout = {
  get always() {
    const nobody = draftOf();
    return [
      ...nameCells(nobody, new Extras(nobody)),
      ...pair(EMAILS_RANK, 'E-mail', 0, []),
      ...pair(PHONES_RANK, 'Phone', 0, []),
      ...addressCells(undefined, 0),
    ];
  },
  cellsOf(contact, context) {
    const extras = new Extras(contact);
    const emailLabel = (email: string, index: number): string | undefined =>
      // Release 1.0.0 kept Google's labels under their headers.
      extras.takeEmailLabel(email) ?? extras.take(`E-mail ${index + 1} - Label`);
    return [
      ...nameCells(contact, extras),
      ...contact.emails.flatMap((email, index) =>
        pair(EMAILS_RANK, 'E-mail', index, [labelOf(emailLabel(email, index)), email]),
      ),
      ...contact.phones.flatMap((phone, index) => phoneCells(phone, index, context)),
      ...contact.addresses.flatMap(addressCells),
      ...linkCells(extras),
      ...customCells(contact, extras, context),
    ];
  },
  // A birthday with no year, and digits such as a post code's. Neither can do harm in a spreadsheet.
  unguarded: /^(?:--\d\d-\d\d|\d+)$/,
};
