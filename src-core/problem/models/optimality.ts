// A program's optimality conditions, and the checks of its answers in its own terms.
import type { Vector } from "../../algebra/matrix";
import { emptyRow, nonzerosOf, transposeOf, type SparseRow } from "../../algebra/sparse";
import { parseNumber } from "../../numbers/parse";
import {
  add,
  compare,
  multiply,
  negate,
  rational,
  sign,
  ZERO,
  type Rational,
} from "../../numbers/rational";
import { exactMatrix, exactVector, sparseRows } from "./fields";
import { flip, isWithin, productOf, type Interval, type Mixed } from "./mixed";
import { rowBounds, sidesOf, variableBounds, type Program } from "./program";

const HALF = rational(1n, 2n);

/** ½(Q + Qᵀ), which has no rows for a linear program. */
function curvatureOf({ Q = [] }: Program): SparseRow[] {
  const exact = exactMatrix(Q);
  const mean = (a: Rational, b: Rational): Rational =>
    a.num === b.num && a.den === b.den ? a : multiply(HALF, add(a, b));
  return exact.map((row, i) => nonzerosOf(row.map((value, j) => mean(value, exact[j][i]))));
}

/** The Karush–Kuhn–Tucker conditions: v = (x, y), M = [Q −Aᵀ; A 0] and q = (c, −b). */
export function conditionsOf(program: Program): Mixed {
  const [n, sides, maximised] = [program.c.length, sidesOf(program), program.sense === "max"];
  const [A, Q] = [sparseRows(program.A), curvatureOf(program)];
  const lower = sides.map(({ row }) => A[row]);
  const upper = transposeOf(lower, n).map((prices, j) => {
    const { columns, values } = Q[j] ?? emptyRow();
    return {
      columns: [...columns, ...prices.columns.map((side) => n + side)],
      values: [...values.map((value) => flip(value, maximised)), ...prices.values.map(negate)],
    };
  });
  return {
    rows: [...upper, ...lower],
    q: [
      ...exactVector(program.c).map((cost) => flip(cost, maximised)),
      ...sides.map(({ value }) => flip(value, true)),
    ],
    bounds: [...variableBounds(program), ...sides.map(({ price }) => price)],
  };
}

/** A weight for each row, from the part of v that follows x. */
export function rowWeights(program: Program, v: Vector): Vector {
  const weights = program.b.map(() => ZERO);
  sidesOf(program).forEach(({ row }, i) => {
    weights[row] = add(weights[row], v[program.c.length + i]);
  });
  return weights;
}

/** Qx, which is empty for a linear program. */
const bendOf = (program: Program, x: Vector): Vector => productOf(curvatureOf(program), x);

const inner = (a: Vector, b: Vector): Rational => productOf([nonzerosOf(a)], b)[0];

export const objectiveAt = (program: Program, x: Vector): Rational =>
  add(
    add(parseNumber(program.constant ?? "0"), inner(exactVector(program.c), x)),
    multiply(HALF, inner(bendOf(program, x), x)),
  );

/** Whether x and Ax keep to their bounds, once each bound has gone through `adapt`. */
function keepsTo(program: Program, x: Vector, adapt: (bounds: Interval) => Interval): boolean {
  const values = [...x, ...productOf(sparseRows(program.A), x)];
  const bounds = [...variableBounds(program), ...rowBounds(program)];
  return values.every((value, i) => isWithin(value, adapt(bounds[i])));
}

export const isFeasible = (program: Program, x: Vector): boolean =>
  keepsTo(program, x, (bounds) => bounds);

/** Whether every feasible point stays so along the direction, and improves at a steady rate. */
export const improvesWithoutEnd = (program: Program, direction: Vector): boolean =>
  keepsTo(program, direction, ({ lo, hi }) => ({ lo: lo && ZERO, hi: hi && ZERO })) &&
  bendOf(program, direction).every((value) => sign(value) === 0) &&
  sign(inner(exactVector(program.c), direction)) === (program.sense === "max" ? 1 : -1);

/** The index of a variable whose lower bound is above its upper one, or −1. */
export const crossedVariable = (program: Program): number =>
  variableBounds(program).findIndex(({ lo, hi }) => lo && hi && compare(lo, hi) > 0);

/** Whether the weighted sum of the rows asks for more than any x within its bounds can give. */
export function refutes(program: Program, weights: Vector): boolean {
  if (crossedVariable(program) >= 0) return true;
  const row = productOf(transposeOf(sparseRows(program.A), program.c.length), weights);
  const factors = [...weights, ...row.map((value) => flip(value, true))];
  // The sum of these factors times Ax and x is 0, and yet its least value is positive.
  const least = [...rowBounds(program), ...variableBounds(program)].map(({ lo, hi }, i) =>
    sign(factors[i]) === 0 ? ZERO : sign(factors[i]) > 0 ? lo : hi,
  );
  return least.every((bound) => bound !== null) && sign(inner(least, factors)) > 0;
}
