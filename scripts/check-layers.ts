import { findLayerFaults } from './layers/find-layer-faults.js';
import { root } from './packages.js';

const faults = findLayerFaults(process.argv[2] ?? root);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
