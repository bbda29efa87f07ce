import { readComputer } from '@zdir/os';
import { durations, report } from './measure.js';

const quick = () => readComputer({ parts: ['name', 'cpus', 'memory', 'network'] });
const first = await durations({ quick }, 1);
report({
  what: 'name, CPUs, memory and addresses, first call',
  unit: 'ms',
  zdir: first.quick * 1000,
  target: { atMost: 10 },
});
const later = await durations({ quick, all: () => readComputer() }, 5);
report({ what: 'the same, later calls', unit: 'ms', zdir: later.quick * 1000 });
report({ what: 'every part', unit: 'ms', zdir: later.all * 1000 });
