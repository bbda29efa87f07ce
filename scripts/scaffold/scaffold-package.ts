import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export interface NewPackage {
  id: string;
  layer: number;
  description: string;
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const entry = (name: string): object => ({ types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` });

function manifest({ id, layer, description }: NewPackage): object {
  return {
    name: `@zdir/${id}`,
    version: '0.0.0',
    description,
    keywords: ['zdir', id],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20.19' },
    zdir: { layer },
    exports: { '.': entry('index'), './validate': entry('validate'), './package.json': './package.json' },
    files: ['dist'],
    scripts: {
      build: 'tsup --config ../../tsup.config.ts',
      typecheck: 'tsc',
      test: 'vitest run --config ../../vitest.config.ts --root .',
    },
    dependencies: { '@zdir/core': 'workspace:^', '@zdir/testdriver': 'workspace:^' },
  };
}

const validateSource = (
  id: string,
): string => `import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('${id}').validate(options);
}
`;

const VALIDATE_TEST = `import { expect, test } from 'vitest';
import { validate } from './validate.js';

test('validate() passes', async () => {
  expect(await validate()).toMatchObject({ status: 'passed', errors: [] });
});
`;

/** Writes a package of the shape that all share. Its test fails until its validate() has a check. */
export function scaffoldPackage(workspace: string, pkg: NewPackage): void {
  const { id, layer, description } = pkg;
  const folder = join(workspace, 'packages', id);
  if (!/^[a-z][a-z0-9-]*$/.test(id))
    throw new Error(`Cannot name a package "${id}": use lower-case letters and digits`);
  if (!(layer >= 2)) throw new Error('Cannot place the package: its layer must be 2 or more, above @zdir/core');
  if (!description) throw new Error('Cannot make the package: it needs a description');
  if (existsSync(folder)) throw new Error(`Cannot make packages/${id}: it exists`);
  const files = {
    'package.json': json(manifest(pkg)),
    'tsconfig.json': json({ extends: '../../tsconfig.base.json' }),
    LICENSE: readFileSync(join(workspace, 'LICENSE'), 'utf8'),
    'README.md': `# @zdir/${id}\n\n${description}\n\n\`\`\`sh\nnpm install @zdir/${id}\n\`\`\`\n`,
    'src/index.ts': 'export {};\n',
    'src/validate.ts': validateSource(id),
    'src/validate.test.ts': VALIDATE_TEST,
    [`../../.changeset/${id}.md`]: `---\n"@zdir/${id}": major\n---\n\n${description}\n`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
