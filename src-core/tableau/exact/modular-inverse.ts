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
  const size = matrix.length;
  const modulus = BigInt(prime);
  const rows = matrix.map((row) => Float64Array.from(row, (value) => Number(value % modulus)));
  const swaps: number[] = [];
  for (let k = 0; k < size; k++) {
    let found = k;
    while (found < size && reduce(rows[found][k], prime) === 0) found++;
    if (found === size) return null;
    swaps.push(found);
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivotRow = rows[k];
    const scale = reciprocal(reduce(pivotRow[k], prime), prime);
    pivotRow[k] = 1;
    for (let j = 0; j < size; j++) pivotRow[j] = reduce(reduce(pivotRow[j], prime) * scale, prime);
    // The other rows stay unreduced: each step adds less than 2⁴¹ to an entry.
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : reduce(row[k], prime);
      if (factor === 0) continue;
      row[k] = 0;
      for (let j = 0; j < size; j++) row[j] -= factor * pivotRow[j];
    }
  }
  for (const row of rows) {
    for (let k = size - 1; k >= 0; k--) [row[k], row[swaps[k]]] = [row[swaps[k]], row[k]];
    for (let j = 0; j < size; j++) row[j] = reduce(row[j], prime);
  }
  return rows;
}
