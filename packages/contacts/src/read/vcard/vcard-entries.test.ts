import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { card, contactsOf, runImport } from '../../testing/run-import.js';

const JOSE = {
  name: { first: 'José', last: 'García' },
  birthDate: '1959-01-17',
  phones: [{ e164: '+12025550143', type: 'mobile' }],
  emails: ['jose@example.com'],
  addresses: [{ number: '12', city: 'Boston', region: 'MA', postCode: '02108', label: 'home' }],
};

test.each(
  Object.entries({
    '2.1': [
      'N;CHARSET=ISO-8859-1;ENCODING=QUOTED-PRINTABLE:Garc=EDa;Jo=',
      's=E9',
      'TEL;CELL;VOICE:202-555-0143',
      'EMAIL;PREF;INTERNET:jose@example.com',
      'ADR;HOME:;;12 Beacon St;Boston;MA;02108;United States of America',
      'BDAY:19590117',
      'NOTE;QUOTED-PRINTABLE:one, two=0D=0Athree',
    ],
    '3.0': [
      'FN:José García',
      'N:García;José;;;',
      'tel;type=CELL;type=pref:(202) 555-0143',
      'EMAIL;TYPE=INTERNET:jose@exa',
      ' mple.com',
      'item1.ADR;TYPE=HOME:;;12 Beacon St;Boston;MA;02108;',
      'item1.X-ABADR:us',
      'BDAY;value=date:1959-01-17',
      'NOTE:one\\, two\\nthree',
    ],
    '4.0': [
      'FN:José García',
      'TEL;VALUE=uri;TYPE="voice,cell";PREF=1:tel:+1-202-555-0143',
      'EMAIL:jose@example.com',
      'ADR;TYPE=home;LABEL="12 Beacon St\\nBoston, MA 02108":;;12 Beacon St;Boston;MA;02108;USA',
      'BDAY:19590117T083000Z',
      'NOTE:one\\, two\\nthree',
    ],
  }),
)('version %s', async (version, properties) => {
  const { contacts, report } = await runImport(card(`VERSION:${version}`, ...properties));
  expect(contacts).toMatchObject([JOSE]);
  expect(contacts[0]?.extra).toEqual({ NOTE: 'one, two\nthree' });
  expect(report).toMatchObject({ format: 'vcard', problemCount: 0 });
});

test.each(['--1210', '--12-10', '1604-12-10'])('the birthday %s has no year', async (day) => {
  expect(await contactsOf(card('FN:Ann Lee', `BDAY:${day}`))).toMatchObject([{ birthDate: '--12-10' }]);
});

test("Apple's labels, an extension in a URI, and a company", async () => {
  const file = card('KIND:org', 'FN:Blue Door', 'item1.TEL:tel:+1-202-555-0143;ext=12', 'item1.X-ABLabel:Front desk');
  expect(await contactsOf(file)).toMatchObject([
    { name: {}, organization: 'Blue Door', phones: [{ extension: '12', label: 'Front desk' }] },
  ]);
});

test('a fold in the middle of a character', async () => {
  const file = Buffer.from(card('FN:Jos\xc3\r\n \xa9 Garc\xc3\xada'), 'latin1');
  expect(await contactsOf(file)).toMatchObject([{ name: JOSE.name }]);
  const byteByByte = Readable.from([...file].map((byte) => Uint8Array.of(byte)));
  expect(await contactsOf(byteByByte)).toMatchObject([{ name: JOSE.name }]);
});

test('unknown properties, stray lines and bad values are kept', async () => {
  const { contacts, report } = await runImport(
    card('FN:Bo Ek') + card('FN:Ann Lee', 'X-PET:cat', 'X-PET:dog', 'just words', 'TEL:soon', 'ORG:Acme;Sales'),
  );
  expect(contacts[1]?.organization).toBe('Acme');
  expect(contacts[1]?.extra).toEqual({
    'X-PET': 'cat',
    'X-PET (2)': 'dog',
    text: 'just words',
    TEL: 'soon',
    ORG: 'Sales',
  });
  expect(report.problems).toMatchObject([{ line: 4, column: 'TEL' }]);
});

test('a card with no end is an error', async () => {
  await expect(runImport(`${card('FN:Bo Ek')}BEGIN:VCARD\r\nFN:Ann`)).rejects.toThrow(/line 4 has no END:VCARD/);
});

test.each<[string[], object]>([
  [['ADR:;12 Beacon St;Apt 4;Boston;MA;02108;USA'], { addresses: [{ number: '12', street: 'Beacon', unit: '4' }] }],
  [['ADR;TYPE=HOME:;40 Elm Ave\\nSalem\\, MA 01970;;;;;'], { addresses: [{ city: 'Salem', label: 'home' }] }],
  [['LABEL;WORK:40 Elm Ave\\nSalem MA'], { addresses: [{ city: 'Salem', label: 'work' }] }],
  [['BDAY;X-APPLE-OMIT-YEAR=2022;VALUE=DATE:20220325'], { birthDate: '--03-25' }],
  [['NOTE:say \\"hi\\"'], { extra: { NOTE: 'say "hi"' } }],
  [
    ['TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=C3=BC=72=6F):202-555-0143', 'TEL;X-Old:202-555-0144'],
    { phones: [{ label: 'Büro' }, { label: 'Old' }] },
  ],
  [['PHOTO;ENCODING=BASE64:R0lGODlh', 'AQABAAAAACw=', ''], { extra: { PHOTO: 'R0lGODlhAQABAAAAACw=' } }],
  [['X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Annie;1;;;'], { name: { nickname: 'Annie' } }],
  [['TEL:030 5550123', 'ADR:;;Lindenweg 5;Berlin;;10115;Germany'], { phones: [{ e164: '+49305550123' }] }],
])('%j', async (properties, contact) => {
  expect(await contactsOf(card('FN:Ann Lee', ...properties))).toMatchObject([contact]);
});

test('quoted-printable text with no charset takes the named encoding, or a warning', async () => {
  const file = card('N;ENCODING=QUOTED-PRINTABLE:Zieli=F1ska;Ola');
  const named = await runImport(file, { encoding: 'windows-1250' });
  expect([named.contacts[0]?.name.last, named.report.warnings]).toEqual(['Zielińska', []]);
  expect((await runImport(file)).report.warnings).toEqual([expect.stringContaining('not Unicode')]);
});

test('a group is no person', async () => {
  const contacts = await contactsOf(card('X-ADDRESSBOOKSERVER-KIND:group', 'N:Book Club', 'FN:Book Club'));
  expect(contacts.map(({ name, organization }) => [name, organization])).toEqual([[{}, 'Book Club']]);
});
