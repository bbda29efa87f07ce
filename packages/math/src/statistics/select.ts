/** Below this many values a sort is as quick as another partition. */
const SORT_BELOW = 16;

/** Hoare's partition around the middle element. Nothing up to the index that it gives is larger than anything after it. */
function partition(values: Float64Array, low: number, high: number): number {
  const pivot = values[Math.floor((low + high) / 2)] as number;
  for (let i = low, j = high; ; i++, j--) {
    while ((values[i] as number) < pivot) i++;
    while ((values[j] as number) > pivot) j--;
    if (i >= j) return j;
    const held = values[i] as number;
    values[i] = values[j] as number;
    values[j] = held;
  }
}

/**
 * Puts the value of one rank where a sort would, with no larger value before it and no smaller one after it.
 * Input that defeats the pivots is sorted instead, so the time is never quadratic.
 */
export function select(values: Float64Array, rank: number): void {
  let low = 0;
  let high = values.length - 1;
  for (let rounds = 2 * Math.log2(values.length); rounds > 0 && high - low >= SORT_BELOW; rounds--) {
    const split = partition(values, low, high);
    if (rank <= split) high = split;
    else low = split + 1;
  }
  values.subarray(low, high + 1).sort();
}
