import { expect, test } from 'vitest';
import { Random } from '../index.js';

test('every order of a shuffle is about equally likely', () => {
  const random = new Random(3);
  const counts = new Map();
  for (let round = 0; round < 12_000; round++) {
    const order = random.shuffle('abc').join('');
    counts.set(order, (counts.get(order) ?? 0) + 1);
  }
  expect([...counts.values()].map((count) => Math.abs(count - 2000) < 150)).toEqual(Array(6).fill(true));
});

test('a sample repeats no item unless asked to, and leaves the input alone', () => {
  const items = Object.freeze([1, 2, 3, 4, 5]);
  expect(new Set(new Random(1).sample(items, 4)).size).toBe(4);
  expect(new Set(new Random(1).sample(items, 99, { replace: true })).size).toBe(5);
  expect(new Random(1).shuffle(items)).toEqual(new Random(1).shuffle(items));
  expect(() => new Random(1).sample(items, 6)).toThrow('from 0 to 5');
  expect(() => new Random(1).sample([], 1, { replace: true })).toThrow('from 0 to 0');
});
