// The mixed LCP, which a boxed problem is and a program's optimality conditions are, and its
// reduction to a plain LCP.
import { sparseMatrix, type Vector } from "../../algebra/matrix";
import { append, emptyRow, type SparseRow } from "../../algebra/sparse";
import { range } from "../../basics/lists";
import {
  add,
  compare,
  integer,
  negate,
  ONE,
  overCommonDenominator,
  rational,
  sign,
  subtract,
  ZERO,
  type Rational,
} from "../../numbers/rational";
import type { Problem } from "../problem";

/** Null is no bound. */
export interface Interval {
  readonly lo: Rational | null;
  readonly hi: Rational | null;
}

/** Find v within its bounds, where (Mv + q)ᵢ > 0 only at a lower bound and < 0 only at an upper. */
export interface Mixed {
  readonly rows: readonly SparseRow[];
  readonly q: Vector;
  readonly bounds: readonly Interval[];
}

/** A variable of the LCP, which moves vᵢ up or down from its origin. */
interface Part {
  readonly index: number;
  readonly down: boolean;
}

const MINUS_ONE = integer(-1);

export const flip = (value: Rational, flipped: boolean): Rational =>
  flipped && value.num !== 0n ? negate(value) : value;

export const isFixed = ({ lo, hi }: Interval): boolean => !!lo && !!hi && compare(lo, hi) === 0;
const originOf = ({ lo, hi }: Interval): Rational => lo ?? hi ?? ZERO;

/** A fixed variable needs no part, a free one needs two, and any other one. */
const partsOf = (bounds: readonly Interval[]): Part[] =>
  bounds.flatMap((bound, index) => {
    const ways = isFixed(bound) ? [] : bound.lo ? [false] : bound.hi ? [true] : [false, true];
    return ways.map((down) => ({ index, down }));
  });

/** The variables with two bounds. The upper one takes a multiplier, after all the parts. */
const capsOf = (bounds: readonly Interval[]): { index: number; width: Rational }[] =>
  bounds.flatMap(({ lo, hi }, index) =>
    lo && hi && !isFixed({ lo, hi }) ? [{ index, width: subtract(hi, lo) }] : [],
  );

export const reducedOrder = (bounds: readonly Interval[]): number =>
  Math.max(1, partsOf(bounds).length + capsOf(bounds).length);

/** The rows times v. Long fractions in v cost one gcd a row. */
export function productOf(rows: readonly SparseRow[], v: Vector): Vector {
  const point = overCommonDenominator(v);
  return rows.map(({ columns, values }) => {
    const used = columns.filter((j) => point.nums[j] !== 0n);
    const { nums, den } = overCommonDenominator(values.filter((_, k) => v[columns[k]].num !== 0n));
    const sum = nums.reduce((sum, num, k) => sum + num * point.nums[used[k]], 0n);
    return rational(sum, den * point.den);
  });
}

export const slopesAt = ({ rows, q }: Mixed, v: Vector): Vector =>
  productOf(rows, v).map((value, i) => add(value, q[i]));

export const isWithin = (value: Rational, { lo, hi }: Interval): boolean =>
  (!lo || compare(lo, value) <= 0) && (!hi || compare(value, hi) <= 0);

/** Whether an entry of Mv + q may have its sign, where that entry of v has this value. */
export function allows({ lo, hi }: Interval, value: Rational, slope: Rational): boolean {
  const bound = sign(slope) > 0 ? lo : hi;
  return sign(slope) === 0 || (bound !== null && compare(value, bound) === 0);
}

/**
 * With v = origin + Sz for the parts z, and C picking the parts that have a cap, the LCP's matrix
 * is [SᵀMS Cᵀ; −C 0]. It is positive semidefinite if M is.
 */
export function reduceMixed(mixed: Mixed): Problem {
  const { rows, bounds } = mixed;
  const [parts, caps] = [partsOf(bounds), capsOf(bounds)];
  // Where every variable is fixed nothing is left to find, but an LCP has at least one row.
  if (parts.length === 0) return { M: [[ZERO]], q: [ZERO] };
  const slopes = slopesAt(mixed, bounds.map(originOf));
  const places = bounds.map((): number[] => []);
  parts.forEach(({ index }, k) => places[index].push(k));
  const reduced = parts.map(({ index, down }) => {
    const row = emptyRow();
    const { columns, values } = rows[index];
    columns.forEach((j, at) =>
      places[j].forEach((k) => append(row, k, flip(values[at], down !== parts[k].down))),
    );
    return row;
  });
  for (const { index } of caps) {
    const [part] = places[index];
    append(reduced[part], reduced.length, ONE);
    reduced.push({ columns: [part], values: [MINUS_ONE] });
  }
  return {
    M: sparseMatrix(reduced),
    q: [...parts.map(({ index, down }) => flip(slopes[index], down)), ...caps.map((c) => c.width)],
  };
}

/**
 * A covering vector that never loosens an upper bound, so that Lemke's method solves every problem
 * whose bounds are all finite, whatever M is. Absent where all ones does the same.
 */
export function coveringOf(bounds: readonly Interval[]): Vector | undefined {
  const [parts, caps] = [partsOf(bounds), capsOf(bounds)];
  return caps.length > 0 ? [...parts.map(() => ONE), ...caps.map(() => ZERO)] : undefined;
}

/** How a vector over the LCP's variables moves v. */
export function movementOf(bounds: readonly Interval[], z: Vector): Vector {
  const moved = range(bounds.length, () => ZERO);
  partsOf(bounds).forEach(({ index, down }, k) => {
    moved[index] = add(moved[index], flip(z[k], down));
  });
  return moved;
}

/** The v of a solution of the LCP. Rounding does not move it off an upper bound, or past one. */
export function pointOf(bounds: readonly Interval[], z: Vector, w: Vector): Vector {
  const v = movementOf(bounds, z).map((moved, i) => add(originOf(bounds[i]), moved));
  const first = partsOf(bounds).length;
  capsOf(bounds).forEach(({ index }, k) => {
    const isAtTop = sign(w[first + k]) === 0 || !isWithin(v[index], bounds[index]);
    if (isAtTop) v[index] = bounds[index].hi ?? v[index];
  });
  return v;
}
