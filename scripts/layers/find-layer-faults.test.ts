import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../packages.js';
import { findLayerFaults } from './find-layer-faults.js';

/** Four packages; `mid` gets the given manifest fields and one file. */
function workspace(fields, code = '', file = 'src/index.ts') {
  const folder = mkdtempSync(join(tmpdir(), 'zdir-layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const manifest = (name, layer, more = {}) =>
    JSON.stringify({ name: `@zdir/${name}`, zdir: { layer }, exports: { '.': './dist/index.js' }, ...more });
  const files = {
    'package.json': JSON.stringify({ devDependencies: { vitest: '4' } }),
    'packages/low/package.json': manifest('low', 0),
    'packages/mid/package.json': manifest('mid', 1, fields),
    'packages/twin/package.json': manifest('twin', 1),
    'packages/high/package.json': manifest('high', 2),
    [`packages/mid/${file}`]: code,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const usesLow = { dependencies: { '@zdir/low': '1' } };

test('allows lower layers, Node, own files, and shared tools in tests', () => {
  expect(findLayerFaults(workspace(usesLow, "import '@zdir/low'; import 'node:fs'; import './a.js';"))).toEqual([]);
  expect(findLayerFaults(workspace({}, "import 'vitest';", 'src/a.test.ts'))).toEqual([]);
});

test.each(['dependencies', 'peerDependencies', 'devDependencies', 'optionalDependencies'])(
  'catches its own and a higher layer in %s',
  (field) => {
    expect(findLayerFaults(workspace({ [field]: { '@zdir/twin': '1', '@zdir/high': '1' } }))).toEqual([
      expect.stringContaining('@zdir/twin is in layer 1, not below layer 1'),
      expect.stringContaining('@zdir/high is in layer 2, not below layer 1'),
    ]);
  },
);

test.each([
  ["import { a } from '@zdir/high';", 'not below layer 1'],
  ["import type { A } from '@zdir/twin';", 'not below layer 1'],
  ["export * from '@zdir/high';", 'not below layer 1'],
  ["const a = () => import('@zdir/high');", 'not below layer 1'],
  ["const a = require('@zdir/high');", 'not below layer 1'],
  ["import '../../low/src/index.js';", 'reaches outside the package'],
  ["import '../node_modules/@zdir/low/src/a.js';", 'reaches outside the package'],
  ["import '@zdir/low/src/a.js';", 'reaches into the files of @zdir/low'],
  ["import 'luxon';", 'luxon is not declared'],
  ["import '#a';", '#a is not declared'],
  ["import 'vitest';", 'declared only for development'],
])('catches %s', (code, fault) => {
  expect(findLayerFaults(workspace(usesLow, code))).toEqual([expect.stringContaining(fault)]);
});

test('follows an alias to each of its targets', () => {
  const aliased = (target) => ({ ...usesLow, imports: { '#a': { browser: './dist/a.js', default: target } } });
  expect(findLayerFaults(workspace(aliased('@zdir/low'), "import '#a';"))).toEqual([]);
  expect(findLayerFaults(workspace(aliased('@zdir/high'), "import '#a';"))).toEqual([
    expect.stringContaining('not below layer 1'),
  ]);
});

test('catches an undeclared lower layer, and a missing layer', () => {
  expect(findLayerFaults(workspace({}, "import '@zdir/low';"))).toEqual([expect.stringContaining('is not declared')]);
  expect(findLayerFaults(workspace({ zdir: {} }))).toEqual(['@zdir/mid declares no zdir.layer']);
});

test('the command fails on a fault', () => {
  const args = ['--import', 'tsx', 'scripts/check-layers.ts', workspace({}, "import 'luxon';")];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('luxon is not declared')]);
});
