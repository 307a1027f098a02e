import { KernelMatrix } from "./kernel-matrix";

/** Below this, a sum of 2,048 products of residues is still exact in a double. */
export const PRIME_LIMIT = 2 ** 21;

export function primeBelow(limit: number): number {
  for (let candidate = limit - 1; ; candidate--) {
    let divisor = 2;
    while (divisor * divisor <= candidate && candidate % divisor !== 0) divisor++;
    if (divisor * divisor > candidate) return candidate;
  }
}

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

/** The inverse by rows, or else the rows that gave a pivot before a column had none. */
type Inversion = { readonly inverse: Float64Array[] } | { readonly pivotRows: number[] };

/** Inverts a square matrix modulo a prime. */
export function modularInverse(matrix: readonly (readonly bigint[])[], prime: number): Inversion {
  const modulus = BigInt(prime);
  const work = new KernelMatrix(matrix.map((row) => row.map((value) => Number(value % modulus))));
  const inversion = eliminate(work, prime);
  work.dispose();
  return inversion;
}

function scaleRow(row: Float64Array, factor: number, prime: number): void {
  for (let j = 0; j < row.length; j++) row[j] = reduce(reduce(row[j], prime) * factor, prime);
}

/** Gauss–Jordan elimination, in place. */
function eliminate(matrix: KernelMatrix, prime: number): Inversion {
  const rows = [...matrix.rows];
  const size = rows.length;
  const swaps: [number, number][] = [];
  for (let k = 0; k < size; k++) {
    let found = k;
    while (found < size && reduce(rows[found][k], prime) === 0) found++;
    if (found === size)
      return { pivotRows: rows.slice(0, k).map((row) => matrix.rows.indexOf(row)) };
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
  return { inverse: rows.map((row) => row.slice()) };
}
