import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findLayerFaults } from '../layers/find-layer-faults.js';
import { readManifest, readPackages, root } from '../packages.js';
import { scaffoldPackage } from './scaffold-package.js';

test('a new package keeps to the layers and has the shape of the others', () => {
  const copy = mkdtempSync(join(tmpdir(), 'zdir-scaffold-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ['package.json', 'LICENSE', 'packages/core/package.json', 'packages/testdriver/package.json']) {
    cpSync(join(root, path), join(copy, path));
  }
  const money = { id: 'money', layer: 3, description: 'Amounts.' };
  scaffoldPackage(copy, money);
  expect(findLayerFaults(copy)).toEqual([]);
  expect(readFileSync(join(copy, '.changeset/money.md'), 'utf8')).toContain('"@zdir/money": major');
  const { license, type, sideEffects, engines, exports } = readManifest(join(copy, 'packages/money'));
  for (const { manifest } of readPackages())
    expect(manifest).toMatchObject({
      license: expect.stringMatching(`^${license}( AND |$)`),
      type,
      sideEffects,
      engines,
      exports,
    });

  expect(() => scaffoldPackage(copy, money)).toThrow('it exists');
  expect(() => scaffoldPackage(copy, { ...money, id: '../up' })).toThrow('lower-case');
  expect(() => scaffoldPackage(copy, { ...money, id: 'low', layer: 1 })).toThrow('2 or more');
});
