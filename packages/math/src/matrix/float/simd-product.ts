import { type Block, from, type Product } from './block.js';
import { KERNEL } from './kernel.js';

// The parts of the operands that are packed at once. With the result they fit the 24 pages of kernel.wat.
const MAX_ROWS = 64;
const MAX_COLUMNS = 512;
const MAX_DEPTH = 256;
const A_AT = 0;
const B_AT = A_AT + MAX_ROWS * MAX_DEPTH;
const C_AT = B_AT + MAX_DEPTH * MAX_COLUMNS;

interface Kernel {
  readonly heap: Float64Array;
  multiply(a: number, b: number, c: number, rows: number, columns: number, depth: number): void;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Pick<Kernel, 'multiply'> & { memory: { buffer: ArrayBuffer } } };
};

let kernel: Kernel | null | undefined;

/** Loads the kernel on first use. A runtime may lack WebAssembly or its SIMD, or a page's policy may forbid it. */
export function hasSimd(): boolean {
  if (kernel === undefined) {
    try {
      const bytes = Uint8Array.from(atob(KERNEL), (character) => character.charCodeAt(0));
      const { multiply, memory } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
      kernel = { multiply, heap: new Float64Array(memory.buffer) };
    } catch {
      kernel = null;
    }
  }
  return kernel !== null;
}

/** Lines of an operand: rows of `a` or columns of `b`. `across` steps to the next line, `along` within one. */
interface Lines {
  readonly count: number;
  readonly depth: number;
  readonly across: number;
  readonly along: number;
}

/** Interleaves lines four at a time. A short last panel repeats its last line, whose results are never read. */
function pack(heap: Float64Array, { cells, offset }: Block, { count, depth, across, along }: Lines): void {
  for (let line = 0, to = 0; line < count; line += 4) {
    const last = count - 1 - line;
    const second = Math.min(1, last) * across;
    const third = Math.min(2, last) * across;
    const fourth = Math.min(3, last) * across;
    for (let at = offset + line * across, end = to + 4 * depth; to < end; to += 4, at += along) {
      heap[to] = cells[at] as number;
      heap[to + 1] = cells[at + second] as number;
      heap[to + 2] = cells[at + third] as number;
      heap[to + 3] = cells[at + fourth] as number;
    }
  }
}

const padded = (size: number): number => (size + 3) & ~3;

function addResult(
  result: Float64Array,
  c: Block,
  { rows, columns, sign }: Pick<Product, 'rows' | 'columns' | 'sign'>,
): void {
  const { cells } = c;
  for (let i = 0; i < rows; i++) {
    for (let at = i * padded(columns), to = c.offset + i * c.stride, end = to + columns; to < end; at++, to++) {
      (cells[to] as number) += sign * (result[at] as number);
    }
  }
}

/** The product on the WebAssembly kernel, block by block, in fixed memory. `hasSimd()` must have been true. */
export function addProductSimd(job: Product): void {
  const { heap, multiply } = kernel as Kernel;
  const { a, b, c, sign } = job;
  const packedA = heap.subarray(A_AT);
  const packedB = heap.subarray(B_AT);
  const result = heap.subarray(C_AT);
  for (let j = 0; j < job.columns; j += MAX_COLUMNS) {
    const columns = Math.min(MAX_COLUMNS, job.columns - j);
    for (let k = 0; k < job.depth; k += MAX_DEPTH) {
      const depth = Math.min(MAX_DEPTH, job.depth - k);
      pack(packedB, from(b, k, j), { count: columns, depth, across: 1, along: b.stride });
      for (let i = 0; i < job.rows; i += MAX_ROWS) {
        const rows = Math.min(MAX_ROWS, job.rows - i);
        pack(packedA, from(a, i, k), { count: rows, depth, across: a.stride, along: 1 });
        multiply(A_AT * 8, B_AT * 8, C_AT * 8, padded(rows), padded(columns), depth);
        addResult(result, from(c, i, j), { rows, columns, sign });
      }
    }
  }
}
