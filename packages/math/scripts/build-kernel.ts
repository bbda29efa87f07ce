import { writeFileSync } from 'node:fs';
import { compileKernel } from './compile-kernel.js';

const source = `// Made from kernel.wat by \`npm run build-kernel\`.\nexport const KERNEL: string =\n  '${await compileKernel()}';\n`;
writeFileSync(new URL('../src/matrix/float/kernel.ts', import.meta.url), source);
