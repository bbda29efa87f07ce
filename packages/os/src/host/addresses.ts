import { BlockList, isIP } from 'node:net';
import { ZError } from '@zdir/core';
import type { Computer, NetworkDevice } from './computer.js';
import { readNetwork } from './quick-facts.js';

/** A device is chosen when any criterion matches it. With none, every device is. */
export interface ChooseAddressOptions {
  /** Part of its name, in any case. */
  readonly name?: string;
  /** Part of its description, in any case. Descriptions come with the part `networkDetails`. */
  readonly description?: string;
  readonly number?: number;
  /** Which of the device's addresses, from 0. */
  readonly nth?: number;
  /** The default is IPv4. */
  readonly family?: 'IPv4' | 'IPv6';
}

const contains = (text: string | undefined, part: string | undefined): boolean =>
  Boolean(part && text?.toLowerCase().includes(part.toLowerCase()));

/**
 * An address of the first chosen device that has any of that family. Loopback comes last, and must be asked for.
 *
 * ```ts
 * import { chooseAddress, readComputer } from '@zdir/os';
 *
 * console.log(chooseAddress(await readComputer({ parts: ['network'] }), { family: 'IPv4' }));
 * ```
 */
export function chooseAddress(
  computer: Pick<Computer, 'network'>,
  options: ChooseAddressOptions = {},
): string | undefined {
  const { name, description, number = -1, nth = 0, family = 'IPv4' } = options;
  const chosen = (device: NetworkDevice): boolean =>
    name || description || number >= 0
      ? contains(device.name, name) || contains(device.description, description) || device.number === number
      : !device.isLoopback;
  return (computer.network ?? [])
    .filter(chosen)
    .sort((a, b) => Number(a.isLoopback) - Number(b.isLoopback))
    .map(({ addresses }) => addresses.filter((address) => address.family === family))
    .find((addresses) => addresses.length > 0)?.[nth]?.address;
}

/**
 * Whether an IP address is a loopback one or, unless `loopbackOnly`, one of this computer's own. Any spelling counts,
 * such as `::ffff:127.0.0.1`. A host name is an error, since resolving it would send a packet.
 *
 * ```ts
 * import { isLocalAddress } from '@zdir/os';
 *
 * isLocalAddress('::1'); // => true
 * ```
 *
 * @throws `INVALID_FORMAT` if the text is no IP address.
 */
export function isLocalAddress(
  address: string,
  { loopbackOnly = false }: { readonly loopbackOnly?: boolean } = {},
): boolean {
  const bare = String(address)
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/%[^%]+$/, '');
  const familyOf = (text: string): 'ipv4' | 'ipv6' => (text.includes(':') ? 'ipv6' : 'ipv4');
  if (!isIP(bare))
    throw new ZError(
      'INVALID_FORMAT',
      `Cannot tell whether ${ZError.quote(String(address))} is local: it is no IP address`,
    );
  const local = new BlockList();
  local.addSubnet('127.0.0.0', 8);
  local.addAddress('::1', 'ipv6');
  for (const own of loopbackOnly ? [] : readNetwork().flatMap(({ addresses }) => addresses))
    local.addAddress(own.address, familyOf(own.address));
  return local.check(bare, familyOf(bare));
}
