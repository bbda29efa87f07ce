import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { SocialSecurityNumber } from './social-security-number.js';

test('console.log shows only the last digits', () => {
  expect(inspect(SocialSecurityNumber.parse('219-45-6701'))).toBe('SocialSecurityNumber ***-**-6701');
});
