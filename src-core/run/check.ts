// The last word on every verdict. It reads the original problem only, and shares no code with the
// engines, so that a fault in them cannot vouch for itself.
import { entriesOf, listedColumns, type Vector } from "../algebra/matrix";
import { overCommonDenominator, type Rational } from "../numbers/rational";
import type { Problem } from "../problem/problem";
import { exactValue, type ProofTree } from "./verdict";

/** A row or a column, with the places outside which it is 0, if they are known. */
type Product = (entry: (index: number) => Rational, places?: readonly number[]) => Rational;

/** Prepares x for many products with rows or columns, which may be nearly all zeros. */
function productWith(x: Vector): Product {
  const used = [...x.keys()].filter((j) => x[j].num !== 0n);
  const { nums: weights, den } = overCommonDenominator(x);
  return (entry, places = used) => {
    const met = places.filter((j) => entry(j).num !== 0n);
    const entries = overCommonDenominator(met.map(entry));
    const num = entries.nums.reduce((sum, value, at) => sum + value * weights[met[at]], 0n);
    // Not in lowest terms: only signs and cross products are asked of it.
    return { num, den: den * entries.den };
  };
}

/** Whether w = Mz + extra·weight. */
function balances(M: Problem["M"], z: Vector, w: Vector, extra: Vector, weight: Rational): boolean {
  const n = M.length;
  if (z.length !== n || w.length !== n) return false;
  const times = productWith([...z, weight]);
  const entry = entriesOf(M);
  return w.every((_, i) => {
    const places = listedColumns(M, i)?.concat(n);
    const { num, den } = times((j) => (j < n ? entry(i, j) : extra[i]), places);
    return num * w[i].den === w[i].num * den;
  });
}

export function isSolution({ M, q }: Problem, z: Vector, w: Vector): boolean {
  return (
    balances(M, z, w, q, { num: 1n, den: 1n }) &&
    z.every(({ num }, i) => num >= 0n && w[i].num >= 0n && (num === 0n || w[i].num === 0n))
  );
}

/** Whether y refutes the case in which `zeros[i]`, where there is one, of pair i is fixed at 0. */
function refutes({ M, q }: Problem, y: Vector, zeros: readonly ("z" | "w" | null)[]): boolean {
  if (y.length !== q.length || y.some(({ num }, i) => num < 0n && zeros[i] !== "w")) return false;
  const [times, entry] = [productWith(y), entriesOf(M)];
  return (
    times((i) => q[i]).num < 0n &&
    q.every((_, j) => zeros[j] === "z" || times((i) => entry(i, j)).num <= 0n)
  );
}

/** Farkas: y ≥ 0, yᵀM ≤ 0 and yᵀq < 0, so that no z ≥ 0 has Mz + q ≥ 0. */
export const provesInfeasible = (problem: Problem, y: Vector): boolean => refutes(problem, y, []);

/** Whether each leaf refutes its case. A tree that splits a pair twice on one path is refused. */
export function provesUnsolvable(problem: Problem, proof: ProofTree): boolean {
  const zeros = problem.q.map((): "z" | "w" | null => null);
  /** What is left to do: fix a variable and look at its subtree, or release a pair again. */
  const tasks: { at?: number; zero?: "z" | "w"; tree?: ProofTree }[] = [{ tree: proof }];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const { at, zero = null, tree } = task;
    if (at !== undefined) zeros[at] = zero;
    if (!tree) continue;
    if ("certificate" in tree) {
      if (!refutes(problem, tree.certificate.map(exactValue), zeros)) return false;
      continue;
    }
    const split = tree.index - 1;
    if (zeros[split] !== null) return false;
    tasks.push(
      { at: split },
      { at: split, zero: "w", tree: tree.wZero },
      { at: split, zero: "z", tree: tree.zZero },
    );
  }
  return true;
}

/** Whether (z, w, z₀) is a direction along which w = Mz + dz₀ + q keeps holding. */
export function isDirection({ M, q, d }: Problem, z: Vector, w: Vector, z0: Rational): boolean {
  const moves = [...z, ...w, z0].some(({ num }) => num !== 0n);
  return moves && (d !== undefined || z0.num === 0n) && balances(M, z, w, d ?? q, z0);
}
