import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { chooseAddress, isLocalAddress, readComputer } from '../index.js';
import { readKernelFile } from './kernel-file.js';
import { memoryLimit } from './memory-limit.js';
import { toBios, toDisks } from './slow-facts.js';

function folderOf(files) {
  const root = fs.mkdtempSync(join(tmpdir(), 'zdir-os-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), text, { mode: 0o755 });
  }
  return root;
}

/** Puts a stand-in for a system tool first on the PATH. */
function withTool(name, script) {
  vi.stubEnv('PATH', `${folderOf({ [name]: `#!/bin/sh\n${script}` })}:${process.env.PATH}`);
  onTestFinished(() => vi.unstubAllEnvs());
}

test('every part is there or has a reason, frozen and with no empty text', async () => {
  const computer = await readComputer();
  for (const part of ['name', 'cpus', 'memory', 'network', 'dnsServers', 'bios', 'disks']) {
    expect(part in computer, part).toBe(!(part in computer.missing));
  }
  expect(computer.name).toBe(String(execFileSync('uname', ['-n'])).trim());
  expect(JSON.stringify(computer)).not.toMatch(/""|null|00:00:00:00:00:00/);
  expect(() => computer.network[0].addresses.pop()).toThrow(TypeError);
  await expect(readComputer({ parts: ['cpu'] })).rejects.toThrow('the parts are');
});

test('the quick parts work where subprocesses are forbidden', () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const script = `import { readComputer } from '${new URL('../../dist/index.js', import.meta.url)}';
    console.log(JSON.stringify(await readComputer({ parts: ['name', 'cpus', 'memory', 'network', 'bios'] })));`;
  const output = execFileSync(process.execPath, [flag, '--allow-fs-read=*', '--input-type=module', '-e', script], {
    stdio: 'pipe',
  });
  const computer = JSON.parse(output);
  expect([Object.keys(computer), computer.missing]).toEqual([
    ['name', 'cpus', 'memory', 'network', 'missing'],
    { bios: expect.stringContaining('could not start') },
  ]);
});

test.runIf(process.platform === 'linux')('the BIOS comes from the system tool, with its date as a Time', async () => {
  withTool('dmidecode', 'printf "\\tVendor: Acme\\n\\tVersion: 1.2\\n\\tRelease Date: 04/21/2014\\n"');
  const { bios } = await readComputer({ parts: ['bios'] });
  const kernel = readKernelFile('/sys/class/dmi/id/bios_date');
  expect([bios.description, bios.date.format('MM/dd/yyyy')]).toEqual(['Acme 1.2', kernel || '04/21/2014']);
});

test.runIf(process.platform === 'linux')('a tool that hangs is given up, and a signal stops the wait', async () => {
  withTool('dmidecode', 'exec sleep 100');
  const { name, missing } = await readComputer({ parts: ['name', 'bios'], timeout: 500 });
  expect([typeof name, missing]).toEqual(['string', { bios: 'the system gave no answer within 500 ms' }]);
  await expect(readComputer({ signal: AbortSignal.timeout(100) })).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('a BIOS date whose day and month may have been swapped is not believed', () => {
  expect(toBios({ releaseDate: '2014-01-04' }).date).toBeUndefined();
  expect(toBios({ releaseDate: '2014-01-04' }, '04/01/2014').date.toISO()).toBe('2014-04-01');
});

test('placeholders are no facts', () => {
  expect(toBios({ vendor: 'To Be Filled By O.E.M.', version: '', releaseDate: '' })).toEqual({});
  const blocks = [
    { type: 'disk', name: 'vda', device: '/dev/vda', model: '', size: 9 },
    { type: 'part', name: 'vda1', size: 8 },
  ];
  expect(toDisks([], blocks)).toEqual([{ device: '/dev/vda', size: 9 }]);
});

test.each([
  [{ 'proc/self/cgroup': '0::/\n', 'sys/fs/cgroup/memory.max': '134217728\n' }, 2 ** 27],
  [
    {
      'proc/self/cgroup': '0::/pod/app\n',
      'sys/fs/cgroup/pod/memory.max': '134217728\n',
      'sys/fs/cgroup/pod/app/memory.max': 'max\n',
    },
    2 ** 27,
  ],
  [
    {
      'proc/self/cgroup': '5:cpu:/\n4:memory:/docker/1\n',
      'sys/fs/cgroup/memory/memory.limit_in_bytes': '134217728\n',
    },
    2 ** 27,
  ],
  [{ 'proc/self/cgroup': '0::/\n', 'sys/fs/cgroup/memory.max': 'max\n' }, Infinity],
])("finds a container's memory limit (%#)", (files, limit) => expect(memoryLimit(folderOf(files))).toBe(limit));

const device = (number, name, description, ...addresses) => ({
  number,
  name,
  description,
  isLoopback: name === 'lo',
  addresses: addresses.map((address) => ({ address, family: address.includes(':') ? 'IPv6' : 'IPv4' })),
});
const network = [
  device(0, 'lo', undefined, '127.0.0.1'),
  device(1, 'down', 'Dell Dock'),
  device(2, 'eth0', 'Intel', 'fe80::1', '192.0.2.1', '192.0.2.2'),
  device(3, 'wlo1', 'Dell Wireless 1705', '192.0.2.3'),
];

test.each([
  [{}, '192.0.2.1'],
  [{ name: '', number: -1, nth: 1 }, '192.0.2.2'],
  [{ nth: 2 }, undefined],
  [{ family: 'IPv6' }, 'fe80::1'],
  [{ description: 'DELL' }, '192.0.2.3'],
  [{ description: 'dell wireless', number: 2 }, '192.0.2.1'],
  [{ name: 'lo' }, '192.0.2.3'],
  [{ number: 0 }, '127.0.0.1'],
  [{ name: 'e.h' }, undefined],
])('chooses by %j', (options, address) => expect(chooseAddress({ network }, options)).toBe(address));

test('tells local addresses', async () => {
  const own = (await readComputer({ parts: ['network'] })).network.flatMap(({ addresses }) =>
    addresses.map(({ address }) => address),
  );
  expect([...own, '127.9.9.9', '[0:0::1]', '::ffff:7f00:1'].filter((address) => !isLocalAddress(address))).toEqual([]);
  expect(['224.0.0.1', 'ff02::1%eth0'].filter((address) => isLocalAddress(address))).toEqual([]);
  expect(
    own
      .filter((address) => isLocalAddress(address, { loopbackOnly: true }))
      .every((address) => /^(127\.|::1$)/.test(address)),
  ).toBe(true);
  expect(() => isLocalAddress('localhost')).toThrow('no IP address');
});
