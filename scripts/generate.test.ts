import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { apiReports } from './generate/api-reports.js';
import { withLayerDiagram } from './generate/layer-diagram.js';
import { readPackages } from './packages.js';

test('a changed signature changes the API report', () => {
  const core = readPackages().find(({ id }) => id === 'core');
  const folder = mkdtempSync(join(tmpdir(), 'zdir-report-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const path of ['dist', 'package.json']) cpSync(join(core.folder, path), join(folder, path), { recursive: true });
  const types = join(folder, 'dist', 'index.d.ts');
  writeFileSync(
    types,
    readFileSync(types, 'utf8').replace('parseParameters(text: string)', 'parseParameters(text: number)'),
  );
  const [report] = apiReports([{ ...core, folder }]).values();
  expect(report).toContain('function parseParameters(text: number)');
  expect(readFileSync(join(core.folder, 'core.api.md'), 'utf8')).toContain('function parseParameters(text: string)');
});

test('the diagram leaves out an arrow that others imply', () => {
  const pkg = (id, layer, ...needs) => ({
    id,
    manifest: { zdir: { layer }, dependencies: Object.fromEntries(needs.map((need) => [`@zdir/${need}`, '1'])) },
  });
  const page = withLayerDiagram('```mermaid\nold\n```', [pkg('a', 0), pkg('b', 1, 'a'), pkg('c', 2, 'a', 'b')]);
  expect(page.match(/\w --> \w/g)).toEqual(['c --> b', 'b --> a']);
});
