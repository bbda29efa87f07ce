import { getServers } from 'node:dns';
import * as os from 'node:os';
import type { Computer, NetworkDevice } from './computer.js';
import { memoryLimit } from './memory-limit.js';

export const realMac = (mac: string | undefined): string | undefined =>
  mac && /[1-9a-f]/i.test(mac) ? mac.toLowerCase() : undefined;

export function readNetwork(): NetworkDevice[] {
  return Object.entries(os.networkInterfaces()).map(([name, entries = []], number) => ({
    number,
    name,
    mac: realMac(entries[0]?.mac),
    isLoopback: entries.some(({ internal }) => internal),
    addresses: entries.map(({ address, family, cidr }) => ({
      address,
      family,
      prefixLength: cidr ? Number(cidr.split('/')[1]) : undefined,
    })),
  }));
}

/** What Node itself knows, with no subprocess. Any of them may throw in a sandbox. */
export const QUICK_FACTS = {
  name: () => os.hostname(),
  cpus: () =>
    os.cpus().map(({ model, speed }) => ({
      model: model.trim().replace(/^unknown$/, '') || undefined,
      megahertz: speed || undefined,
    })),
  memory() {
    const total = os.totalmem();
    const limit = process.platform === 'linux' ? memoryLimit() : process.constrainedMemory?.();
    return { total, free: os.freemem(), limit: limit && limit < total ? limit : undefined };
  },
  network: readNetwork,
  dnsServers: () => getServers(),
} satisfies { [Part in keyof Computer]?: () => Computer[Part] };
