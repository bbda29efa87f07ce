import { expect, test } from 'vitest';
import { splitLine } from './split-line.js';

test.each([
  ['a||c|', ['a', null, 'c']],
  ['|', [null]],
  ['a\\|b||\\ |', ['a|b', null, '']],
  ['a\\\\|b|', ['a\\', 'b']],
])('splits %s', (line, fields) => {
  expect(splitLine(line)).toEqual(fields);
});
