import { absolute } from "../../numbers/integer";
import { reduce } from "./modular-inverse";
import type { Fractions } from "./revised-grid";

type IntegerMatrix = readonly (readonly bigint[])[];

/** Entries up to this size let a residual be updated exactly in doubles. */
const SHORT = 2n ** 20n;
const FIRST_TRY = 4;
const GROWTH = 1.25;

/**
 * Solves Kx = b exactly by Dixon's p-adic lifting: each round finds one more digit of x in base p
 * from K⁻¹ modulo p, and the fractions are recovered once there are enough digits.
 */
export function solveByLifting(
  K: IntegerMatrix,
  inverse: readonly Float64Array[],
  prime: number,
  b: readonly bigint[],
): Fractions {
  const nextDigits = digitSource(K, inverse, prime, b);
  const base = BigInt(prime) ** 2n;
  const x = b.map(() => 0n);
  let modulus = 1n;
  for (let rounds = 1, tryAt = FIRST_TRY; ; rounds++) {
    // Two digits fit a double together, which halves the long arithmetic.
    const [low, high] = [nextDigits(), nextDigits()];
    for (let i = 0; i < x.length; i++) x[i] += modulus * BigInt(low[i] + prime * high[i]);
    modulus *= base;
    if (rounds < tryAt) continue;
    tryAt = Math.ceil(rounds * GROWTH);
    const guess = recoverFractions(x, modulus);
    if (guess && K.every((row, i) => dot(row, guess.nums) === b[i] * guess.den)) return guess;
  }
}

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let j = 0; j < a.length; j++) if (a[j] !== 0n) sum += a[j] * b[j];
  return sum;
}

function dotDoubles(a: Float64Array, b: Float64Array): number {
  let [even, odd] = [0, a.length % 2 === 1 ? a[a.length - 1] * b[a.length - 1] : 0];
  for (let j = 1; j < a.length; j += 2) {
    even += a[j - 1] * b[j - 1];
    odd += a[j] * b[j];
  }
  return even + odd;
}

/** Each call gives the next digit of every entry of x. */
function digitSource(
  K: IntegerMatrix,
  inverse: readonly Float64Array[],
  prime: number,
  b: readonly bigint[],
): () => Float64Array {
  const digitsFor = (residues: Float64Array): Float64Array =>
    residues.map((_, i) => reduce(dotDoubles(inverse[i], residues), prime));
  const within = (row: readonly bigint[], most: bigint): boolean =>
    row.every((value) => absolute(value) <= most);

  if (within(b, SHORT * SHORT) && K.every((row) => within(row, SHORT))) {
    const rows = K.map((row) => Float64Array.from(row, Number));
    let residual = Float64Array.from(b, Number);
    return () => {
      const digits = digitsFor(residual.map((value) => reduce(value, prime)));
      residual = residual.map((value, i) => (value - dotDoubles(rows[i], digits)) / prime);
      return digits;
    };
  }
  const modulus = BigInt(prime);
  let residual = b;
  return () => {
    const digits = digitsFor(Float64Array.from(residual, (value) => Number(value % modulus)));
    const long = Array.from(digits, BigInt);
    residual = residual.map((value, i) => (value - dot(K[i], long)) / modulus);
    return digits;
  };
}

/** The short fractions that the residues stand for, or null if there are none yet. */
function recoverFractions(residues: readonly bigint[], modulus: bigint): Fractions | null {
  const bound = 1n << BigInt((modulus.toString(2).length >> 1) - 2);
  let den = 1n;
  let nums: bigint[] = [];
  for (const residue of residues) {
    // The entries share most of their denominator, so nearly all take no step of Euclid's.
    let [previous, num] = [modulus, (((residue * den) % modulus) + modulus) % modulus];
    let [previousFactor, factor] = [0n, 1n];
    while (num > bound) {
      const quotient = previous / num;
      [previous, num] = [num, previous - quotient * num];
      [previousFactor, factor] = [factor, previousFactor - quotient * factor];
    }
    const size = absolute(factor);
    den *= size;
    if (den > bound) return null;
    if (size !== 1n) nums = nums.map((earlier) => earlier * size);
    nums.push(factor < 0n ? -num : num);
  }
  return { nums, den };
}
