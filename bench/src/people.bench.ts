import { createRequire } from 'node:module';
import { nameKind, parseName, parsePhone } from '@zdir/people';
import { parsePhoneNumberFromString } from 'libphonenumber-js';
import { rates, report } from './measure.js';

const { parseFullName } = createRequire(import.meta.url)('parse-full-name');

function compare(
  what: string,
  texts: string[],
  [name, peer]: [string, (text: string) => unknown],
  ours: (text: string) => unknown,
  atLeast?: number,
): void {
  const rate = rates({ zdir: () => texts.map((text) => ours(text)), peer: () => texts.map((text) => peer(text)) });
  report({
    what,
    unit: '/s',
    zdir: rate.zdir * texts.length,
    peer: [name, rate.peer * texts.length],
    target: atLeast ? { atLeast } : undefined,
  });
}

const NAMES = [
  'Ann Lee',
  'John Q. Public',
  'DOE JR, JOHN P',
  'Dr. Anna van den Berg',
  'Robert "Bob" O\'Neil III',
  'Sam Hale, M.D.',
  'Mrs. Maria de la Cruz',
];
const PHONES = [
  '(202) 555-0143',
  '202-555-0143',
  '202.555.0143',
  '2025550143',
  '+1 202 555 0143',
  '1-800-555-0143',
  '+12025550143',
  '202-555-0143 x12',
];
const peer: [string, (text: string) => unknown] = [
  'libphonenumber-js',
  (text) => parsePhoneNumberFromString(text, 'US'),
];

compare(
  'plain names',
  ['Ann Lee', 'John Q. Public', 'Mary Ann Evans', 'Omar Haddad'],
  ['parse-full-name', parseFullName],
  parseName,
  1,
);
compare('names with titles, commas and nicknames', NAMES, ['parse-full-name', parseFullName], parseName, 1.5);
compare('North American phone numbers', PHONES, peer, parsePhone, 25);
compare('other phone numbers', ['+44 20 7946 0958', '+33 1 23 45 67 89', '+81 3-1234-5678'], peer, parsePhone, 1);
compare(
  'other phone numbers, as dialled at home',
  ['020 7946 0958', '07400 123456', '(0116) 496 0123'],
  ['libphonenumber-js', (text) => parsePhoneNumberFromString(text, 'GB')],
  (text) => parsePhone(text, { country: 'GB' }),
  1,
);

const KINDS = ['Ann Lee', 'John Q. Public', 'Omar Haddad', 'Mary Ann Evans', 'Ann & Bob Lee', 'Acme Widgets, Inc.'];
const { kinds } = rates({ kinds: () => KINDS.map((text) => nameKind(text)) });
report({ what: 'kinds of names', unit: '/s', zdir: kinds * KINDS.length });

/** As in a long import, most surnames are new and each name is asked for its kind and then for its parts. */
const SYLLABLES = 'bar cot den fal gar hol kin lam mor nes pel ros sut tan vik wen ash bro cal dun'.split(' ');
const surnames = SYLLABLES.flatMap((a) => SYLLABLES.flatMap((b) => SYLLABLES.map((c) => `O${a}${b}${c}`)));
const rows = surnames.flatMap((last) => [`Mary Q. ${last}`, `${last}, Omar`, `Dr. Ann ${last}`]);
const { list } = rates({ list: () => rows.map((text) => nameKind(text) === 'person' && parseName(text)) });
report({ what: 'kinds and parts of a list of names', unit: '/s', zdir: list * rows.length });
