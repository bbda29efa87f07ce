import { totalmem } from 'node:os';
import { expect, test } from 'vitest';
import { expectRefusal, json, zdir } from '../testing/zdir.js';

test('host gives the parts asked for: in bytes as JSON, and else readably', async () => {
  expect(await json('host memory')).toEqual([{ memory: expect.objectContaining({ total: totalmem() }), missing: {} }]);
  const { out } = await zdir('host cpus memory');
  expect(out).toMatch(/^cpus +\d+ x /m);
  expect(out).toMatch(/^memory\.total +[\d.]+ GiB$/m);
});

test('an unknown part is refused', () => expectRefusal('host toaster', 2, /toaster/));
