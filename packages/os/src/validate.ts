import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { readKernelFile } from './host/kernel-file.js';
import { isLocalAddress, openRegistry, openRegistryFile, readComputer, readEnv } from './index.js';

const kernelFile = (path: string): string | undefined => readKernelFile(path) || undefined;

/** Checks known answers, and compares this machine's facts with a second source, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('os')
    .check('the name and CPUs agree with a second source', async (t) => {
      const { name, cpus } = await readComputer({ parts: ['name', 'cpus'] });
      // Windows shortens COMPUTERNAME to 15 capitals.
      const second =
        kernelFile('/proc/sys/kernel/hostname') ?? process.env.COMPUTERNAME ?? t.notPossible('this system has none');
      assert.equal(name?.slice(0, 15).toUpperCase(), second.slice(0, 15).toUpperCase());
      const count =
        kernelFile('/proc/cpuinfo')?.match(/^processor\s/gm)?.length ?? Number(process.env.NUMBER_OF_PROCESSORS);
      if (count) assert.ok((cpus?.length ?? 0) >= count, `${cpus?.length} CPUs were read, and there are ${count}`);
    })
    .check("the memory and MAC addresses agree with the kernel's files", async (t) => {
      const kilobytes =
        /MemTotal:\s*(\d+)/.exec(kernelFile('/proc/meminfo') ?? '')?.[1] ?? t.notPossible('this system has none');
      const { memory, network = [] } = await readComputer({ parts: ['memory', 'network'] });
      assert.equal(memory?.total, Number(kilobytes) * 1024);
      for (const { name, mac } of network) {
        const second = kernelFile(`/sys/class/net/${name}/address`);
        if (mac && second) assert.equal(mac, second.slice(0, mac.length));
      }
    })
    .check('local addresses and typed variables', () => {
      assert.deepEqual([isLocalAddress('::ffff:127.0.0.2'), isLocalAddress('224.0.0.1')], [true, false]);
      assert.equal(readEnv('PORT', { type: 'integer', env: { PORT: '80' } }), 80);
    })
    .check('a .reg file', async (t) => {
      const folder = await mkdtemp(join(tmpdir(), 'zdir-')).catch((error: Error) => t.misconfigured(error.message));
      t.defer(() => rm(folder, { recursive: true }));
      const path = join(folder, 'probe.reg');
      await (await openRegistryFile(path, { create: true })).setValue('HKCU', 'é', 2n ** 63n);
      assert.deepEqual(await (await openRegistryFile(path)).getValue('HKCU', 'É'), { type: 'qword', data: 2n ** 63n });
    })
    .check('the live registry', async (t) => {
      if (process.platform !== 'win32') t.notPossible('only Windows has one');
      assert.ok(await (await openRegistry()).keyExists('HKLM/HARDWARE/DESCRIPTION/System/CentralProcessor/0'));
    })
    .validate(options);
}
