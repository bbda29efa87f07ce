import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { move } from '../index.js';
import { otherDevice, plant, script, survey } from '../testing/tree.js';

const TREE = { a: 'A', b: 'B', link: '-> a', 'full/c': 'C', 'other/d': 'D', empty: null, into: '-> full' };

test.each(
  [
    ['none', 'x', 'NOT_FOUND'],
    ['a', 'none/x', 'NOT_FOUND'],
    ['a', 'empty', 'IS_DIRECTORY'],
    ['full', 'a', 'NOT_DIRECTORY'],
    ['full', 'other', 'NOT_EMPTY'],
    ['full', 'full/inner', 'INSIDE_SOURCE'],
    ['full', 'into/inner', 'INSIDE_SOURCE'],
    ['link', 'a', 'SAME_FILE'],
    ['a', 'n'.repeat(300), 'NAME_TOO_LONG'],
  ].map(([from, to, code]) => ({ from, to, code })),
)('$code leaves both sides ($from)', async ({ from, to, code }) => {
  const at = plant(TREE);
  for (const overwrite of [false, true])
    await expect(move(at(from), at(to), { overwrite })).rejects.toMatchObject({ code });
  expect(survey(at())).toEqual(TREE);
});

test('replaces only when asked', async () => {
  const at = plant({ a: 'A', b: 'B', 'full/c': 'C', empty: null, link: '-> nowhere' });
  for (const [from, to] of [
    ['a', 'b'],
    ['full', 'empty'],
  ]) {
    await expect(move(at(from), at(to))).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
    await move(at(from), at(to), { overwrite: true });
  }
  for (const [from, to] of [
    ['b', 'b'],
    ['b', 'B'],
    ['empty', 'moved'],
    ['link', 'moved/link'],
  ])
    await move(at(from), at(to));
  expect(survey(at())).toEqual({ B: 'A', 'moved/c': 'C', 'moved/link': '-> nowhere' });
});

test.each(['', '/inside'])('of many moves to one name, one wins and nothing is lost (%#)', async (inside) => {
  const names = Array.from({ length: 12 }, (_, i) => `${i}`);
  const at = plant(Object.fromEntries(names.map((name) => [name + inside, name])));
  const results = await Promise.allSettled(names.map((name) => move(at(name), at('prize'))));
  expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  expect(Object.values(survey(at())).sort()).toEqual(names.sort());
});

describe.skipIf(!otherDevice)('across devices', () => {
  const tree = { 'top/a': 'A', 'top/deep/b': 'B', 'top/empty': null, 'top/link': '-> deep/b' };

  test('the whole tree arrives, and the source goes only after that', async () => {
    const [here, there] = [plant(tree), plant({}, otherDevice)];
    const odd = (at) => Buffer.concat([Buffer.from(at('top/')), Buffer.from([0xff])]);
    fs.linkSync(here('top/a'), odd(here));
    fs.chmodSync(here('top/a'), 0o750);
    fs.utimesSync(here('top/deep'), 1e9, 1e9);
    const seen = [];
    await move(here('top'), there('top'), {
      onProgress: () => seen.push([fs.readdirSync(here('top')).length, fs.existsSync(there('top'))]),
    });
    expect(new Set(seen.map(String))).toEqual(new Set(['5,false']));
    expect([
      fs.statSync(odd(there)).nlink,
      fs.statSync(there('top/a')).mode & 0o777,
      fs.statSync(there('top/deep')).mtimeMs,
    ]).toEqual([2, 0o750, 1e12]);
    fs.unlinkSync(odd(there));
    expect([survey(here()), survey(there())]).toEqual([{}, tree]);
    await move(there('top/a'), here('a'));
    expect(survey(here())).toEqual({ a: 'A' });
  });

  test('a refusal, an abort or a change in the source leaves both sides', async () => {
    const [here, there] = [plant(tree), plant({}, otherDevice)];
    const attempt = (options) => expect(move(here('top'), there('top'), options)).rejects;
    const controller = new AbortController();
    await attempt({ sameDevice: true }).toMatchObject({ code: 'CROSS_DEVICE' });
    await attempt({ signal: controller.signal, onProgress: () => controller.abort() }).toMatchObject({
      name: 'AbortError',
    });
    await attempt({ onProgress: () => fs.writeFileSync(here('top/late'), 'L') }).toMatchObject({ code: 'BUSY' });
    execFileSync('mkfifo', [here('top/pipe')]);
    await attempt().toThrow('is a pipe');
    expect([survey(here()), survey(there())]).toEqual([{ ...tree, 'top/late': 'L', 'top/pipe': null }, {}]);
  });

  test.skipIf(process.getuid?.() !== 0)('a source that may not be removed is not copied', () => {
    const [here, there] = [plant(tree), plant({}, otherDevice)];
    for (const folder of [here(), there()]) fs.chmodSync(folder, 0o777);
    const body = `process.setuid(65534); await z.move('top', process.argv[1]).catch((error) => console.log(error.code));`;
    expect(String(execFileSync(process.execPath, [...script(body), there('top')], { cwd: here() }))).toBe(
      'PERMISSION_DENIED\n',
    );
    expect([survey(here()), survey(there())]).toEqual([tree, {}]);
  });
});
