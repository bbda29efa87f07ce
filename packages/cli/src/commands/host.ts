import { type Command, defineCommand } from '@zdir/testdriver';
import { printRecord } from '../output/record.js';

const PARTS = ['name', 'cpus', 'memory', 'network', 'dnsServers', 'bios', 'disks', 'networkDetails'] as const;

const gibibytes = (bytes: number): string => `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;

export const host: Command = defineCommand({
  summary: 'Describe this computer',
  arguments: { part: { description: 'Only these', choices: PARTS, multiple: true, optional: true } },
  async run(context) {
    const { args, signal } = context;
    const computer = await (await import('@zdir/os')).readComputer({
      parts: args.part.length > 0 ? args.part : undefined,
      signal,
    });
    const { cpus, memory, disks, network } = computer;
    const devices = network?.map(({ name, description, mac, addresses }) => [
      name,
      [description, mac, ...addresses.map(({ address }) => address)].filter(Boolean),
    ]);
    const readable = {
      cpus: cpus && `${cpus.length} x ${[...new Set(cpus.map(({ model }) => model ?? 'unnamed'))].join(', ')}`,
      memory: memory && Object.fromEntries(Object.entries(memory).map(([name, bytes]) => [name, gibibytes(bytes)])),
      disks: disks?.map(({ device, model, size }) => [device, model, gibibytes(size)].filter(Boolean).join(' ')),
      network: devices && Object.fromEntries(devices),
    };
    printRecord(context, context.json ? computer : { ...computer, ...readable });
  },
});
