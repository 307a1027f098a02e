import { absolute } from "../../numbers/integer";
import { largest, type Fractions } from "./fractions";
import { KernelMatrix } from "./kernel-matrix";
import { reduce } from "./modular-inverse";

/** A nonsingular integer matrix K, with its inverse modulo a prime. */
export interface LiftingSystem {
  readonly K: readonly (readonly bigint[])[];
  readonly inverse: readonly Float64Array[];
  readonly prime: number;
}

/** Each call gives the next digit of every entry of x. */
type Digits = () => Float64Array;

/** Entries up to this size let a residual be updated exactly in doubles. */
const SHORT = 2n ** 20n;
const FIRST_TRY = 4;
const GROWTH = 1.25;

/**
 * Solves Kx = b exactly by Dixon's p-adic lifting: each round finds one more digit of x in base p
 * from K⁻¹ modulo p, and the fractions are recovered once there are enough digits.
 */
export function solveByLifting(system: LiftingSystem, b: readonly bigint[]): Fractions {
  const [inK, inB] = [largest(system.K.map(largest)), largest(b)];
  const inverse = new KernelMatrix(system.inverse);
  const short =
    inK <= SHORT && inB <= SHORT * SHORT
      ? new KernelMatrix(system.K.map((row) => row.map(Number)))
      : null;
  const nextDigits = short
    ? digitsInDoubles(short, inverse, system.prime, b)
    : digitsInBigInt(system.K, inverse, system.prime, b);
  const solution = collect(nextDigits, system.prime, b.length, inK * BigInt(b.length) + inB);
  inverse.dispose();
  short?.dispose();
  return solution;
}

/** `rowSum` bounds the sum of the magnitudes in a row of [K | b]. */
function collect(nextDigits: Digits, prime: number, size: number, rowSum: bigint): Fractions {
  const base = BigInt(prime) ** 2n;
  const x = new Array<bigint>(size).fill(0n);
  let modulus = 1n;
  for (let rounds = 1, tryAt = FIRST_TRY; ; rounds++) {
    // Two digits fit a double together, which halves the long arithmetic.
    const [low, high] = [nextDigits(), nextDigits()];
    for (let i = 0; i < size; i++) x[i] += modulus * BigInt(low[i] + prime * high[i]);
    modulus *= base;
    if (rounds < tryAt) continue;
    tryAt = Math.ceil(rounds * GROWTH);
    const guess = recoverFractions(x, modulus);
    // K·nums − b·den is a multiple of the modulus. If it is also smaller, it is 0.
    if (guess && largest([...guess.nums, guess.den]) * rowSum < modulus) return guess;
  }
}

function residues(values: Float64Array, prime: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = reduce(values[i], prime);
  return result;
}

function digitsInDoubles(
  K: KernelMatrix,
  inverse: KernelMatrix,
  prime: number,
  b: readonly bigint[],
): Digits {
  const residual = Float64Array.from(b, Number);
  return () => {
    const digits = residues(inverse.times(residues(residual, prime)), prime);
    const taken = K.times(digits);
    for (let i = 0; i < taken.length; i++) residual[i] = (residual[i] - taken[i]) / prime;
    return digits;
  };
}

function digitsInBigInt(
  K: LiftingSystem["K"],
  inverse: KernelMatrix,
  prime: number,
  b: readonly bigint[],
): Digits {
  const modulus = BigInt(prime);
  let residual = b;
  return () => {
    const low = Float64Array.from(residual, (value) => Number(value % modulus));
    const digits = residues(inverse.times(low), prime);
    const long = Array.from(digits, BigInt);
    residual = residual.map(
      (value, i) => K[i].reduce((rest, entry, j) => rest - entry * long[j], value) / modulus,
    );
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
