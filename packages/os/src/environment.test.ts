import { expect, test } from 'vitest';
import { readEnv } from './environment.js';

const read = (X, options) => readEnv('X', { ...options, env: { X } });

test('tells unset from empty', () => {
  expect([
    read(undefined),
    read(''),
    read(undefined, { default: 'd' }),
    read('', { default: 'd' }),
    readEnv('toString'),
  ]).toEqual([undefined, '', 'd', '', undefined]);
  expect(() => read(undefined, { required: true })).toThrow('Cannot read the environment variable X: it is not set');
});

test.each([
  [' 80 ', 'integer', 80],
  ['-1.5e3', 'number', -1500],
  ['No', 'boolean', false],
  ['ON', 'boolean', true],
  ['a, b,', 'list', ['a', 'b']],
])('reads %j as %s', (text, type, value) => expect(read(text, { type })).toEqual(value));

test.each([
  ['', { type: 'integer', default: 1 }, 'is empty, and must be a whole number'],
  ['80secret', { type: 'integer' }, 'a whole number'],
  ['9007199254740993', { type: 'integer' }, 'a whole number'],
  ['0x10', { type: 'number' }, 'a number'],
  ['secret', { type: 'boolean' }, 'true, false'],
  ['70000', { type: 'integer', max: 65535 }, 'at most 65535'],
  ['secret', { choices: ['a', 'b'] }, 'one of a, b'],
])('refuses %j without showing it', (text, options, message) => {
  expect(() => read(text, options)).toThrow(message);
  expect(() => read(text, options)).not.toThrow('secret');
});
