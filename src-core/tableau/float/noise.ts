import type { Basis } from "../basis";
import { indexOf, isZ, w, z, Z0 } from "../variable";
import type { DelayedMatrix } from "./delayed-matrix";

/** An entry this far below the largest of its column is worth a closer look. */
const SUSPECT = 1e-6;
const MARGIN = 4;

/**
 * Whether an entry lies within its own error bound, as the remains of a 0 do in a singular problem.
 * The column must satisfy w = Mz + dz₀. What it misses by, times a row of the basis's inverse,
 * bounds the error. `original` is [M | d] by rows.
 */
export function isNoise(
  original: readonly Float64Array[],
  basis: Basis,
  matrix: DelayedMatrix,
  row: number,
  column: number,
): boolean {
  const rates = matrix.column(column);
  const size = Math.abs(rates[row]);
  let largest = 0;
  for (let i = 0; i < basis.order; i++)
    if (Math.abs(rates[i]) > largest) largest = Math.abs(rates[i]);
  if (size >= SUSPECT * largest) return false;

  const rateOf = (variable: number): number =>
    basis.isBasic(variable) ? rates[basis.rowOf(variable)] : +(basis.columnOf(variable) === column);
  const zRates = original[0].map((_, j) => rateOf(j < basis.order ? z(j + 1) : Z0));
  const missIn = (i: number): number => {
    const line = original[i];
    let sum = -rateOf(w(i + 1));
    let terms = 0;
    for (let j = 0; j < line.length; j++) {
      sum += line[j] * zRates[j];
      terms += Math.abs(line[j] * zRates[j]);
    }
    return Math.abs(sum) + Number.EPSILON * terms;
  };
  let bound = isZ(basis.basic[row]) ? 0 : missIn(indexOf(basis.basic[row]) - 1);
  basis.nonbasic.forEach((variable, at) => {
    const weight = isZ(variable) ? 0 : Math.abs(matrix.at(row, at));
    if (weight !== 0) bound += weight * missIn(indexOf(variable) - 1);
  });
  return size <= MARGIN * bound;
}
