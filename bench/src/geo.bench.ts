import { execFileSync, execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findCities, listPostCodes, lookupPostCode } from '@zdir/geo';
import { listFirstNames, lookupFirstName } from '@zdir/geo/first-name';
import { lookupState } from '@zdir/geo/state';
import { rates, report } from './measure.js';

const cwd = fileURLToPath(new URL('../../packages/geo', import.meta.url));

/** Milliseconds that `work` takes in a new process, after `before`: the median of eleven. */
function fresh(work: string, before = ''): number {
  const code = `${before}; const start = performance.now(); ${work}; console.log(performance.now() - start);`;
  const run = (): string =>
    execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd, encoding: 'utf8' });
  return Array.from({ length: 11 }, () => Number.parseFloat(run())).sort((a, b) => a - b)[5] as number;
}

const load = "const geo = await import('@zdir/geo')";
report({
  what: 'import and first ZIP look-up',
  unit: 'ms',
  zdir: fresh(`${load}; if (geo.lookupPostCode('73102').region !== 'OK') process.exit(1)`),
  target: { atMost: 40 },
});
report({ what: 'first ZIP look-up alone', unit: 'ms', zdir: fresh("geo.lookupPostCode('73102')", load) });
report({ what: 'first city look-up', unit: 'ms', zdir: fresh("geo.findCities('Tulsa')", load) });

const [{ size }] = JSON.parse(execSync('npm pack --dry-run --json', { cwd, encoding: 'utf8' }));
report({ what: 'packed size', unit: 'MB', zdir: size / 1e6, target: { atMost: 2 } });

/** Goes round the values in a scattered order. */
function inTurn(values: readonly string[]): () => string | undefined {
  let at = 0;
  return () => {
    at = (at + 7919) % values.length;
    return values[at];
  };
}

const zip = inTurn(listPostCodes().map((row) => row.code));
const city = inTurn(listPostCodes().map((row) => row.city.toUpperCase()));
const state = inTurn(listPostCodes().map((row) => row.region));
const name = inTurn(listFirstNames().flatMap((row) => [row.name, `${row.name}son`]));
const warm = rates({
  'ZIP look-ups': () => lookupPostCode(zip()),
  'city look-ups': () => findCities(city()),
  'state look-ups': () => lookupState(state()),
  'first-name look-ups, half of them unknown': () => lookupFirstName(name()),
});
for (const [what, zdir] of Object.entries(warm)) report({ what, unit: '/s', zdir });
