import assert from 'node:assert/strict';
import { PassThrough } from 'node:stream';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { runZdir } from './run-zdir.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('cli')
    .check('a command runs', async () => {
      const stdout = new PassThrough();
      assert.equal(await runZdir(['parse', 'time', '17-Jan-81', '--json'], { stdout, exit() {} }), 0);
      assert.equal(JSON.parse(String(stdout.read())).iso, '1981-01-17');
    })
    .validate(options);
}
