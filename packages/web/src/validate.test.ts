import { expect, test } from 'vitest';
import { validate } from './validate.js';

test('validate() passes', async () => {
  expect(await validate()).toMatchObject({ status: 'passed', errors: [] });
});
