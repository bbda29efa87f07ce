const SLAB_BYTES = 8192;
/** Engines keep the smallest typed arrays on the heap, where they are cheap. */
const POOLED = { from: 9, to: 128 };

let slab: ArrayBuffer | undefined;
let used = 0;

/** Zeroed floats. A buffer of its own would cost a 4x4 matrix many times its product, so small ones share slabs. */
export function allocate(length: number): Float64Array {
  if (length < POOLED.from || length > POOLED.to) return new Float64Array(length);
  // A slab that was transferred to a worker has no bytes left.
  if (!slab || used + length * 8 > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const floats = new Float64Array(slab, used, length);
  used += length * 8;
  return floats;
}
