// npm run new-package -- NAME LAYER "What it is for."
import { root } from './packages.js';
import { scaffoldPackage } from './scaffold/scaffold-package.js';

const [id = '', layer = '', description = ''] = process.argv.slice(2);
try {
  scaffoldPackage(root, { id, layer: /^\d+$/.test(layer) ? Number(layer) : Number.NaN, description });
  console.log(`Made packages/${id}. Next: npx pnpm install && npm test -- ${id}`);
} catch (error) {
  console.error(`${(error as Error).message}\nUsage: npm run new-package -- NAME LAYER "What it is for."`);
  process.exitCode = 2;
}
