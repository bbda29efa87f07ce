const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/** No UTF-16 unit is this, so `ab`, `c` and `a`, `bc` hash differently. */
const END_OF_TEXT = 0x10000;

/** Adds a text to a running FNV-1a hash. Stored keys are made with these, so they must never change. */
export function hashText(text: string, running: number = FNV_OFFSET): number {
  let hash = running;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return Math.imul(hash ^ END_OF_TEXT, FNV_PRIME);
}

/** The FNV-1a hash of the UTF-16 units between two positions. */
export function hashUnits(units: Uint16Array, start: number, end: number): number {
  let hash = FNV_OFFSET;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ (units[i] as number), FNV_PRIME);
  return hash;
}

/** Spreads a running hash over all 32 bits, as MurmurHash3 does. */
export function finishHash(running: number): number {
  let hash = Math.imul(running ^ (running >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
