import { Time } from '@zdir/time';
import type { Bios, Disk, NetworkDevice } from './computer.js';
import { realMac } from './quick-facts.js';

/** The fields of systeminformation's answers that are used. It gives `''` for what it does not know. */
export interface Reported {
  readonly vendor?: string;
  readonly version?: string;
  readonly releaseDate?: string;
  readonly device?: string;
  readonly name?: string;
  readonly model?: string;
  readonly type?: string;
  readonly size?: number;
  readonly iface?: string;
  readonly ifaceName?: string;
  readonly mac?: string;
  readonly internal?: boolean;
}

/** Firmware and drivers fill unknown fields with such words. */
const PLACEHOLDER = /^(unknown|none|not specified|default string|to be filled.*|n\/a|-)?$/i;

const words = (...parts: (string | undefined)[]): string | undefined =>
  [...new Set(parts.map((part) => part?.trim() ?? ''))].filter((part) => !PLACEHOLDER.test(part)).join(' ') ||
  undefined;

/**
 * Firmware writes its date month first, but outside Windows systeminformation may swap it with the day. So the kernel's own
 * text, `firmwareDate`, is read where there is one, and the library is believed only where one order is possible.
 */
export function toBios({ vendor, version, releaseDate = '' }: Reported, firmwareDate = ''): Bios {
  const swapped = releaseDate.replace(/-(\d+)-(\d+)$/, '-$2-$1');
  const reported = Time.tryParse(releaseDate) ?? Time.tryParse(swapped);
  const certain = reported && (process.platform === 'win32' || reported.day > 12 || reported.day === reported.month);
  const date = Time.tryParse(firmwareDate, { order: 'mdy', twoDigitYear: 'past' }) ?? (certain ? reported : undefined);
  return { description: words(vendor, version), date };
}

/** Virtual machines often have block devices but no physical layout. */
export function toDisks(layout: readonly Reported[], blockDevices: readonly Reported[]): Disk[] {
  const disks =
    layout.length > 0 ? layout : blockDevices.filter(({ type, name = '' }) => type === 'disk' && !/^z?ram/.test(name));
  return disks.flatMap(({ device, name, model, size }) =>
    size && (device || name)
      ? { device: (device || name) as string, model: words(layout.length > 0 ? name : model), size }
      : [],
  );
}

export function withDetails(devices: readonly NetworkDevice[], details: readonly Reported[]): NetworkDevice[] {
  const describe = ({ vendor, model, ifaceName, iface }: Reported): string | undefined =>
    words(vendor, model) ?? (ifaceName === iface ? undefined : words(ifaceName));
  const described = devices.map((device) => ({
    ...device,
    description: describe(details.find(({ iface }) => iface === device.name) ?? {}),
  }));
  const idle = details.filter(({ iface }) => iface && !devices.some(({ name }) => name === iface));
  return [
    ...described,
    ...idle.map((detail, i) => ({
      number: devices.length + i,
      name: detail.iface as string,
      description: describe(detail),
      mac: realMac(detail.mac),
      isLoopback: detail.internal ?? false,
      addresses: [],
    })),
  ];
}
