import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byCode, bySpelling, checkVetoes, findDuplicates, linkLists } from './index.js';

const word = (n) =>
  [n % 23, (n * 7) % 19, Math.floor(n / 23) % 17, Math.floor(n / 391)]
    .map((i) => `${'bcdfghjklmnprstvwxyzqea'[i]}${'aeiou'[i % 5]}`)
    .join('');
const book = (n, more) => ({
  title: word(n),
  author: word(5000 + n * 13),
  shelf: `S${n * 7919}`,
  year: `${1900 + (n % 90)}`,
  ...more,
});

const MODEL = {
  fields: {
    title: { value: (it) => it.title, comparison: bySpelling, chance: 1e-4, maxDiffers: 0.1 },
    author: { value: (it) => it.author, comparison: bySpelling, chance: 1e-3 },
    shelf: { value: (it) => it.shelf, comparison: byCode, chance: 1e-5, anchors: ['equal'] },
    year: { value: (it) => it.year, chance: 0.02, isEven: true, maxDiffers: 0.1, vetoes: ['different'] },
  },
  keys: (it) => [it.title, it.author, it.shelf],
  rivals: { sequel: { rate: 0.1, fields: { author: 1, shelf: 0.9 } } },
};

const SHELF = Array.from({ length: 300 }, (_, n) => book(n));

test('it finds typos, and takes sequels for what they are', async () => {
  const typos = SHELF.slice(0, 30).map((it) => ({ ...it, title: `${it.title}s` }));
  const sequels = SHELF.slice(100, 200).map((it, n) => ({ ...it, title: word(9000 + n * 31), year: undefined }));
  const { groups, explain } = await findDuplicates([...SHELF, ...typos, ...sequels], MODEL);
  expect(groups).toEqual(typos.map((_, n) => [n, 300 + n]));
  expect(explain(0, 300).evidence).toContainEqual(
    expect.objectContaining({ field: 'title', level: 'typo', values: [word(0), `${word(0)}s`] }),
  );
  expect(explain(100, 330).rival.name).toBe('sequel');
});

test('a rival that needs a field explains only the pairs that have it', async () => {
  const model = { ...MODEL, rivals: { reprint: { rate: 0.1, needs: 'year', fields: { title: 1, author: 1 } } } };
  const copies = [book(1, { shelf: '' }), book(2, { shelf: '', year: undefined })];
  const { explain } = await findDuplicates([...SHELF, ...copies], model);
  expect([explain(1, 300).rival.name, explain(2, 301).rival.name]).toEqual(['reprint', 'chance']);
});

test('a pair with no anchor, or with a veto, is only a question', async () => {
  const { groups, questions } = await findDuplicates(
    [...SHELF, book(1, { shelf: '' }), book(2, { year: '2020' })],
    MODEL,
  );
  expect([groups, questions.map(({ a, b }) => [a, b]).sort()]).toEqual([
    [],
    [
      [1, 300],
      [2, 301],
    ],
  ]);
});

test('a record that fits two different things joins neither', async () => {
  const model = {
    ...MODEL,
    rivals: { edition: { rate: 0.002, fields: { title: 1, author: 1, shelf: 1, year: { different: 1 } } } },
  };
  const editions = SHELF.slice(0, 60).map((it) => ({ ...it, year: '2020' }));
  const { groups } = await findDuplicates([...SHELF, ...editions, book(1, { year: undefined })], model, {
    mergeFrom: 0.001,
  });
  expect(groups).toEqual([]);
});

test("a caller's decision is not merged through a third record, nor asked again", async () => {
  const areApart = (a, b) => a + b === 1;
  const { groups, questions } = await findDuplicates([book(1), book(1), book(1)], MODEL, { areApart });
  expect([groups, questions.map(({ b }) => b)]).toEqual([[], [2, 2]]);
});

test('a veto that may slip gives way only where the list shows it to be a typing error', async () => {
  const model = { ...MODEL, fields: { ...MODEL.fields, year: { ...MODEL.fields.year, maySlip: ['different'] } } };
  const copies = SHELF.slice(0, 100).map((it, n) => (n < 8 ? { ...it, year: '2020' } : it));
  const many = await findDuplicates([...SHELF, ...copies], model);
  expect([many.slips, many.groups.length]).toEqual([[{ field: 'year', level: 'different' }], 100]);
  expect((await findDuplicates([...SHELF, ...copies.slice(0, 8)], model)).groups).toEqual([]);
  expect((await findDuplicates([...SHELF, ...copies], MODEL)).groups).toHaveLength(92);
});

test('with isNew, only pairs with a new record are looked at', async () => {
  const { groups } = await findDuplicates([book(1), book(1), book(2), book(2, { isNew: true })], MODEL, {
    isNew: (it) => Boolean(it.isNew),
  });
  expect(groups).toEqual([[2, 3]]);
});

test('two lists are linked across, and not within', async () => {
  const { links, explain } = await linkLists(
    [
      [book(1), book(1), book(2)],
      [book(3), book(2)],
    ],
    MODEL,
  );
  expect(links).toMatchObject([{ a: 2, b: 1 }]);
  expect(explain(2, 1).probability).toBe(links[0].probability);
});

test('a key that everybody shares makes the work grow with the list, and not with its square', async () => {
  let comparisons = 0;
  const counting = { levels: {}, compare: () => void comparisons++ };
  const model = {
    fields: { ...MODEL.fields, n: { value: (it) => it.shelf + it.title, comparison: counting } },
    keys: () => ['all'],
  };
  const list = Array.from({ length: 3000 }, (_, n) => book(n));
  const { groups } = await findDuplicates([...list, book(1234)], model);
  expect(groups).toEqual([[1234, 3000]]);
  expect(comparisons).toBeLessThan(60_000 + 30 * list.length);
});

test('a list that is long enough to be screened still gives its duplicates', async () => {
  const list = Array.from({ length: 50_000 }, (_, n) => ({
    title: `t${n}`,
    author: word(n % 5000),
    shelf: `S${n * 7919}`,
  }));
  const model = {
    fields: { title: { value: (it) => it.title }, author: MODEL.fields.author, shelf: MODEL.fields.shelf },
    keys: (it) => [it.title, it.shelf],
  };
  const { groups } = await findDuplicates([...list, { ...list[77], author: [`${list[77].author}s`, 'other'] }], model);
  expect(groups).toEqual([[77, 50_000]]);
});

const choice = (...values) => fc.constantFrom(...values);
const books = fc.array(
  fc.record({
    title: choice('alder', 'adler', 'birch', ''),
    author: choice('kim', 'kin', 'roe'),
    shelf: choice('A1', 'B7', ''),
    year: choice('1990', '2004', ''),
  }),
  { maxLength: 12 },
);

test('whatever the records, their order does not count and no group holds a vetoed pair', () =>
  fc.assert(
    fc.asyncProperty(books, fc.nat(), async (list, seed) => {
      const shuffled = fc.sample(fc.shuffledSubarray(list, { minLength: list.length }), { seed, numRuns: 1 })[0];
      const resultOf = async (records) => {
        const { groups, questions } = await findDuplicates(records, MODEL);
        const vetoes = checkVetoes(records, MODEL);
        for (const group of groups) for (const a of group) for (const b of group) expect(vetoes(a, b)).toEqual([]);
        const texts = (places) => places.map((place) => JSON.stringify(records[place])).sort();
        return [
          groups.map(texts).sort(),
          questions.map(({ a, b, probability }) => [texts([a, b]), probability]).sort(),
        ];
      };
      expect(await resultOf(shuffled)).toEqual(await resultOf(list));
    }),
  ));

test.each([
  [{ ...MODEL, rivals: { x: { rate: 1, fields: { colour: 1 } } } }, {}, /no field "colour"/],
  [{ ...MODEL, rivals: { x: { rate: 1, needs: 'size', fields: {} } } }, {}, /no field "size"/],
  [{ ...MODEL, fields: { title: { value: String, vetoes: ['far'] } } }, {}, /no level "far"/],
  [{ ...MODEL, rivals: {}, fields: { year: { value: () => 1990 } } }, {}, /must be text/],
  [MODEL, { mergeForm: 0.5 }, /option "mergeForm"/],
  [MODEL, { askFrom: 0.9, mergeFrom: 0.5 }, /in that order/],
  [MODEL, { signal: AbortSignal.abort() }, /abort/],
])('mistake %# is refused', async (model, options, message) => {
  await expect(findDuplicates(SHELF, model, options)).rejects.toThrow(message);
});
