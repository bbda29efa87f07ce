import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openRegistry, openRegistryFile } from '../index.js';

const folder = mkdtempSync(join(tmpdir(), 'zdir-registry-'));
const hasWine = spawnSync('wine', ['--version']).status === 0;
// A throwaway prefix, in a language other than English.
const WINE = [
  `WINEPREFIX=${join(folder, 'prefix')}`,
  'WINEDEBUG=-all',
  'WINEDLLOVERRIDES=mscoree,mshtml=',
  'LC_ALL=C.UTF-8',
  'LANGUAGE=de',
];
// Debian's Wine has no preloader. So in about one start of 8,000, Linux puts the heap at random on the page that Windows
// programs share, and Wine exits with 1, as if reg.exe had refused. With fixed addresses it cannot happen.
const canFixAddresses = spawnSync('setarch', ['-R', 'true']).status === 0;
const WINE_COMMAND = canFixAddresses ? ['setarch', '-R', 'wine'] : ['wine'];
const inPrefix = (...args) => execFileSync('env', [...WINE, ...args], { cwd: folder, stdio: 'ignore' });
const wine = (...args) => inPrefix(...WINE_COMMAND, ...args);
const live = (options) => openRegistry({ ...options, command: ['env', ...WINE, ...WINE_COMMAND, 'reg'] });
const file = (options, name = 'suite.reg') => openRegistryFile(join(folder, name), { create: true, ...options });

beforeAll(() => {
  if (!hasWine) return;
  wine('wineboot', '--init');
  inPrefix('wineserver', '--wait');
  // A server and services that stay up hold no pipe of ours, and make each run quick.
  inPrefix('wineserver', '-p600');
  wine('wineboot');
}, 300_000);

afterAll(() => {
  if (hasWine) spawnSync('env', [...WINE, 'sh', '-c', 'wineserver -k; wineserver -w']);
  rmSync(folder, { recursive: true, force: true });
});

const VALUES = {
  '': { type: 'string', data: 'the default' },
  '软件 é': { type: 'string', data: 'D:\\软件\\héllo 😀' },
  'a"b %PATH% & c\\': { type: 'string', data: '" & echo %PATH% ^ \\' },
  '/f': { type: 'string', data: 'two\r\n"lines"=\\n' },
  '@': { type: 'string', data: '' },
  expandable: { type: 'expandable', data: '%SystemRoot%\\x' },
  list: { type: 'multi-string', data: ['a', '', 'b'] },
  'empty list': { type: 'multi-string', data: [] },
  bytes: { type: 'binary', data: Uint8Array.from({ length: 256 }, (_, i) => i) },
  dword: { type: 'dword', data: 2 ** 32 - 1 },
  qword: { type: 'qword', data: 2n ** 64n - 1n },
  rare: { type: 'other', code: 0, data: Uint8Array.of(1) },
};

async function fill(registry, key) {
  await registry.createKey(key);
  for (const [name, value] of Object.entries(VALUES)) await registry.createValue(key, name, value);
}

async function valuesOf(registry, key) {
  const names = await registry.listValues(key);
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await registry.getValue(key, name)])));
}

for (const [name, open, available] of [
  ['a .reg file', file, true],
  ["Wine's reg.exe", live, hasWine],
]) {
  describe.skipIf(!available)(name, () => {
    test('keys', async () => {
      const registry = await open();
      const odd = '软件 "q" %PATH% & [x]';
      await registry.createKey(`HKCU/Software/Keys/${odd}/deep`);
      await registry.createKey('HKEY_CURRENT_USER\\Software\\Keys\\text/html');
      expect(await registry.listKeys('hkcu/software/KEYS/')).toEqual(['text/html', odd]);
      await expect(registry.removeKey('HKCU/Software/Keys')).rejects.toMatchObject({ code: 'NOT_EMPTY' });
      expect(await registry.removeKey(`HKCU/Software/Keys/${odd}/deep`)).toBe(true);
      expect(await registry.keyExists(`HKCU/Software/Keys/${odd}`)).toBe(true);
      expect(await registry.removeKey('HKCU/Software/Keys', { recursive: true })).toBe(true);
      expect([await registry.keyExists('HKCU/Software/Keys'), await registry.removeKey('HKCU/Software/Keys')]).toEqual([
        false,
        false,
      ]);
      await expect(registry.listKeys('HKCU/Software/Keys')).rejects.toMatchObject({ code: 'NOT_FOUND' });
      await expect(registry.removeKey('HKCU', { recursive: true })).rejects.toThrow('it is a root');
      await expect(registry.keyExists('Software/Keys')).rejects.toMatchObject({ code: 'INVALID_FORMAT' });
    });

    test('every type of value comes back exactly', async () => {
      await fill(await open(), 'HKCU/Software/Types');
      expect(await valuesOf(await open(), 'HKCU/Software/Types')).toEqual(VALUES);
    });

    test('setting keeps the type, and bad data changes nothing', async () => {
      const [registry, key] = [await open(), 'HKCU/Software/Set'];
      await expect(registry.setValue(key, 'a', 1)).rejects.toMatchObject({ code: 'NOT_FOUND' });
      await Promise.all([
        registry.createKey(key),
        registry.setValue(key, 'Path', { type: 'expandable', data: '' }),
        registry.setValue(key, 'n', 1),
      ]);
      await registry.setValue(key, 'PATH', '%A%');
      await expect(registry.createValue(key, 'path', 'x')).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
      for (const data of [-1, 2 ** 32, 1.5, 'text'])
        await expect(registry.setValue(key, 'n', data)).rejects.toMatchObject({ code: 'INVALID_VALUE' });
      await expect(registry.setValue(key, 'a"=""\r\n[-HKCU\\x]', '')).rejects.toThrow('one line');
      expect(await valuesOf(registry, key)).toEqual({
        n: { type: 'dword', data: 1 },
        Path: { type: 'expandable', data: '%A%' },
      });
      expect([
        await registry.removeValue(key, 'N'),
        await registry.removeValue(key, 'n'),
        await registry.valueExists(key),
      ]).toEqual([true, false, false]);
    });

    test('a key only in the 32-bit view', async () => {
      const [narrow, wide] = [await open({ view: 32 }), await open({ view: 64 })];
      await narrow.createKey('HKLM/SOFTWARE/Only32');
      await narrow.setValue('HKLM/SOFTWARE/Only32', '', 32);
      expect([await narrow.getValue('HKLM/SOFTWARE/Only32'), await wide.keyExists('HKLM/SOFTWARE/Only32')]).toEqual([
        { type: 'dword', data: 32 },
        false,
      ]);
      expect(await wide.keyExists('HKLM/SOFTWARE/WOW6432Node/Only32')).toBe(true);
    });
  });
}

describe.skipIf(!hasWine)('exchanging files with reg.exe', () => {
  test('it imports ours, and we read its export', async () => {
    await fill(await file({}, 'ours.reg'), 'HKCU/Software/Exchange');
    wine('reg', 'import', 'ours.reg');
    wine('reg', 'export', 'HKCU\\Software\\Exchange', 'theirs.reg', '/y');
    expect(await valuesOf(await file({}, 'theirs.reg'), 'HKCU/Software/Exchange')).toEqual(VALUES);
  });

  test('what reg add stored is read exactly', async () => {
    wine('reg', 'add', 'HKCU\\Software\\Added', '/v', 'é', '/d', 'D:\\软件\\héllo', '/f');
    expect((await (await live()).getValue('HKCU/Software/Added', 'É')).data).toBe('D:\\软件\\héllo');
  });

  test('it imports our REGEDIT4, with deletions', async () => {
    const [registry, old, key] = [
      await live(),
      await file({ version: 4, recordDeletions: true }, 'old.reg'),
      'HKCU/Software/Old',
    ];
    await registry.createKey(`${key}/gone`);
    await registry.setValue(key, 'gone', 1);
    await old.removeKey(`${key}/gone`);
    await old.removeValue(key, 'gone');
    await old.setValue(key, 'list', ['a', 'b']);
    expect(readFileSync(join(folder, 'old.reg'), 'latin1')).toContain('"list"=hex(7):61,00,62,00,00');
    wine('reg', 'import', 'old.reg');
    expect([await registry.listKeys(key), await valuesOf(registry, key)]).toEqual([
      [],
      { list: { type: 'multi-string', data: ['a', 'b'] } },
    ]);
  });
});

test('a change keeps comments and deletions, and one that cannot be written leaves the file', async () => {
  const text =
    'REGEDIT4\r\n\r\n; why\r\n[-HKEY_USERS\\a]\r\n\r\n[HKEY_USERS\\a]\r\n"old"=-\r\n; price\r\n"p"="\x80 5"\r\n';
  writeFileSync(join(folder, 'kept.reg'), text, 'latin1');
  const registry = await file({}, 'kept.reg');
  await expect(registry.setValue('HKU/a', 'n', '软')).rejects.toThrow('version 5');
  expect(await valuesOf(registry, 'HKU/a')).toEqual({ p: { type: 'string', data: '€ 5' } });
  await registry.setValue('HKU/a', 'n', 1);
  expect(readFileSync(join(folder, 'kept.reg'), 'latin1')).toBe(`${text}"n"=dword:00000001\r\n`);
});

test.runIf(process.platform !== 'win32')('there is no live registry here, and a file must exist', async () => {
  await expect(openRegistry()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  await expect(file({ create: false }, 'none.reg')).rejects.toMatchObject({ code: 'NOT_FOUND' });
});
