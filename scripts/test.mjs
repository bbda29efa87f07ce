// npm test [-- PACKAGE...]: checks everything, or the named packages on a fresh build of the layers under them.
import { install, run, turbo } from './workspace.mjs';

const packages = process.argv.slice(2);
const folders = packages.map((name) => `packages/${name}/`);

install();
// Each of a thousand processes would spend a tenth of a second on these certificates, and none of them needs the network.
delete process.env.NODE_EXTRA_CA_CERTS;
console.log('Linting');
run('biome', ['check', '--error-on-warnings', ...folders]);
console.log('Checking layers');
run('tsx', ['scripts/check-layers.ts']);
console.log('Building and checking types');
turbo(['build', 'typecheck'], packages);
if (packages.length === 0) run('tsc', []);
console.log('Checking the API reports');
run('tsx', ['scripts/generate.ts', '--check', ...packages]);
console.log('Running the examples in the docs');
run('tsx', ['scripts/run-examples.ts', ...folders]);
run('tsx', ['scripts/with-servers.ts', 'vitest', 'run', ...folders]);
