import { transposeOf } from "../../algebra/sparse";
import { range } from "../../basics/lists";
import { roughBitLength } from "../../numbers/integer";
import { largest } from "./fractions";
import { KernelMatrix } from "./kernel-matrix";
import { reduce, type LinearMap } from "./modular-inverse";
import { denseRow, isSparse, rowTimes, type SparseRows } from "./sparse-rows";

/** The solution of Kx = b in base p, from the lowest place up. */
interface Digits {
  /** The next digit of every entry of x. */
  next(): Float64Array;
  dispose(): void;
}

/** A limb times a digit, summed over a row, is still exact in a double. */
const LIMB_BITS = 20;
const LIMB = 2 ** LIMB_BITS;
/** Each limb takes a copy of K's memory. */
const MOST_LIMBS = 16;

const limbCount = (size: bigint): number => Math.ceil(roughBitLength(size) / LIMB_BITS);

/** The values in base 2²⁰, lowest place first. The last place carries the sign. */
function limbsOf(values: readonly bigint[], count: number): Float64Array[] {
  return range(count, (place) => {
    const shift = BigInt(place * LIMB_BITS);
    const limbs = new Float64Array(values.length);
    for (let i = 0; i < limbs.length; i++) {
      const upper = place === 0 ? values[i] : values[i] >> shift;
      limbs[i] = Number(place === count - 1 ? upper : BigInt.asUintN(LIMB_BITS, upper));
    }
    return limbs;
  });
}

/** Makes the map from x to the products with each limb of each row of K, in turn. */
function limbProducts(K: SparseRows, count: number): () => LinearMap {
  if (!isSparse(K)) {
    const lines = K.flatMap((row) => limbsOf(denseRow(row, K.length), count));
    return () => new KernelMatrix(lines);
  }
  const limbs = limbsOf(
    K.flatMap(({ values }) => values),
    count,
  );
  const products = new Float64Array(K.length * count);
  const times = (x: Float64Array): Float64Array => {
    for (let place = 0; place < count; place++) {
      const limb = limbs[place];
      for (let i = 0, at = 0; i < K.length; i++) {
        const { columns } = K[i];
        let sum = 0;
        for (let k = 0; k < columns.length; k++) sum += limb[at++] * x[columns[k]];
        products[i * count + place] = sum;
      }
    }
    return products;
  };
  return () => ({ times });
}

/** A nonsingular integer matrix K, with its inverse modulo a prime. */
export class LiftingSystem {
  readonly largestEntry: bigint;
  /** Null where the entries are too long for limbs. */
  private readonly products: (() => LinearMap) | null;

  constructor(
    private readonly K: SparseRows,
    private readonly inverse: (transposed: boolean) => LinearMap,
    readonly prime: number,
  ) {
    this.largestEntry = largest(K.map(({ values }) => largest(values)));
    const count = limbCount(this.largestEntry);
    this.products = count > MOST_LIMBS ? null : limbProducts(K, count);
  }

  transposed(): LiftingSystem {
    return new LiftingSystem(transposeOf(this.K), (again) => this.inverse(!again), this.prime);
  }

  digitsFor(b: readonly bigint[]): Digits {
    const { products, prime } = this;
    const inverse = this.inverse(false);
    const residual = products
      ? residualInDoubles(products(), limbCount(this.largestEntry), b, prime)
      : residualInBigInt(this.K, b, prime);
    return {
      next() {
        const digits = inverse.times(residual.lowest()).slice();
        for (let i = 0; i < digits.length; i++) digits[i] = reduce(digits[i], prime);
        residual.advance(digits);
        return digits;
      },
      dispose() {
        inverse.dispose?.();
        residual.dispose?.();
      },
    };
  }
}

/** What the digits so far leave of b. */
interface Residual {
  /** The residual modulo p. */
  lowest(): Float64Array;
  /** r ← (r − K·digits) / p, which leaves no remainder. */
  advance(digits: Float64Array): void;
  dispose?(): void;
}

function residualInDoubles(
  K: LinearMap,
  count: number,
  b: readonly bigint[],
  prime: number,
): Residual {
  const limbs = limbsOf(b, Math.max(count, limbCount(largest(b))));
  const lowest = new Float64Array(b.length);
  return {
    lowest() {
      lowest.fill(0);
      for (let place = limbs.length - 1; place >= 0; place--) {
        const limb = limbs[place];
        for (let i = 0; i < limb.length; i++) lowest[i] = reduce(lowest[i] * LIMB + limb[i], prime);
      }
      return lowest;
    },
    advance(digits) {
      const taken = K.times(digits);
      for (let i = 0; i < b.length; i++) {
        let remainder = 0;
        for (let place = limbs.length - 1; place >= 0; place--) {
          const part = place < count ? taken[i * count + place] : 0;
          const dividend = remainder * LIMB + limbs[place][i] - part;
          remainder = reduce(dividend, prime);
          limbs[place][i] = (dividend - remainder) / prime;
        }
      }
    },
    dispose: () => K.dispose?.(),
  };
}

function residualInBigInt(K: SparseRows, b: readonly bigint[], prime: number): Residual {
  const modulus = BigInt(prime);
  let residual = b;
  return {
    lowest: () => Float64Array.from(residual, (value) => reduce(Number(value % modulus), prime)),
    advance(digits) {
      const long = Array.from(digits, BigInt);
      residual = residual.map((value, i) => (value - rowTimes(K[i], long)) / modulus);
    },
  };
}
