import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { appendFile, copyFile, createFile, DirectoryAddress, readText, writeFile } from '../index.js';
import { plant, script, survey } from '../testing/tree.js';

const modeOf = (path) => fs.statSync(path).mode & 0o7777;

describe('writeFile', () => {
  test('replaces through links, also dangling ones, and keeps the mode', async () => {
    const at = plant({ 'real/a': 'old', 'real/b': '-> a', link: '-> real/b', dangling: '-> real/new' });
    fs.chmodSync(at('real/a'), 0o640);
    await writeFile(at('link'), 'new');
    await writeFile(at('dangling'), ['x'.repeat(70_000).concat('\ud83d'), '\ude00', Buffer.from('!')], { mode: 0o606 });
    expect(survey(at())).toEqual({
      'real/a': 'new',
      'real/b': '-> a',
      link: '-> real/b',
      dangling: '-> real/new',
      'real/new': `${'x'.repeat(70_000)}😀!`,
    });
    expect([modeOf(at('real/a')), modeOf(at('real/new'))]).toEqual([0o640, 0o606]);
  });

  test('a failure leaves the old file and nothing else', async () => {
    const tree = { a: 'old', folder: null, loop: '-> loop', dangling: '-> none' };
    const at = plant(tree);
    async function* broken() {
      yield Buffer.from('half');
      throw new Error('source failed');
    }
    await expect(writeFile(at('a'), broken())).rejects.toThrow('source failed');
    await expect(writeFile(at('a'), 'x', { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
    for (const [code, call] of Object.entries({
      INVALID_ARGUMENT: () => writeFile(at('a'), { not: 'data' }),
      NOT_FOUND: () => writeFile(at('a'), fs.createReadStream(at('none'))),
      IS_DIRECTORY: () => writeFile(at('folder'), ''),
      LINK_LOOP: () => writeFile(at('loop'), ''),
      ALREADY_EXISTS: () => createFile(at('dangling')),
    })) {
      await expect(call()).rejects.toMatchObject({ code });
    }
    expect(survey(at())).toEqual(tree);
  });

  test('a file that appears during the write is not replaced', async () => {
    const at = plant();
    async function* racing() {
      fs.writeFileSync(at('a'), 'theirs');
      yield 'ours';
    }
    await expect(writeFile(at('a'), racing(), { overwrite: false })).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
    expect(survey(at())).toEqual({ a: 'theirs' });
  });

  test('takes the longest name, and writes into a pipe without replacing it', async () => {
    const at = plant();
    await writeFile(at('n'.repeat(255)), 'x');
    execFileSync('mkfifo', [at('pipe')]);
    expect((await Promise.all([readText(at('pipe')), writeFile(at('pipe'), 'through')]))[0]).toBe('through');
    expect(fs.statSync(at('pipe')).isFIFO()).toBe(true);
  });

  test.skipIf(process.getuid?.() !== 0)(
    'keeps the owner if it may, succeeds if not, and respects read-only',
    async () => {
      const at = plant({ theirs: '', shared: 'old', locked: 'old' });
      fs.chownSync(at('theirs'), 1234, 5678);
      await writeFile(at('theirs'), 'new');
      expect(fs.statSync(at('theirs'))).toMatchObject({ uid: 1234, gid: 5678 });
      fs.chmodSync(at(), 0o777);
      fs.chmodSync(at('shared'), 0o4666);
      const body = `process.setgid(65534); process.setuid(65534); await z.writeFile('shared', 'new');
      await z.writeFile('locked', 'new').catch((error) => console.log(error.code));`;
      expect(String(execFileSync(process.execPath, script(body), { cwd: at() }))).toBe('PERMISSION_DENIED\n');
      expect([survey(at()), modeOf(at('shared'))]).toEqual([{ theirs: 'new', shared: 'new', locked: 'old' }, 0o666]);
    },
  );
});

describe('copyFile', () => {
  test.each([{}, { onProgress() {} }])('copies with the mode, to a name or into a folder (%#)', async (options) => {
    const at = plant({ a: 'text', b: 'old', link: '-> b', folder: null });
    fs.chmodSync(at('a'), 0o541);
    expect(await copyFile(at('a'), at('folder'), options)).toBe(at('folder/a'));
    await expect(copyFile(at('a'), at('b'), options)).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
    await expect(copyFile(at('a'), DirectoryAddress.parse(at('none')))).rejects.toMatchObject({ code: 'NOT_FOUND' });
    await copyFile(at('a'), at('link'), { ...options, overwrite: true });
    expect([survey(at()), modeOf(at('b'))]).toEqual([
      { a: 'text', b: 'text', link: '-> b', 'folder/a': 'text' },
      0o541,
    ]);
  });

  test('onto itself, by any name, leaves the bytes', async () => {
    const at = plant({ a: 'text', soft: '-> a' });
    fs.linkSync(at('a'), at('hard'));
    for (const name of ['a', 'soft', 'hard', '']) await copyFile(at('a'), at(name), { overwrite: true });
    expect([survey(at()), fs.statSync(at('a')).nlink]).toEqual([{ a: 'text', soft: '-> a', hard: 'text' }, 2]);
  });

  test('of many copies to one name, exactly one wins', async () => {
    const at = plant(Object.fromEntries(Array.from({ length: 12 }, (_, i) => [i, `text ${i}`])));
    const results = await Promise.allSettled(Array.from({ length: 12 }, (_, i) => copyFile(at(`${i}`), at('prize'))));
    const winners = results.flatMap(({ status }, i) => (status === 'fulfilled' ? `text ${i}` : []));
    expect(winners).toEqual([await readText(at('prize'))]);
  });

  test('an abort in mid-copy leaves nothing', async () => {
    const at = plant({ a: 'x'.repeat(3_000_000) });
    const controller = new AbortController();
    await expect(
      copyFile(at('a'), at('b'), { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toThrow('abort');
    expect(fs.readdirSync(at())).toEqual(['a']);
  });
});

test('appends in the encoding that a byte-order mark names', async () => {
  const at = plant();
  fs.writeFileSync(at('wide'), Buffer.from('\ufeffé', 'utf16le'));
  for (const name of ['wide', 'new', 'new']) await appendFile(at(name), 'ü');
  expect([await readText(at('wide')), await readText(at('new'))]).toEqual(['éü', 'üü']);
});

test('when the disk takes no more, the old file is whole', () => {
  const tree = { big: 'x'.repeat(300_000), a: 'old' };
  const at = plant(tree);
  const body = `process.on('SIGXFSZ', () => {}); const big = await z.readBytes('big');
    for (const call of [() => z.writeFile('a', big), () => z.writeFile('a', [[big, big]]), () => z.copyFile('big', 'a', { overwrite: true }), () => z.appendFile('a', big)]) {
      await call().catch((error) => console.log(error.code));
    }`;
  const { stdout } = spawnSync('sh', ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, ...script(body)], {
    cwd: at(),
  });
  expect([String(stdout), survey(at())]).toEqual(['NO_SPACE\n'.repeat(4), tree]);
});

test.each([
  ['writeFile', "z.writeFile('target', await z.readBytes(name))"],
  ['copyFile', "z.copyFile(name, 'target', { overwrite: true })"],
])('%s, killed at many points, leaves the old file or the new', async (_, call) => {
  const versions = { a: 'a'.repeat(2_000_000), b: 'b'.repeat(1_500_000) };
  const at = plant({ ...versions, target: versions.a });
  // Drafts left behind show that some kills did land in mid-write. A busy machine may need longer delays for that.
  const hasDrafts = () => fs.readdirSync(at()).length > 3;
  for (let delay = 0; delay < 25 || (delay < 1000 && !hasDrafts()); delay += delay < 25 ? 1 : 37) {
    const body = `console.log('ready'); for (;;) for (const name of ['b', 'a']) await ${call};`;
    const child = spawn(process.execPath, script(body), { cwd: at() });
    await once(child.stdout, 'data');
    await setTimeout(delay);
    child.kill('SIGKILL');
    expect((await once(child, 'exit'))[1]).toBe('SIGKILL');
    expect(Object.values(versions).includes(fs.readFileSync(at('target'), 'latin1'))).toBe(true);
  }
  expect(hasDrafts()).toBe(true);
});
