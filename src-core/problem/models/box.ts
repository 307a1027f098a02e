import { at, InputError } from "../../basics/input-error";
import { compare } from "../../numbers/rational";
import { checkOrder, type Problem } from "../problem";
import {
  checkLength,
  checkRows,
  exactBound,
  exactVector,
  readBounds,
  readMatrix,
  readVector,
  sparseRows,
} from "./fields";
import { coveringOf, reducedOrder, reduceMixed, type Interval, type Mixed } from "./mixed";

/** Find lo ≤ z ≤ hi, where w = Mz + q is positive only at lo and negative only at hi. */
export interface Box {
  M: string[][];
  q: string[];
  lo: (string | null)[];
  hi: (string | null)[];
}

const boundsOf = ({ lo, hi }: Box): Interval[] =>
  lo.map((low, i) => ({ lo: exactBound(low), hi: exactBound(hi[i]) }));

/** As in a plain LCP, lo is 0 and there is no hi, unless they are given. */
export function readBox({ lo = 0, hi = null, ...fields }: Record<string, unknown>): Box {
  const [M, q] = [readMatrix("M", fields.M), readVector("q", fields.q)];
  const n = M.length;
  if (n === 0) throw new InputError("M is empty");
  checkRows("M", M, n, "each column of M");
  const box = { M, q, lo: readBounds("lo", lo, "lower", n), hi: readBounds("hi", hi, "upper", n) };
  for (const name of ["q", "lo", "hi"] as const) {
    checkLength(name, box[name], n, `M has order ${n}`);
  }
  const bounds = boundsOf(box);
  const crossed = bounds.findIndex(({ lo, hi }) => lo && hi && compare(lo, hi) > 0);
  if (crossed >= 0) throw new InputError(`lo entry ${crossed + 1} is greater than that of hi`);
  at("the boxed problem's LCP", () => checkOrder(reducedOrder(bounds)));
  return box;
}

export const mixedOf = (box: Box): Mixed => ({
  rows: sparseRows(box.M),
  q: exactVector(box.q),
  bounds: boundsOf(box),
});

export function reduceBox(box: Box): Problem {
  const mixed = mixedOf(box);
  const d = coveringOf(mixed.bounds);
  return { ...reduceMixed(mixed), ...(d && { d }) };
}
