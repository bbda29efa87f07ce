/** Keeps results alive, so that the optimiser cannot remove the work. */
export const sink: { value: unknown } = { value: undefined };

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

function callsPerSecond(work: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1; performance.now() - start < milliseconds; batch = Math.ceil(calls / 8)) {
    for (let i = 0; i < batch; i++) sink.value = work();
    calls += batch;
  }
  return (calls * 1000) / (performance.now() - start);
}

/** Calls a second for each contender: the median of five rounds, taken in turns after a round of warm-up. */
export function rates<Name extends string>(contenders: Record<Name, () => unknown>): Record<Name, number> {
  const entries = Object.entries<() => unknown>(contenders);
  const rounds = Array.from({ length: 6 }, () => entries.map(([, work]) => callsPerSecond(work, 250))).slice(1);
  const medians = entries.map(([name], i) => [name, median(rounds.map((round) => round[i] as number))]);
  return Object.fromEntries(medians);
}

/** Seconds for one run of each contender: the median of some rounds, taken in turns. */
export async function durations<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds = 3,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contenders).map(([name, work]) => ({
    name,
    work,
    runs: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const { work, runs } of entries) {
      const start = performance.now();
      sink.value = await work();
      runs.push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(entries.map(({ name, runs }) => [name, median(runs)])) as Record<Name, number>;
}

export interface Result {
  what: string;
  unit: string;
  zdir: number;
  peer?: readonly [name: string, value: number];
  /** Bounds zdir's figure divided by the peer's or, with no peer, zdir's figure. */
  target?: { atLeast: number } | { atMost: number };
}

const short = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** Prints one line. A missed target is said, and fails nothing. */
export function report({ what, unit, zdir, peer, target }: Result): void {
  const figure = peer ? zdir / peer[1] : zdir;
  const parts = [`${what}: zdir ${short(zdir)} ${unit}`];
  if (peer) parts.push(`${peer[0]} ${short(peer[1])} ${unit}`, `${short(figure)}x`);
  if (target) {
    const [bound, met] =
      'atLeast' in target
        ? [`>= ${target.atLeast}`, figure >= target.atLeast]
        : [`<= ${target.atMost}`, figure <= target.atMost];
    parts.push(`target ${bound}${peer ? 'x' : ''} ${met ? 'met' : 'MISSED'}`);
  }
  console.log(`  ${parts.join('; ')}`);
}
