import * as strings from '@zdir/strings';
import { durations, report } from './measure.js';

const fill = (unit: string, length: number): string => unit.repeat(Math.ceil(length / unit.length));

const ascii = fill('1042,Ann Lee,12 Elm Street,Springfield,IL,62704,ann@example.com\n', 16e6);
const accented = fill('1042,Zoë Müller,12 Rue de l’Église,Besançon,25000,zoe@example.com\n', 16e6);
const files = [
  ['ASCII', 'utf-8', Buffer.from(ascii)],
  ['UTF-8', 'utf-8', Buffer.from(accented)],
  ['UTF-16', 'utf-16le', Buffer.from(accented, 'utf16le')],
  ['Windows-1252', 'windows-1252', Buffer.from(accented.replaceAll('’', '\x92'), 'latin1')],
] as const;

for (const [name, encoding, bytes] of files) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / 65_536) }, (_, i) =>
    bytes.subarray(i * 65_536, (i + 1) * 65_536),
  );
  const seconds = await durations(
    {
      whole: () => strings.decodeText(bytes),
      nativeWhole: () => new TextDecoder(encoding).decode(bytes),
      streamed: async () => {
        let length = 0;
        for await (const piece of strings.decodeStream(chunks)) length += piece.length;
        return length;
      },
      nativeStreamed: () => {
        const decoder = new TextDecoder(encoding);
        return chunks.reduce((length, chunk) => length + decoder.decode(chunk, { stream: true }).length, 0);
      },
    },
    5,
  );
  const rate = (key: keyof typeof seconds): number => bytes.length / 1e6 / seconds[key];
  report({
    what: `decodeText, ${name}`,
    unit: 'MB/s',
    zdir: rate('whole'),
    peer: ['TextDecoder', rate('nativeWhole')],
  });
  report({
    what: `decodeStream, ${name}`,
    unit: 'MB/s',
    zdir: rate('streamed'),
    peer: ['TextDecoder', rate('nativeStreamed')],
  });
}

// Paragraph by paragraph, because Intl.Segmenter slows down on one long text.
const paragraph =
  'Dr. Lee reviewed the accounts of Acme Inc. on Tuesday morning. "They look fine," she said. Were the totals right? ' +
  'The auditors (two of them) thought that they were, and signed the report before noon. ';
const paragraphs = Array.from({ length: 2000 }, (_, i) => `${paragraph}${paragraph}That was case ${i}.`);
const segmenter = new Intl.Segmenter('en', { granularity: 'sentence' });
const splitting = await durations(
  {
    zdir: () => paragraphs.map((text) => strings.splitSentences(text)),
    peer: () => paragraphs.map((text) => Array.from(segmenter.segment(text), ({ segment }) => segment)),
  },
  5,
);
const megabytes = paragraphs.join('').length / 1e6;
report({
  what: 'splitSentences',
  unit: 'MB/s',
  zdir: megabytes / splitting.zdir,
  peer: ['Intl.Segmenter', megabytes / splitting.peer],
});

function breakAll(text: string): void {
  for (let rest = text; rest; ) rest = strings.breakOffSentences(rest, 2000).rest;
}

function decodeHostile(text: string): string {
  return strings.decodeText(Buffer.from(text, 'latin1'));
}

const PROSE = [
  '.',
  '. ',
  'A. ',
  '"a. ',
  '(',
  '(a) ',
  ' ',
  '\n ',
  '1. ',
  'a',
  '!?',
  '.) ',
  '。',
  `${'. '.repeat(30)}x) `,
];
const MARKUP = ['<Z ', '<Z name=a>x</Z>', '&amp', '&replace00', '<', ' ', '<br'];
const hostile: [name: string, parse: (text: string) => unknown, units: string[]][] = [
  ['splitSentences', strings.splitSentences, PROSE],
  ['breakOffSentences, to the end', breakAll, ['A. ', ' ', 'a', '"a. ']],
  ['wordsToNumber', strings.tryWordsToNumber, ['one ', '1', '1,']],
  ['NamedString.parse', (text) => strings.NamedString.tryParse(`<Z name=a>${text}</Z>`), MARKUP],
  [
    'StringDictionary.parse',
    (text) => strings.StringDictionary.tryParse(`<Z name${text}>`) ?? strings.StringDictionary.tryParse(text),
    MARKUP,
  ],
  [
    'findAnyCase',
    (text) => strings.findAnyCase(text, `${text.slice(0, text.length / 2)}b`),
    ['a', 'ß', '\u0301\u0316'],
  ],
  ['countWords', strings.countWords, ['-', 'a ', '東']],
  ['squishLines', (text) => strings.squishLines(`a${text}a`, { trimEnd: true }), [' ', '\n', ' \r\n']],
  ['stripLeading', (text) => strings.stripLeading(text, '\t', { count: Infinity }), ['\t', '\t\n']],
  ['fieldAt', (text) => strings.fieldAt(`a${text}a`, -1), [' ', 'a ']],
  ['decodeText', decodeHostile, ['\xe9', '\xc9\x92 ', '\0', 'a\0']],
];

// Linear work takes 10 times as long on 10 times the input, and quadratic work 100 times. The slowest input is shown.
for (const [name, parse, units] of hostile) {
  let worst = { unit: '', small: 0, large: 0 };
  for (const unit of units) {
    const [small, large] = [fill(unit, 1e5), fill(unit, 1e6)];
    const seconds = await durations({ small: () => parse(small), large: () => parse(large) });
    if (seconds.large > worst.large) worst = { unit, ...seconds };
  }
  report({
    what: `${name}, 1 MB of ${JSON.stringify(worst.unit.slice(0, 16))}`,
    unit: 'ms',
    zdir: worst.large * 1000,
    peer: ['100 kB', worst.small * 1000],
    target: { atMost: 30 },
  });
}
