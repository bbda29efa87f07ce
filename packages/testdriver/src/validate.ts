import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { RunDriver } from './run/run-driver.js';
import { TestDriver, type ValidateOptions } from './validation/test-driver.js';
import type { Validation } from './validation/validation.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('testdriver')
    .check('reading a command line', async () => {
      const stdout = new PassThrough();
      const driver = new RunDriver({
        name: 'probe',
        summary: 'A probe',
        options: { copies: { type: 'integer', description: 'Copies' } },
        run: ({ print, volume, dry, options }) => print(`${volume} ${dry} ${options.copies}`),
      });
      assert.equal(await driver.run(['-vol', '35', '--dry', '-copies=-2'], { stdout, exit() {} }), 0);
      assert.equal(String(stdout.read()), '35 true -2\n');
    })
    .check('counting failures', async () => {
      const driver = new TestDriver('probe').check('a', () => assert.fail('a')).check('b', () => assert.fail('b'));
      assert.equal((await driver.validate()).errors.length, 1);
      assert.equal((await driver.validate({ nonstop: true })).errors.length, 2);
    })
    .check('a false answer is a failure', async () => {
      assert.equal((await new TestDriver('probe').check('a', () => false).validate()).status, 'failed');
    })
    .validate(options);
}
