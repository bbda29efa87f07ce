import { homedir } from 'node:os';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DirectoryAddress, FileAddress, readText } from '../index.js';
import { plant } from '../testing/tree.js';

const posix = (text) => DirectoryAddress.parse(text, { style: 'posix' });
const windows = (text) => DirectoryAddress.parse(text, { style: 'windows' });

test.each([
  ['c:/Users\\Ann\\', 'C:', true, 'C:\\Users\\Ann'],
  ['D:work', 'D:', false, 'D:work'],
  ['\\\\server\\share', '\\\\server\\share', true, '\\\\server\\share\\'],
  ['\\\\?\\C:\\long', '\\\\?\\C:', true, '\\\\?\\C:\\long'],
  ['\\\\?\\UNC\\server\\share\\a', '\\\\?\\UNC\\server\\share', true, '\\\\?\\UNC\\server\\share\\a'],
  ['\\top', undefined, true, '\\top'],
])('reads the Windows path %s', (text, device, isAbsolute, printed) => {
  expect([windows(text).device, windows(text).isAbsolute, String(windows(text))]).toEqual([
    device,
    isAbsolute,
    printed,
  ]);
});

test('leaf, parent and child', () => {
  expect([posix('/tmp/foo/subdir/').leaf, posix('/').leaf, posix('/').parent, windows('\\\\a\\b').parent]).toEqual([
    'subdir',
    undefined,
    undefined,
    undefined,
  ]);
  expect(['/a', 'a', '.', '..'].map((text) => String(posix(text).parent))).toEqual(['/', '.', '..', '../..']);
  expect(String(posix('a/b').child('c\\d'))).toBe('a/b/c\\d');
  expect(String(posix('/a/b').with({ style: 'windows', device: 'e:' }))).toBe('E:\\a\\b');
  for (const name of ['', '..', 'a/b']) expect(() => posix('/').child(name)).toThrow('Cannot use the name');
  for (const text of ['', 'a\\b:c', 'a?', '\\\\server'])
    expect(DirectoryAddress.tryParse(text, { style: 'windows' })).toBeUndefined();
});

test('compares by component', () => {
  expect([posix('/a//b/./').equals(posix('/a/b')), windows('C:\\A').equals(windows('c:/a'))]).toEqual([true, true]);
  expect(
    [posix('/A'), posix('a'), posix('/a/b/..'), windows('/a')].map((other) => posix('/a').equals(other)),
  ).not.toContain(true);
});

test('expands without the disk, and finds the true path with it', async () => {
  expect([posix('../x'), posix('~/x'), posix('/a/../b')].map((at) => String(at.expand('/home/ann')))).toEqual([
    '/home/x',
    `${homedir()}/x`,
    '/b',
  ]);
  expect(String(windows('..\\x').expand('C:\\a\\b'))).toBe('C:\\a\\x');
  expect(() => windows('x').expand()).toThrow('needs an absolute base');
  expect(() => windows('D:x').expand('C:\\a')).toThrow('needs an absolute base');
  const at = plant({ 'real/deep/a.txt': '', 'real/b.txt': '', link: '-> real/deep' });
  expect(String(await FileAddress.parse(`${at('link')}/../b.txt`).truePath())).toBe(at('real/b.txt'));
  await expect(posix(at('none')).truePath()).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(readText(FileAddress.parse('C:\\a', { style: 'windows' }))).rejects.toThrow("this machine's style");
});

test.each([
  ['address.cpp', 'address', 'cpp'],
  ['Makefile', 'Makefile', undefined],
  ['.profile', '.profile', undefined],
  ['.exinit.rc', '.exinit', 'rc'],
  ['.myhidden.file.txt.rc', '.myhidden.file.txt', 'rc'],
  ['end.', 'end.', undefined],
])('splits the name %s', (name, baseName, extension) => {
  expect(FileAddress.parse(`/v1.2/${name}`)).toMatchObject({ name, baseName, extension });
});

test('changes the parts of a file address', () => {
  const file = FileAddress.parse('docs/myfile.txt');
  const changes = [{ extension: 'php' }, { extension: undefined }, { baseName: 'b' }, { directory: '/', name: 'c' }];
  expect(changes.map((change) => String(file.with(change)))).toEqual([
    'docs/myfile.php',
    'docs/myfile',
    'docs/b.txt',
    '/c',
  ]);
  expect(() => file.with({ extension: 'a/b' })).toThrow('cannot hold "/"');
  for (const text of ['docs/', '.', 'a/..', '/']) expect(() => FileAddress.parse(text)).toThrow('names a folder');
});

test('what parses prints back to an equal address', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'C:', '.', '..', '/', '\\', ' ', '?', 'UNC', 'é') });
  fc.assert(
    fc.property(
      text,
      fc.constantFrom('posix', 'windows'),
      fc.constantFrom(FileAddress, DirectoryAddress),
      (path, style, Address) => {
        const address = Address.tryParse(path, { style });
        if (address) expect(Address.parse(String(address), { style }).equals(address)).toBe(true);
      },
    ),
    { numRuns: 3000 },
  );
});
