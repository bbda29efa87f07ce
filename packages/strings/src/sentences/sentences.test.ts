import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { breakOffSentences, splitSentences } from '../index.js';

// A bar marks each boundary.
test.each([
  'The invoice is late. |Was it sent? |Nobody knows!',
  '  Leading space stays.  |So does trailing.\n',
  'Prof. Okafor met Gen. Ruiz and J. R. R. Tolkien. |They talked.',
  'Send it to 12 Elm St. |The office is on St. Mark Ave. near Ft. Worth.',
  'We hired Acme Inc. |Their rates beat Initech Ltd. by far.',
  'Acme Inc. CEO Ann Lee spoke to the U.N. Security Council.',
  'She has a Ph.D. |He does not.',
  'See Fig. 3 and No. 12, e.g. The Times. |I said no. |Tom agreed.',
  'Bring pens, paper, etc. |Lunch is provided.',
  'We open at 9 a.m. Monday and shut at 5 p.m. EST. |Come by 4 p.m. |Parking is free.',
  'In the U.K. I drive on the left.',
  'Take vitamin C. |It helps. |Ask L. A. Wong.',
  'It took 30 ms. |Tests passed.',
  'It costs $4.50. |20 were sold at example.com. |iPhones were not.',
  'The note read.. "Late? Not again!". |Such things happen.',
  '“Stop. Look around,” she said. |“Why?” Tom asked. |Nobody knew.',
  '"Who is there?" |Ann opened the door.',
  "It was the '90s. |We took the boys' bikes. |Don't tell.",
  'The pipe is 5" wide. |The other is 6" wide.',
  'He said "wait. |Then he left. |It was late.',
  'It failed (see the log. It is long). |We retried. |(It worked.) |Good.',
  'Well... maybe not... |The rest is history.',
  'The vote was held. |. . . Nobody objected . . . . |So it passed.',
  'It weighs 9 lbs. |Shipping starts Mar. 3 in the sun. |5 are left.',
  'It was proved.[3] |Others differ.',
  'Great job! 🎉 |See you soon.',
  'Steps: 1. Mix the flour |2. Bake it',
  '1. Turn to page 2. |Read it.',
  'Pick one: (a) red, (b) green or (c) blue.',
  'To do:\n|- buy milk\n|- call Bo',
  'Agenda\r\n|1. Budget\r\n|2. Hiring. |Two roles.\r\n|3. Other',
  'A heading\r\n\r\n|A line that is\r\nwrapped. |Done.',
  'ok that works. |see you there! |bye',
  'MR. JONES LEFT. |HE WAS TIRED.',
  '« Ça va ? » |Il sourit. |¿Qué tal? |Bien.',
  '今日は晴れ。|「行こう。」と言った。|いいね！',
])('%j', (marked) => expect(splitSentences(marked.replaceAll('|', ''))).toEqual(marked.split('|')));

const prose = fc.string({
  unit: fc.constantFrom(...'Ann|the|The|Mr|U.S|1|2|.|. |. |? |!|...| | |\n|"|\'|(|)|•|。|😀|e\u0301'.split('|')),
  maxLength: 80,
  size: 'max',
});

test('no character is lost, and no sentence is empty', () => {
  fc.assert(
    fc.property(fc.oneof(prose, fc.string({ unit: 'binary' })), (text) => {
      const sentences = splitSentences(text);
      expect(sentences.join('')).toBe(text);
      expect(sentences).not.toContain('');
    }),
    { numRuns: 1000 },
  );
});

describe('breakOffSentences', () => {
  function pieces(text, maxLength) {
    const heads = [];
    for (let rest = text; rest; ) {
      const broken = breakOffSentences(rest, maxLength);
      heads.push(broken.head);
      rest = broken.rest;
    }
    return heads;
  }

  test.each([
    ['We are done.| Good! Ready?', 15],
    ['We are done.| Good!| Any more?', 12],
    ['Go.| Ask Dr. Lee.', 13],
    ['Hi.| "One. Two."', 12],
    ['A long|  sentence| here.', 10],
    ['ab|👩‍🚀|c', 5],
  ])('%j in pieces of %i', (marked, maxLength) => {
    expect(pieces(marked.replaceAll('|', ''), maxLength)).toEqual(marked.split('|'));
  });

  test('says when it cut a sentence, or refuses to', () => {
    expect(breakOffSentences('Too long here.', 9)).toEqual({ head: 'Too long', rest: ' here.', complete: false });
    expect(breakOffSentences('Fits.  ', 5)).toEqual({ head: 'Fits.', rest: '  ', complete: true });
    expect(() => breakOffSentences('Too long here.', 9, { strict: true })).toThrow('longer than 9');
    expect(() => breakOffSentences('a', 0)).toThrow('whole number from 1');
  });

  test('the pieces fit, are well formed and add up', () => {
    fc.assert(
      fc.property(prose, fc.integer({ min: 2, max: 40 }), (text, maxLength) => {
        const heads = pieces(text, maxLength);
        expect(heads.join('')).toBe(text);
        expect(heads.filter((head) => head.length > maxLength || /\p{Cs}/u.test(head))).toEqual([]);
      }),
      { numRuns: 500 },
    );
  });
});

test.each([
  [['It closed. [3] ', 'It was sold.']],
  [['It closed. [3][4] [5] ', 'It was sold. [6]']],
  [['It closed.\n', '[3] It was sold.']],
  [['[1] It closed. ', '[2] It was sold.']],
])('a footnote ends the sentence before it: %j', (sentences) => {
  expect(splitSentences(sentences.join(''))).toEqual(sentences);
});
