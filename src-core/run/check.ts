// The last word on every verdict. It reads the original problem only, and shares no code with the
// engines, so that a fault in them cannot vouch for itself.
import { overCommonDenominator, toNumber, type Rational } from "../numbers/rational";
import type { Problem, Vector } from "../problem/problem";

/** A floating-point answer passes if no row is off by more than this share of its terms. */
export const RESIDUAL_TOLERANCE = 1e-9;

/** Below this a double loses digits, down to all of them. */
const SMALLEST_NORMAL = 2 ** -1022;

/** Prepares x for many products: the function gives the sign of row·x. */
function signAgainst(x: Vector): (entry: (index: number) => Rational) => number {
  const used = [...x.keys()].filter((j) => x[j].num !== 0n);
  const weights = overCommonDenominator(used.map((j) => x[j])).nums;
  return (entry) => {
    const { nums } = overCommonDenominator(used.map(entry));
    const sum = nums.reduce((total, num, k) => total + num * weights[k], 0n);
    return sum > 0n ? 1 : sum < 0n ? -1 : 0;
  };
}

/** Whether w = Mz + extra·weight. */
function balances(M: Problem["M"], z: Vector, w: Vector, extra: Vector, weight: Rational): boolean {
  const n = M.length;
  if (z.length !== n || w.length !== n) return false;
  const { nums: x, den } = overCommonDenominator([...z, weight]);
  const used = [...x.keys()].filter((j) => x[j] !== 0n);
  return M.every((row, i) => {
    const entries = overCommonDenominator(used.map((j) => (j < n ? row[j] : extra[i])));
    const sum = entries.nums.reduce((total, num, k) => total + num * x[used[k]], 0n);
    return sum * w[i].den === w[i].num * den * entries.den;
  });
}

export function isSolution({ M, q }: Problem, z: Vector, w: Vector): boolean {
  return (
    balances(M, z, w, q, { num: 1n, den: 1n }) &&
    z.every(({ num }, i) => num >= 0n && w[i].num >= 0n && (num === 0n || w[i].num === 0n))
  );
}

/** Farkas: y ≥ 0, yᵀM ≤ 0 and yᵀq < 0, so that no z ≥ 0 has Mz + q ≥ 0. */
export function provesInfeasible({ M, q }: Problem, y: Vector): boolean {
  if (y.length !== q.length || y.some(({ num }) => num < 0n)) return false;
  const sign = signAgainst(y);
  return sign((i) => q[i]) < 0 && q.every((_, j) => sign((i) => M[i][j]) <= 0);
}

/** Whether (z, w, z₀) is a direction along which w = Mz + dz₀ + q keeps holding. */
export function isDirection({ M, q, d }: Problem, z: Vector, w: Vector, z0: Rational): boolean {
  const moves = [...z, ...w, z0].some(({ num }) => num !== 0n);
  return moves && (d !== undefined || z0.num === 0n) && balances(M, z, w, d ?? q, z0);
}

export interface FloatCheck {
  /** The largest error in a row of w = Mz + q, as a share of the terms of that row. */
  readonly residual: number;
  /** How far the terms of Mz outgrow q. Where that is huge, a small residual proves little. */
  readonly growth: number;
}

/** A point that breaks a sign or complementarity has residual 1, the worst there is. */
export function checkFloats(
  { M, q }: Problem,
  z: readonly number[],
  w: readonly number[],
): FloatCheck {
  const valid = (value: number): boolean => value >= 0 && value < Infinity;
  const shaped = z.length === q.length && w.length === q.length;
  if (
    !shaped ||
    !z.every((value, i) => valid(value) && valid(w[i]) && Math.min(value, w[i]) === 0)
  ) {
    return { residual: 1, growth: 1 };
  }
  const used = [...z.keys()].filter((j) => z[j] !== 0);
  let [residual, largestTerms, largestConstant] = [0, 0, Number.MIN_VALUE];
  M.forEach((row, i) => {
    const constant = toNumber(q[i]);
    let [sum, terms] = [constant, Math.abs(constant)];
    let underflow = 0;
    for (const j of used) {
      const term = toNumber(row[j]) * z[j];
      if (Math.abs(term) < SMALLEST_NORMAL && row[j].num !== 0n) underflow += Number.MIN_VALUE;
      sum += term;
      terms += Math.abs(term);
    }
    const error = Math.abs(sum - w[i]) + underflow;
    const size = terms + w[i] + underflow;
    if (error !== 0) residual = Math.max(residual, size < Infinity ? error / size : 1);
    largestTerms = Math.max(largestTerms, terms);
    largestConstant = Math.max(largestConstant, Math.abs(constant));
  });
  return {
    residual: Number.isNaN(residual) ? 1 : residual,
    growth: largestTerms / largestConstant,
  };
}
