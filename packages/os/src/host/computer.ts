import type { Time } from '@zdir/time';

/** The first five start no subprocess. `networkDetails` adds the devices' descriptions, and those with no address. */
export type ComputerPart = 'name' | 'cpus' | 'memory' | 'network' | 'dnsServers' | 'bios' | 'disks' | 'networkDetails';

/** A logical processor. */
export interface Cpu {
  readonly model?: string;
  readonly megahertz?: number;
}

/** In bytes. */
export interface Memory {
  /** The host's, even inside a container. */
  readonly total: number;
  readonly free: number;
  /** What a container or control group allows this process, if that is less than the total. */
  readonly limit?: number;
}

export interface Bios {
  readonly description?: string;
  readonly date?: Time;
}

export interface Disk {
  readonly device: string;
  readonly model?: string;
  /** In bytes. */
  readonly size: number;
}

export interface IpAddress {
  readonly address: string;
  readonly family: 'IPv4' | 'IPv6';
  readonly prefixLength?: number;
}

export interface NetworkDevice {
  /** Its place in the list, from 0. */
  readonly number: number;
  readonly name: string;
  readonly description?: string;
  readonly mac?: string;
  readonly isLoopback: boolean;
  readonly addresses: readonly IpAddress[];
}

/** Deeply frozen, and ready for JSON. A fact that was not asked for, or could not be had, is absent. */
export interface Computer {
  readonly name?: string;
  readonly cpus?: readonly Cpu[];
  readonly memory?: Memory;
  readonly network?: readonly NetworkDevice[];
  readonly dnsServers?: readonly string[];
  readonly bios?: Bios;
  readonly disks?: readonly Disk[];
  /** Why a fact that was asked for is absent, by its path, such as `bios` or `bios.date`. */
  readonly missing: Readonly<Record<string, string>>;
}
