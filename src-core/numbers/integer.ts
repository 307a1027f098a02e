export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

export const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** The number of bits in |value|, rounded up to a multiple of four. */
export const roughBitLength = (value: bigint): number => absolute(value).toString(16).length * 4;

const LEADING_BITS = 48;
const SMALL = 1n << 52n;
const NO_STEPS: readonly bigint[] = [1n, 0n, 0n, 1n];

/**
 * Lehmer's algorithm: Euclid's steps run on the leading bits in doubles, and reach the long
 * numbers in batches. Exact answers have thousands of bits, and reducing them is the main cost.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let a = absolute(first);
  let b = absolute(second);
  if (a < b) [a, b] = [b, a];
  let bits = b >= SMALL ? roughBitLength(a) : 0;
  while (b >= SMALL) {
    bits = shrunkLength(a, bits);
    const [p, q, r, s] = euclidBatch(a, b, bits);
    [a, b] = q === 0n ? [b, a % b] : [p * a + q * b, r * a + s * b];
  }
  if (b === 0n) return a;
  let x = Number(b);
  for (let y = Number(a % b); y !== 0;) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return BigInt(x);
}

/**
 * The first of Euclid's remainders of `modulus` and `residue` that is within the bound, with the
 * factor that gives it: remainder ≡ factor · residue. The residue lies from 0 to the modulus.
 */
export function firstRemainderWithin(
  bound: bigint,
  residue: bigint,
  modulus: bigint,
): { remainder: bigint; factor: bigint } {
  let [a, b, x, y] = [modulus, residue, 0n, 1n];
  // A batch shortens the numbers by less than this, so it cannot overshoot.
  const far = (bound + 1n) * SMALL;
  for (let bits = b > far ? roughBitLength(a) : 0; b > bound;) {
    let [p, q, r, s] = b > far ? euclidBatch(a, b, (bits = shrunkLength(a, bits))) : NO_STEPS;
    if (q === 0n) [p, q, r, s] = [0n, 1n, 1n, -(a / b)];
    [a, b, x, y] = [p * a + q * b, r * a + s * b, p * x + q * y, r * x + s * y];
  }
  return { remainder: b, factor: y };
}

/** The length of a number that had about `bits` bits before it shrank. */
function shrunkLength(value: bigint, bits: number): number {
  const shift = bits - LEADING_BITS;
  const leading = Number(value >> BigInt(shift));
  return leading > 0 ? shift + Math.floor(Math.log2(leading)) + 1 : roughBitLength(value);
}

/** The matrix of as many of Euclid's steps as the leading bits of a and b decide. */
function euclidBatch(a: bigint, b: bigint, bits: number): readonly bigint[] {
  const shift = BigInt(bits - LEADING_BITS);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    const [nextR, nextS, nextY] = [p - quotient * r, q - quotient * s, x - quotient * y];
    p = r;
    q = s;
    x = y;
    r = nextR;
    s = nextS;
    y = nextY;
  }
  return [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);
