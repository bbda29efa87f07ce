import assert from 'node:assert/strict';
import { join } from 'node:path';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import * as fs from './index.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('fs')
    .check('addresses', () => {
      const { directory, extension } = fs.FileAddress.parse('//nas/share/a/.b.rc', { style: 'windows' });
      assert.deepEqual([directory.device, directory.leaf, extension], ['\\\\nas\\share', 'a', 'rc']);
    })
    .check('writing, copying and moving in the temporary folder', async (t) => {
      const folder = await fs.createTemporaryDirectory().catch((error: Error) => t.misconfigured(error.message));
      t.defer(folder.remove);
      const at = (name: string): string => join(folder.path, name);
      await fs.writeFile(at('a'), 'héllo');
      await fs.copyFile(at('a'), at('b'));
      await assert.rejects(fs.move(at('a'), at('b')), { code: 'ALREADY_EXISTS' });
      await fs.move(at('b'), at('c'));
      assert.equal(await fs.readText(at('c')), 'héllo');
    })
    .check('image headers', async () => {
      const { type, width, height } = await fs.imageInfo(Buffer.from('GIF89a\x03\0\x02\0'));
      assert.deepEqual([type, width, height], ['gif', 3, 2]);
    })
    .validate(options);
}
