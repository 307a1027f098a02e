import { KernelMatrix } from "./kernel-matrix";

/** Primes below 2²¹: a sum of 2,048 products of residues is still exact in a double. */
export const PRIMES = [2_097_143, 2_097_133, 2_097_131] as const;

/** A residue of least magnitude, nearly. Much faster than `%` on doubles. */
export const reduce = (value: number, prime: number): number =>
  value - Math.floor(value / prime + 0.5) * prime;

function reciprocal(value: number, prime: number): number {
  let [a, b, x, y] = [(value + prime) % prime, prime, 1, 0];
  while (b !== 0) {
    const quotient = Math.floor(a / b);
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  return x;
}

/** The inverse of a square matrix modulo a prime, by rows. Null if it is singular there. */
export function modularInverse(
  matrix: readonly (readonly bigint[])[],
  prime: number,
): Float64Array[] | null {
  const modulus = BigInt(prime);
  const work = new KernelMatrix(matrix.map((row) => row.map((value) => Number(value % modulus))));
  const inverse = invertInPlace(work, prime)?.map((row) => row.slice());
  work.dispose();
  return inverse ?? null;
}

function scaleRow(row: Float64Array, factor: number, prime: number): void {
  for (let j = 0; j < row.length; j++) row[j] = reduce(reduce(row[j], prime) * factor, prime);
}

/** Gauss–Jordan elimination. */
function invertInPlace(matrix: KernelMatrix, prime: number): Float64Array[] | null {
  const rows = [...matrix.rows];
  const size = rows.length;
  const swaps: [number, number][] = [];
  for (let k = 0; k < size; k++) {
    let found = k;
    while (found < size && reduce(rows[found][k], prime) === 0) found++;
    if (found === size) return null;
    if (found !== k) swaps.push([k, found]);
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = reduce(rows[k][k], prime);
    rows[k][k] = 1;
    scaleRow(rows[k], reciprocal(pivot, prime), prime);
    // The other rows stay unreduced: each step adds less than 2⁴¹ to an entry.
    for (let i = 0; i < size; i++) {
      const factor = i === k ? 0 : reduce(rows[i][k], prime);
      if (factor === 0) continue;
      rows[i][k] = 0;
      matrix.subtractMultiple(rows[i], rows[k], factor);
    }
  }
  swaps.reverse();
  for (const row of rows) {
    for (const [a, b] of swaps) [row[a], row[b]] = [row[b], row[a]];
    scaleRow(row, 1, prime);
  }
  return rows;
}
