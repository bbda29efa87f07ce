import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { card, contactsOf, exported, lines, put, stored, withDatabase } from '../../testing/run-import.js';

const CARD = card(
  'N:Lee;Ann;;;',
  'UID:u1',
  'ORG:Acme;Sales',
  'ORG:Choir Inc',
  'TEL;TYPE=CELL:22395',
  'TEL;TYPE=WORK,FAX:202-555-0143',
  'EMAIL;TYPE=WORK:a@example.org',
  'item1.EMAIL:b@example.org',
  'item1.X-ABLabel:Choir',
  'IMPP;X-SERVICE-TYPE=Jabber:xmpp:ann@example.org',
  'item2.URL:https://example.org',
  'item2.X-ABLabel:Blog',
  'X-SOCIALPROFILE;TYPE=MASTODON:ann',
  'X-SOCIALPROFILE;TYPE=flickr:ann',
  'CATEGORIES:Choir,Family\\, near',
  'GEO:42.3;-71.1',
  'PHOTO;ENCODING=b;TYPE=GIF:R0lGODlhAQABAAAAACw=',
);
const GROUP = card('KIND:group', 'FN:Book Club', 'MEMBER:urn:uuid:u1');
const TABLE = lines(
  'Name,Job Title,Abteilung,Notes,Website,Labels,Work Email,Pet',
  'Bo Ek,Baker,Bread,"likes tea, hot",example.org,Friends ::: * myContacts,bo@example.org,cat',
);

const vcardOf = (file: string) =>
  withDatabase(async (db) => {
    await put(db, file);
    const text = await exported(db, { format: 'vcard' });
    expect(await contactsOf(text)).toEqual(await stored(db));
    return text;
  });

test("a card's properties are written again as they were", async () => {
  const text = await vcardOf(CARD + GROUP);
  const kept = CARD.split('\r\n').filter((line) => /^(UID|ORG|TEL;TYPE=CELL|IMPP|X-SOC|CAT|GEO|PHOTO)/.test(line));
  expect(text.split('\r\n')).toEqual(expect.arrayContaining([...kept, 'KIND:group', 'MEMBER:urn:uuid:u1']));
  expect(text).not.toMatch(/X-ZDIR|X-COLUMN/);
});

test("a table's columns become standard properties, and only a pet a private one", async () => {
  const written = (await vcardOf(TABLE)).split('\r\n');
  const standard = [
    'TITLE:Baker',
    'ORG:;Bread',
    'NOTE:likes tea\\, hot',
    'URL:example.org',
    'CATEGORIES:Friends,myContacts',
  ];
  expect(written).toEqual(expect.arrayContaining(standard));
  expect(written.filter((line) => line.startsWith('X-ZDIR'))).toEqual(['X-ZDIR-EXTRA;X-NAME="Pet":cat']);
});

test('groups that another program has changed win over the text that they came from', async () => {
  const [contact] = await contactsOf((await vcardOf(TABLE)).replace('Friends,myContacts', 'Family'));
  expect(contact?.extra.Labels).toBe('Family');
});

const PYTHON = '/usr/bin/python3';
const READ_CARDS = `
import json, sys, vobject
def plain(line):
    value = line.value
    return [value.hex() if isinstance(value, bytes) else value if isinstance(value, (str, list)) else str(value).split(), *line.params.get('TYPE', [])]
cards = list(vobject.readComponents(sys.stdin.read(), validate=True))
print(json.dumps([{name: [plain(line) for line in lines] for name, lines in card.contents.items()} for card in cards]))`;

test.skipIf(spawnSync(PYTHON, ['-c', 'import vobject']).status !== 0)('vobject reads the cards', async () => {
  const input = (await vcardOf(CARD + GROUP)) + (await vcardOf(TABLE));
  const { stdout, stderr } = spawnSync(PYTHON, ['-c', READ_CARDS], { input, encoding: 'utf8' });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toMatchObject([
    {
      fn: [['Ann Lee']],
      uid: [['u1']],
      org: [[['Acme', 'Sales']], [['Choir Inc']]],
      tel: [
        ['+1 (202) 555-0143', 'WORK', 'FAX'],
        ['22395', 'CELL'],
      ],
      email: [
        ['a@example.org', 'INTERNET', 'WORK'],
        ['b@example.org', 'INTERNET'],
      ],
      categories: [[['Choir', 'Family, near']]],
      url: [['https://example.org']],
      photo: [[Buffer.from('R0lGODlhAQABAAAAACw=', 'base64').toString('hex'), 'GIF']],
    },
    { fn: [['Book Club']], kind: [['group']] },
    { title: [['Baker']], note: [['likes tea, hot']], categories: [[['Friends', 'myContacts']]] },
  ]);
});

test('foreign numbers that were kept as typed keep their types, and stay unread', async () => {
  const text = await vcardOf(
    card(
      'FN:Raj Rao',
      'TEL;CELL:9845550123',
      'TEL;HOME:9886012345',
      'TEL:9900112233',
      'TEL:9448012345',
      'TEL:9611012345',
    ),
  );
  expect(text).toContain('TEL;X-NAME="TEL";TYPE=CELL:9845550123');
});
