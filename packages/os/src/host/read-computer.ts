import { ZError } from '@zdir/core';
import type { Computer, ComputerPart } from './computer.js';
import { readKernelFile } from './kernel-file.js';
import { probe } from './probe.js';
import { QUICK_FACTS } from './quick-facts.js';
import type { Reported } from './slow-facts.js';

export interface ReadComputerOptions {
  /** The default is all. */
  readonly parts?: readonly ComputerPart[];
  /** Milliseconds for the parts that need a subprocess. Those that take longer are missing. The default is 10,000. */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

type Draft = { -readonly [Part in keyof Computer]: Computer[Part] } & { missing: Record<string, string> };

/** The functions of systeminformation behind each slow part. */
const PROBES = {
  bios: ['bios'],
  disks: ['diskLayout', 'blockDevices'],
  networkDetails: ['networkInterfaces'],
} as const;
const NOT_REPORTED = 'the system does not report it';

/** Freezes deeply, and drops what is undefined. */
function settle<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const [key, part] of Object.entries(value)) if (settle(part) === undefined) Reflect.deleteProperty(value, key);
  return Object.freeze(value);
}

async function addSlowFacts(
  computer: Draft,
  parts: (keyof typeof PROBES)[],
  options: ReadComputerOptions,
): Promise<void> {
  const { timeout = 10_000, signal } = options;
  if (!(timeout >= 0))
    throw new ZError('INVALID_ARGUMENT', `Cannot read the computer: the timeout is ${timeout}, and must be 0 or more`);
  const [answers, { toBios, toDisks, withDetails }] = await Promise.all([
    probe(
      parts.flatMap((part) => PROBES[part]),
      Math.min(timeout, 2 ** 31 - 1),
      signal,
    ),
    import('./slow-facts.js'),
  ]);
  const { missing } = computer;
  const unreported = process.getuid?.() ? `${NOT_REPORTED} to this user; it may take root` : NOT_REPORTED;
  for (const part of parts) {
    const own = PROBES[part].map((name) => answers.get(name) ?? { reason: NOT_REPORTED });
    const [first = [], second = []] = own.map((answer) =>
      'value' in answer ? ([answer.value ?? []].flat() as Reported[]) : [],
    );
    const reason = own.find((answer) => 'reason' in answer)?.reason ?? unreported;
    if (part === 'bios') {
      const bios = toBios(first[0] ?? {}, readKernelFile('/sys/class/dmi/id/bios_date'));
      if (bios.description ?? bios.date) computer.bios = bios;
      else missing.bios = reason;
      for (const field of ['description', 'date'] as const)
        if (computer.bios && !bios[field]) missing[`bios.${field}`] = reason;
    } else if (part === 'disks') {
      const disks = toDisks(first, second);
      if (disks.length > 0) computer.disks = disks;
      else missing.disks = reason;
    } else if (first.length > 0) computer.network = withDetails(computer.network ?? [], first);
    else missing.networkDetails = reason;
  }
}

/**
 * A snapshot of this computer. It sends no packet, and a fact that cannot be had is listed in `missing`, not thrown.
 *
 * ```ts
 * import { readComputer } from '@zdir/os';
 *
 * typeof (await readComputer({ parts: ['name'] })).name; // => 'string'
 * ```
 *
 * @throws `INVALID_ARGUMENT` for an unknown part. A fact that cannot be had is no error, and is listed in `missing`.
 */
export async function readComputer(options: ReadComputerOptions = {}): Promise<Computer> {
  const all = [...Object.keys(QUICK_FACTS), ...Object.keys(PROBES)] as ComputerPart[];
  const parts = new Set(options.parts ?? all);
  const unknown = [...parts].find((part) => !all.includes(part));
  if (unknown !== undefined)
    throw new ZError('INVALID_ARGUMENT', `Cannot read the part "${unknown}": the parts are ${all.join(', ')}`);
  if (parts.has('networkDetails')) parts.add('network');
  options.signal?.throwIfAborted();

  const computer: Draft = { missing: {} };
  for (const [part, read] of Object.entries(QUICK_FACTS)) {
    if (!parts.has(part as ComputerPart)) continue;
    try {
      const value = read();
      if ('length' in Object(value) && (value as string).length === 0) computer.missing[part] = NOT_REPORTED;
      else Object.assign(computer, { [part]: value });
    } catch (error) {
      computer.missing[part] = (error as Error).message;
    }
  }
  const slow = (Object.keys(PROBES) as (keyof typeof PROBES)[]).filter((part) => parts.has(part));
  if (slow.length > 0) await addSlowFacts(computer, slow, options);
  const { missing, ...facts } = computer;
  return settle({ ...facts, missing });
}
