import { expect, test } from 'vitest';
// The page and the database's thread exist only once they are built.
import { validate } from '../dist/validate.js';

test('validate() passes', async () => {
  expect(await validate()).toMatchObject({ status: 'passed', errors: [] });
});
