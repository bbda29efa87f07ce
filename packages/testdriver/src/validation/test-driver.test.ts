import assert from 'node:assert';
import { expect, test } from 'vitest';
import { drive } from '../testing/drive.js';
import { TestDriver } from './test-driver.js';

const driverOf = (...checks) =>
  checks.reduce((d, check, i) => d.check(`check ${i + 1}`, check), new TestDriver('thing'));
const pass = (t) => t.note('a note');
const fail = () => assert.fail('wrong\nanswer');

test.each([
  ['passed', 0, [pass, (t) => t.notPossible('no')], ''],
  ['failed', 1, [pass, fail], ''],
  ['not-implemented', 2, [], ''],
  ['not-implemented', 2, [(t) => t.notImplemented('later')], ''],
  ['not-possible', 3, [(t) => t.notPossible('no')], ''],
  ['misconfigured', 4, [pass, (t) => t.misconfigured('no database')], '-validate'],
  ['dry', 5, [fail], '-dry'],
])('%s exits with %i', async (status, code, checks, flags) => {
  const result = await drive(driverOf(...checks), `--json ${flags}`);
  expect([JSON.parse(result.out).status, result.code]).toEqual([status, code]);
});

test('stops at the first error unless nonstop', async () => {
  const driver = driverOf(fail, pass, () => Promise.reject('text'));
  expect(await driver.validate()).toMatchObject({ passed: 0, errors: [{ id: 1, check: 'check 1' }] });
  expect(await driver.validate({ nonstop: true })).toMatchObject({
    passed: 1,
    errors: [{ id: 1 }, { id: 3, message: 'text' }],
  });
});

test('prints the VALIDATION lines', async () => {
  expect((await drive(driverOf(fail), '')).out).toBe(
    'VALIDATION (thing): [01] check 1 failed: wrong answer\nVALIDATION (thing): failed (0 checks passed, 1 error)\n',
  );
});

test('keeps to the volume rules', async () => {
  const driver = driverOf(pass, ...Array(20).fill(fail));
  const lines = async (volume) => (await drive(driver, `-nonstop -vol ${volume}`)).out.split('\n').length - 1;
  expect(await Promise.all([0, 9, 10, 19, 20, 29, 30, 59, 60].map(lines))).toEqual([0, 0, 4, 4, 15, 15, 22, 22, 43]);
});

test("a check's clean-up runs after a failure", async () => {
  let cleaned = false;
  const { errors } = await driverOf((t) => [t.defer(() => (cleaned = true)), fail()]).validate();
  expect([cleaned, errors.length]).toEqual([true, 1]);
});

test('a usage error is not mistaken for a result of the checks', async () => {
  expect((await drive(driverOf(pass), '-nonstp')).code).toBe(4);
});

test.each([
  ['it returned false', () => 1 + 1 === 3],
  ['it returned false', async () => false],
  ['it is not a function', undefined],
  ['it did not finish within 200 ms', () => new Promise(() => {})],
  ['it did not finish within 200 ms', (t) => t.defer(() => new Promise(() => {}))],
])('a check fails by name: %s', async (message, check) => {
  const { errors } = await new TestDriver('thing', { timeout: 200 }).check('x', check).validate();
  expect(errors).toEqual([{ id: 1, check: 'x', message }]);
});

test('a check that runs out of time is told so, and cleaned up', async () => {
  const seen = [];
  const check = ({ signal, defer }) => {
    signal.addEventListener('abort', () => seen.push('aborted'));
    defer(() => seen.push('cleaned'));
    return new Promise(() => {});
  };
  await new TestDriver('thing').check('x', check, { timeout: 50 }).validate();
  expect(seen).toEqual(['aborted', 'cleaned']);
  expect(() => new TestDriver('thing').check('x', pass, { timout: 5 })).toThrow('"timout"');
  expect(() => new TestDriver('thing', { timeout: 0 })).toThrow('above 0');
});

test('true and other values pass, a clean-up may return false, and no listener stays', async () => {
  const listeners = () =>
    ['uncaughtException', 'unhandledRejection', 'beforeExit'].map((e) => process.listenerCount(e));
  const before = listeners();
  const checks = [() => true, () => 0, (t) => t.defer(() => false)];
  expect((await driverOf(...checks).validate()).passed).toBe(3);
  expect(listeners()).toEqual(before);
});
