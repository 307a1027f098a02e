export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

export const signOf = (value: bigint): number => (value > 0n ? 1 : value < 0n ? -1 : 0);

/** The number of bits in |value|, rounded up to a multiple of four. */
export const roughBitLength = (value: bigint): number => absolute(value).toString(16).length * 4;

const LEADING_BITS = 48;
const SMALL = 1n << 52n;

/**
 * Lehmer's algorithm: Euclid's steps run on the leading bits in doubles, and reach the long
 * numbers in batches. Exact answers have thousands of bits, and reducing them is the main cost.
 */
export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [absolute(first), absolute(second)];
  if (a < b) [a, b] = [b, a];
  let bits = b >= SMALL ? roughBitLength(a) : 0;
  while (b >= SMALL) {
    let shift = BigInt(bits - LEADING_BITS);
    const leading = Number(a >> shift);
    bits = leading > 0 ? Number(shift) + Math.floor(Math.log2(leading)) + 1 : roughBitLength(a);
    shift = BigInt(bits - LEADING_BITS);
    const [p, q, r, s] = euclidBatch(Number(a >> shift), Number(b >> shift));
    [a, b] = q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b];
  }
  if (b === 0n) return a;
  let [x, y] = [Number(b), Number(a % b)];
  while (y !== 0) [x, y] = [y, x % y];
  return BigInt(x);
}

/** The matrix of as many of Euclid's steps as the leading bits x and y decide. */
function euclidBatch(x: number, y: number): [number, number, number, number] {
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
  return [p, q, r, s];
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);
