import { ZError } from '@zdir/core';
import { type FloatGrid, transposed } from '../grid.js';
import { product } from '../products.js';
import { checkResult, multiplyBy, rowsOf } from './dense.js';
import { singularValues, svd } from './svd.js';

export interface RankOptions {
  /** A singular value up to this counts as zero. The default is the largest one, times the longer side, times `Number.EPSILON`. */
  readonly tolerance?: number;
}

export function checkRankOptions(options: RankOptions): void {
  ZError.checkOptions(options, ['tolerance']);
  const { tolerance = 0 } = options;
  if (typeof tolerance === 'number' && tolerance >= 0) return;
  throw new ZError('INVALID_ARGUMENT', `Cannot use the tolerance ${tolerance}: it must be a number from 0`);
}

function rankFrom(values: readonly number[], { rows, columns }: FloatGrid, { tolerance }: RankOptions): number {
  const limit = tolerance ?? Math.max(rows, columns) * Number.EPSILON * (values[0] ?? 0);
  return values.filter((value) => value > limit).length;
}

export function floatRank(a: FloatGrid, options: RankOptions): number {
  return rankFrom(singularValues(a), a, options);
}

/** V S⁺ U', where S⁺ inverts the singular values that count and drops the others. */
export function pseudoInverse(a: FloatGrid, options: RankOptions): FloatGrid {
  const { u, s, v } = svd(a);
  const rank = rankFrom(s, a, options);
  const scaled = transposed(u);
  for (const [k, row] of rowsOf(scaled).entries()) multiplyBy(row, k < rank ? 1 / (s[k] as number) : 0);
  const result = product(v, scaled) as FloatGrid;
  checkResult(result.cells, 'find the pseudo-inverse of');
  return result;
}
