import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CROWD, HashBucket } from './hash-bucket.js';
import { WordNumbers } from './word-numbers.js';

const hash = fc.oneof(fc.constantFrom(0, 1, 2 ** 31, 2 ** 32 - 1), fc.nat(2 ** 32 - 1));
const id = fc.oneof(fc.nat(20), fc.maxSafeInteger());
const unitsOf = (text) => Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
const sorted = (ids) => ids.toSorted((a, b) => a - b);

test('a bucket gives back the ids of each hash, however large, after a drop and after being stored', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(hash, id), { maxLength: CROWD, size: 'max' }), (pairs) => {
      const bucket = new HashBucket();
      for (const pair of pairs) bucket.add(...pair);
      bucket.drop((each) => each % 3 === 0);
      const stored = HashBucket.fromBytes(bucket.toBytes());
      for (const [key] of pairs) {
        const ids = new Set(pairs.filter((pair) => pair[0] === key && pair[1] % 3 !== 0).map((pair) => pair[1]));
        expect([sorted(stored.find(key)), bucket.has(key)]).toEqual([sorted([...ids]), ids.size > 0]);
      }
    }),
  );
});

test('words are numbered in the order in which they first come', () => {
  const word = fc.oneof(fc.string({ maxLength: 2 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(fc.array(word, { maxLength: 300, size: 'max' }), (words) => {
      const numbers = new WordNumbers();
      const distinct = [...new Set(words)];
      const given = words.map((each) => numbers.of(unitsOf(`<${each}>`), 1, each.length + 1));
      expect([given, numbers.words]).toEqual([words.map((each) => distinct.indexOf(each)), distinct]);
    }),
  );
});
