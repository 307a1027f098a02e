import { InputError } from "../numbers/input-error";
import { LIMITS } from "../numbers/limits";
import { counted, entryCount, grouped } from "../numbers/print";
import type { Rational } from "../numbers/rational";

export type Vector = readonly Rational[];
/** Row by row. */
export type Matrix = readonly Vector[];

/** LCP(q, M): find w, z ≥ 0 with w = Mz + q and wᵀz = 0. */
export interface Problem {
  readonly M: Matrix;
  readonly q: Vector;
  /** Lemke's covering vector. All ones where it is absent. */
  readonly d?: Vector;
}

export function checkOrder(n: number): void {
  if (n > LIMITS.order) {
    throw new InputError(`order ${grouped(n)} is past the limit of ${grouped(LIMITS.order)}`);
  }
  if (!Number.isInteger(n) || n < 1) {
    throw new InputError(`the order must be a whole number of at least 1, not ${n}`);
  }
}

/** Refuses a problem whose parts do not fit together. */
export function checkShape({ M, q, d }: Problem): void {
  const n = M.length;
  checkOrder(n);
  const ragged = M.findIndex((row) => row.length !== n);
  if (ragged >= 0) {
    throw new InputError(
      `M must be square: it has ${counted(n, "row")}, but row ${ragged + 1} has ${entryCount(M[ragged].length)}`,
    );
  }
  if (q.length !== n) throw new InputError(`M has order ${n}, but q has ${entryCount(q.length)}`);
  if (d && d.length !== n)
    throw new InputError(`M has order ${n}, but d has ${entryCount(d.length)}`);
}

export const range = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));
