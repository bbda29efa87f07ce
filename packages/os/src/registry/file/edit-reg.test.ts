import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { openRegistryFile } from '../../index.js';
import { KeyTree } from './key-tree.js';
import { parseReg } from './parse-reg.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'zdir-reg-edit-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));
const path = join(folder, 'a.reg');
const V5 = 'Windows Registry Editor Version 5.00';
const BODY = String.raw`
; café
[HKCU\A] ; see [1]
  "n" = DWORD:1 ; why
"p"="C:\new\readme.txt"
[-HKLM\B]
"ignored"="x"

[HKCU\A\C]
"bytes"=hex:01,\
   02
[HKCU\D]
"last"="1"`;

test.each([
  ['UTF-16', (text) => Buffer.from(`\ufeff${V5}${text}`.replaceAll('\n', '\r\n'), 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(`\ufeff${V5}${text}`, 'utf16le').swap16()],
  ['UTF-16 and Ctrl-Z', (text) => Buffer.concat([Buffer.from(`\ufeff${V5}${text}`, 'utf16le'), Buffer.of(26)])],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${V5}${text}`)],
  ['UTF-8 REGEDIT4 and NUL', (text) => Buffer.from(`REGEDIT4${text}\0`)],
  ['Windows-1252 with CR', (text) => Buffer.from(`REGEDIT4${text}`.replaceAll('\n', '\r'), 'latin1')],
])('in %s, only the lines that change do', async (_, encode) => {
  let text = BODY;
  fs.writeFileSync(path, encode(text));
  const registry = await openRegistryFile(path);
  for (const [change, before, after] of [
    [() => registry.setValue('HKCU/A', 'N', 1), '', ''],
    [() => registry.setValue('HKCU/A', 'N', 2), '"n" = DWORD:1', '"n"=dword:00000002'],
    [() => registry.setValue('HKCU/A', 'new', 'thé'), '[-HKLM', '"new"="thé"\n[-HKLM'],
    [() => registry.removeKey('HKCU/A/C'), /\[HKCU\\A\\C.*02\n/s, ''],
    [() => registry.removeValue('HKCU/A', 'n'), '"n"=dword:00000002 ', ''],
    [() => registry.createKey('HKLM/B'), /$/, '\n\n[HKEY_LOCAL_MACHINE\\B]\n\n'],
  ]) {
    await change();
    text = text.replace(before, after);
    expect(fs.readFileSync(path)).toEqual(encode(text));
  }
});

test('a version is converted only when asked, and a plain file takes any data', async () => {
  fs.writeFileSync(path, 'REGEDIT4\n; note\n[HKU\\a]\n"e"=hex(2):41,00\n');
  await (await openRegistryFile(path, { version: 5 })).setValue('HKU/a', '软', 1);
  expect(fs.readFileSync(path, 'utf16le')).toBe(
    `\ufeff${V5}\r\n; note\r\n[HKU\\a]\r\n"e"=hex(2):41,00,00,00\r\n"软"=dword:00000001\r\n`,
  );
  fs.writeFileSync(path, `${V5}\n[HKU\\a]\n`);
  await (await openRegistryFile(path)).setValue('HKU/a', '', '软');
  expect(fs.readFileSync(path, 'utf8')).toBe(`${V5}\n[HKU\\a]\n@=hex(1):6f,8f,00,00\n`);
});

test('any changes to any file come to what the same changes do to a registry', async () => {
  const key = fc
    .array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 })
    .map((names) => ['HKEY_USERS', ...names]);
  const line = fc.oneof(
    fc.tuple(fc.constantFrom('', '', '-'), key).map(([minus, names]) => `[${minus}${names.join('\\')}]`),
    fc.constantFrom('"x"="1"', '"X"="2" ; c', '"x"=-', '', '; c'),
  );
  const step = fc.tuple(fc.constantFrom('key', 'no-key', 'set', 'unset'), key);
  const read = () => parseReg(fs.readFileSync(path, 'utf8'), { source: 'it' }).statements;
  const dump = (tree, at = ['HKEY_USERS']) => [
    [...tree.read(at).values.values()].map(({ raw }) => raw),
    tree
      .read(at)
      .keys.sort()
      .map((name) => [name, dump(tree, [...at, name])]),
  ];
  await fc.assert(
    fc.asyncProperty(
      fc.array(line),
      fc.array(step, { maxLength: 5 }),
      fc.boolean(),
      async (lines, steps, recordDeletions) => {
        fs.writeFileSync(path, ['REGEDIT4', '[HKEY_USERS]', ...lines].join('\n'));
        const registry = await openRegistryFile(path, { recordDeletions });
        const model = read();
        for (const [kind, names] of steps) {
          const name = names.join('/');
          if (kind === 'no-key') await registry.removeKey(name, { recursive: true });
          else await registry.createKey(name);
          model.push({ kind: kind === 'no-key' ? kind : 'key', path: names });
          if (kind === 'set') await registry.setValue(name, 'x', '3');
          if (kind === 'unset') await registry.removeValue(name, 'x');
          const raw = kind === 'set' ? { code: 1, bytes: Buffer.from('3\0', 'utf16le') } : undefined;
          if (kind.endsWith('set')) model.push({ kind: 'value', path: names, name: 'x', raw });
          expect(dump(new KeyTree(read()))).toEqual(dump(new KeyTree(model)));
        }
      },
    ),
    { numRuns: 300 },
  );
});

test.runIf(process.getuid?.() === 0)('the mode and owner stay, and a read-only file is refused', async () => {
  fs.writeFileSync(path, 'REGEDIT4\n');
  fs.chownSync(path, 1234, 1234);
  fs.chmodSync(path, 0o444);
  fs.chmodSync(folder, 0o777);
  await (await openRegistryFile(path)).createKey('HKU/a');
  expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 1234, mode: 0o100444 });
  const script = `import { openRegistryFile } from '${new URL('../../../dist/index.js', import.meta.url)}';
    const registry = await openRegistryFile(process.argv[1]);
    process.setuid(4321);
    console.log(await registry.createKey('HKU/b').then(() => 'saved', ({ code }) => code));`;
  const asAnother = () => String(execFileSync(process.execPath, ['--input-type=module', '-e', script, path]));
  expect(asAnother()).toBe('PERMISSION_DENIED\n');
  fs.chmodSync(path, 0o666);
  expect([asAnother(), fs.statSync(path).uid]).toEqual(['saved\n', 1234]);
});
