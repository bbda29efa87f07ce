import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectRefusal, zdir } from '../testing/zdir.js';

test('every package of the workspace is checked, and passes', async () => {
  const { code, out } = await zdir('validate');
  const passed = [...out.matchAll(/\((\w+)\): passed/g)].map(([, name]) => name);
  expect(passed.sort()).toEqual(readdirSync(new URL('../../..', import.meta.url)).sort());
  expect(code).toBe(0);
});

test('only the named ones are', async () => {
  expect((await zdir('validate time math')).out).toMatch(/^VALIDATION \(time\).*\nVALIDATION \(math\).*\n$/);
});

test('a result that is no pass shows in the exit code', async () => {
  expect((await zdir('validate time -dry')).code).toBe(5);
  await expectRefusal('validate toaster', 2, /toaster/);
});
