import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEmail, tryParseEmail } from './parse-email.js';

test.each([
  [" Ann.O'Neil+x@Example.COM ", "Ann.O'Neil+x@example.com", undefined],
  ['"Lee, Ann" <ann@example.com>', 'ann@example.com', 'Lee, Ann'],
  ['mailto:josé@bücher.example', 'josé@bücher.example', undefined],
])('reads %s', (text, address, name) => expect(parseEmail(text)).toMatchObject({ address, name }));

test.each([
  'ann',
  'ann@example',
  'a..b@example.com',
  'a b@example.com',
  'a@example.com, b@example.com',
  'a@-x.com',
  '@example.com',
])('refuses %s', (text) => expect(() => parseEmail(text)).toThrow('Cannot parse e-mail address'));

test('what it reads, it reads again the same', () => {
  const piece = fc.constantFrom('a', 'B', '.', '@', '"', '<', '>', ' ', '-', 'é', '@x.io', '\\');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const email = tryParseEmail(text);
      if (email) expect(parseEmail(email.address).address).toBe(email.address);
    }),
    { numRuns: 3000 },
  );
});
