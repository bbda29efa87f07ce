import { join } from 'node:path';
import { inject, test } from 'vitest';
import { installProject } from './project.js';
import { expectPageServed } from './served-page.js';

test('installed from the tarballs, the command serves the page', async () => {
  const project = join(inject('scratch'), 'page');
  await installProject(project, { '@zdir/cli': '*' }, inject('tarballs'));
  await expectPageServed(project);
});
