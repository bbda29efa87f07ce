import { join } from 'node:path';
import { readKernelFile } from './kernel-file.js';

/**
 * The tightest memory limit on this process's Linux control group, version 1 or 2, or on any above it; else Infinity.
 * `process.constrainedMemory` misses a limit on a parent group, as Kubernetes and systemd set.
 */
export function memoryLimit(root = '/'): number {
  let limit = Number.POSITIVE_INFINITY;
  for (const [, controllers = '', group = ''] of readKernelFile(join(root, 'proc/self/cgroup')).matchAll(
    /^\d+:([^:\n]*):(.*)$/gm,
  )) {
    if (controllers !== '' && !controllers.split(',').includes('memory')) continue;
    const [mount, file] = controllers === '' ? ['', 'memory.max'] : ['memory', 'memory.limit_in_bytes'];
    const folders = group.split('/').filter((name) => name !== '' && name !== '..');
    for (let depth = 0; depth <= folders.length; depth++) {
      limit = Math.min(
        limit,
        Number(readKernelFile(join(root, 'sys/fs/cgroup', mount, ...folders.slice(0, depth), file))) || limit,
      );
    }
  }
  return limit;
}
