import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { serveContacts } from './index.js';

/** Serves the page on this machine for a moment, over a database in memory. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('web')
    .check('the page is served, needs its token, and reads a file', async (t) => {
      const { url, close } = await serveContacts(':memory:');
      t.defer(close);
      assert.match(await (await fetch(url)).text(), /src="main\.js"/);
      assert.match(await (await fetch(`${url}main.js`)).text(), /Keep apart/);
      assert.equal((await fetch(new URL('/', url))).status, 403);
      const preview = await fetch(`${url}api/preview`, { method: 'POST', body: 'Name,Phone\n"Lee, Ann",202.555.0143' });
      assert.match(await preview.text(), /"name":"Ann Lee"/);
    })
    .validate(options);
}
