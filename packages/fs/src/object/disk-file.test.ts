import { expect, test } from 'vitest';
import { DiskFile } from '../index.js';
import { plant, survey } from '../testing/tree.js';

test('a file from making to removal', async () => {
  const at = plant({ folder: null });
  const file = new DiskFile(at('a.txt'));
  await file.create();
  await expect(file.create()).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
  await file.write('one');
  await file.append('two');
  const copy = await file.copyTo(at('b.txt'));
  expect([await copy.size(), await copy.sameContents(file), copy.equals(file)]).toEqual([6, true, false]);
  await expect(copy.rename('folder/c.txt')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  const moved = await (await copy.rename('c.txt')).relocate(at('folder'));
  await file.remove();
  expect([await file.exists(), await moved.readText(), survey(at())]).toEqual([
    false,
    'onetwo',
    { 'folder/c.txt': 'onetwo' },
  ]);
});

test('written in order, the old contents stay until the first flush', async () => {
  const file = new DiskFile(plant({ a: 'old' })('a'));
  const out = await file.open('write');
  await Promise.all([out.writeLine('1'), out.write(Buffer.from('2')), out.write('3')]);
  expect(await file.readText()).toBe('old');
  await out.flush();
  expect(await file.readText()).toBe('1\n23');
  await out.write('4');
  await out[Symbol.asyncDispose]();
  await out.close();
  await expect(out.write('5')).rejects.toThrow('it is closed');
  await expect(file.open('create')).rejects.toMatchObject({ code: 'ALREADY_EXISTS' });
  const more = await file.open('append');
  await more.writeLine('5');
  await more.close();
  expect([await file.readText(), more.isOpen]).toEqual(['1\n2345\n', false]);
});

test('reads bytes, then lines', async () => {
  const input = await new DiskFile(plant({ a: 'HEADone\r\ntwo' })('a')).open();
  expect(String(await input.readBytes(4))).toBe('HEAD');
  expect(await Promise.all([input.readLine(), input.readLine(), input.readLine()])).toEqual(['one', 'two', undefined]);
  await expect(input.readBytes(1)).rejects.toThrow('reads ahead');
  await expect(input.write('x')).rejects.toThrow('opened to read');
  await input.close();
});
