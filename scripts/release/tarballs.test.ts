import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { findExamples } from '../examples/find-examples.js';
import { runInOneProcess } from '../examples/run-in-one-process.js';
import { entryPointsOf, readManifest, readPackages, root } from '../packages.js';
import { installProject, sh, TYPESCRIPT_5, tool } from './project.js';

const tarballs = inject('tarballs');
const node = (project, type, code) => sh(project, [process.execPath, `--input-type=${type}`, '-e', code]);

describe.each(readPackages())('$manifest.name, installed alone from its tarball', (pkg) => {
  const { name, peerDependencies: peers = {}, bin = {} } = pkg.manifest;
  const project = join(inject('scratch'), pkg.id);
  const installed = (dependency) => join(project, 'node_modules', dependency);
  const specifiers = entryPointsOf(pkg).map(({ specifier }) => specifier);
  beforeAll(() => installProject(project, { [name]: '*' }, tarballs));

  test('pulls in no optional peer, and needs no install script', () => {
    expect(Object.keys(peers).filter((peer) => existsSync(installed(peer)))).toEqual([]);
    const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
    // The SQLite driver's script only looks for the prebuilt binary that it ships, and did not run here.
    const scripted = Object.keys(packages).filter(
      (path) => packages[path].hasInstallScript && !path.endsWith('@photostructure/sqlite'),
    );
    expect(scripted).toEqual([]);
  });

  test('import and require give the same exports', async () => {
    for (const specifier of specifiers) {
      const imported = await node(project, 'module', `console.log(Object.keys(await import('${specifier}')).join())`);
      expect(imported.trim(), specifier).not.toBe('');
      expect(await node(project, 'commonjs', `console.log(Object.keys(require('${specifier}')).join())`)).toBe(
        imported,
      );
    }
  });

  test('validate() passes, and its commands run', async () => {
    const result = await node(
      project,
      'module',
      `import { validate } from '${name}/validate'; await validate({ json: true });`,
    );
    expect(JSON.parse(result)).toMatchObject({ status: 'passed', errors: [] });
    for (const command of Object.keys(bin)) {
      expect(await sh(project, [installed(`.bin/${command}`), '--version'])).toBe(
        `${command} ${pkg.manifest.version}\n`,
      );
    }
  });

  test('publint and attw find nothing', async () => {
    const tarball = tarballs[name].slice('file:'.length);
    expect(await sh(project, [tool('publint'), '--strict', tarball])).toContain('All good');
    await sh(project, [tool('attw'), tarball, '--profile', 'esm-only', '--no-definitely-typed']);
  });

  test('its types resolve, and the examples of its README type-check and run', async () => {
    const examples = findExamples('README.md', readFileSync(join(installed(name), 'README.md'), 'utf8'));
    expect(examples.length).toBeGreaterThan(0);
    // A reader installs what an example imports, and the optional packages that it uses.
    const imported = examples.flatMap(({ code }) =>
      [...code.matchAll(/from '(@zdir\/\w+)/g)].map(([, sibling]) => [sibling, '*']),
    );
    const { odbc: _compiledOnInstall, ...optional } = peers;
    const types = { '@types/node': readManifest(root).devDependencies['@types/node'] };
    await installProject(project, { ...Object.fromEntries(imported), ...optional, ...types, [name]: '*' }, tarballs);

    const sources = [
      ...specifiers.map((specifier) => `export * from '${specifier}';`),
      ...examples.map(({ code }) => code),
    ];
    for (const [i, code] of sources.entries()) writeFileSync(join(project, `check-${i}.ts`), code);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      target: 'es2022',
      lib: ['esnext'],
      types: ['node'],
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['check-*.ts'] }));
    await sh(project, [...TYPESCRIPT_5]);
    expect(await runInOneProcess(examples, project)).toEqual([]);
  });
});
