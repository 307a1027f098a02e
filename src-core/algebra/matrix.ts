import { range } from "../basics/lists";
import { parseNumber } from "../numbers/parse";
import {
  nonzeroDouble,
  overCommonDenominator,
  rational,
  sign,
  type Rational,
} from "../numbers/rational";
import { entryIn, type SparseRow } from "./sparse";

export type Vector = readonly Rational[];
/** Row by row. */
export type Matrix = readonly Vector[];

/** A matrix by its entries, so that a view of a large one needs no copy. */
export type Entries = (row: number, column: number) => Rational;

/** Where the entries of a lazy matrix come from. Neither function may fail. */
interface Source {
  readonly height: number;
  readonly width: number;
  readonly exact: Entries;
  /** A row, as `nonzeroDouble` gives its entries. The next call may overwrite it. */
  readonly doubles: (row: number) => Float64Array;
  /** Where the matrix is given by the entries that are not 0. */
  readonly sparse?: readonly SparseRow[];
}

/** Plain arrays are quicker to index, and up to this height they cost little to fill. */
const EAGER_HEIGHT = 24;

const sources = new WeakMap<Matrix, Source & { readonly kept: Entries }>();
const knownDoubles = new WeakMap<Matrix | Vector, Float64Array>();

/**
 * A matrix like any other, whose row i is made when M[i] is first read. The functions of this file
 * leave its rows unmade, so floating point never pays for millions of fractions.
 */
export function lazyMatrix(source: Source): Matrix {
  const { height, width } = source;
  if (height <= EAGER_HEIGHT) return range(height, (i) => range(width, (j) => source.exact(i, j)));
  const made = new Array<Rational[] | undefined>(height);
  const kept: Entries = (i, j) => ((made[i] ??= new Array(width))[j] ??= source.exact(i, j));
  const M: Vector[] = [];
  const property = { enumerable: true, configurable: true };
  for (let i = 0; i < height; i++) {
    const get = (): Vector => {
      for (let j = 0; j < width; j++) kept(i, j);
      return Object.defineProperty(M, i, { ...property, value: made[i] })[i];
    };
    Object.defineProperty(M, i, { ...property, get });
  }
  sources.set(M, { ...source, kept: source.sparse ? source.exact : kept });
  return M;
}

/** Finite doubles, row after row. Each stands for the shortest decimal that prints it. */
export const matrixOfDoubles = (height: number, width: number, values: Float64Array): Matrix =>
  lazyMatrix({
    height,
    width,
    exact: (i, j) => parseNumber(String(values[i * width + j])),
    doubles: (i) => values.subarray(i * width, (i + 1) * width),
  });

/** A square matrix, by rows whose columns are in rising order. */
export function sparseMatrix(sparse: readonly SparseRow[]): Matrix {
  const line = new Float64Array(sparse.length);
  return lazyMatrix({
    height: sparse.length,
    width: sparse.length,
    sparse,
    exact: (i, j) => entryIn(sparse[i], j),
    doubles(i) {
      line.fill(0);
      sparse[i].columns.forEach((j, k) => (line[j] = nonzeroDouble(sparse[i].values[k])));
      return line;
    },
  });
}

/** Where a row is not 0, if the matrix was given in that form. */
export const listedColumns = (M: Matrix, row: number): readonly number[] | undefined =>
  sources.get(M)?.sparse?.[row].columns;

export const widthOf = (M: Matrix, row = 0): number => sources.get(M)?.width ?? M[row]?.length ?? 0;

export const entriesOf = (M: Matrix): Entries => sources.get(M)?.kept ?? ((i, j) => M[i][j]);

/**
 * The entries in floating point, row after row. The array is shared, so nothing may write to it.
 * Only an exact zero becomes 0: an entry too small for a double becomes the least one of its sign,
 * and one too large becomes infinite.
 */
export function doublesOf(M: Matrix): Float64Array {
  let doubles = knownDoubles.get(M);
  if (doubles) return doubles;
  const [width, source] = [widthOf(M), sources.get(M)];
  doubles = new Float64Array(M.length * width);
  for (let i = 0; i < M.length; i++) {
    if (source) doubles.set(source.doubles(i), i * width);
    else for (let j = 0; j < width; j++) doubles[i * width + j] = nonzeroDouble(M[i][j]);
  }
  knownDoubles.set(M, doubles);
  return doubles;
}

/** The same for a vector. */
export function doublesOfVector(vector: Vector): Float64Array {
  const doubles = knownDoubles.get(vector) ?? Float64Array.from(vector, nonzeroDouble);
  knownDoubles.set(vector, doubles);
  return doubles;
}

export const isLazy = (M: Matrix): boolean => sources.has(M);

export function columnOf(M: Matrix, column: number): Vector {
  const entry = sources.get(M)?.exact ?? entriesOf(M);
  return range(M.length, (i) => entry(i, column));
}

/** The first `height` rows, and of those the given columns. */
export function partOf(M: Matrix, height: number, columns: readonly number[]): Matrix {
  const source = sources.get(M);
  if (!source) return range(height, (i) => columns.map((j) => M[i][j]));
  const line = new Float64Array(columns.length);
  return lazyMatrix({
    height,
    width: columns.length,
    exact: (i, j) => source.exact(i, columns[j]),
    doubles(i) {
      const whole = source.doubles(i);
      for (let j = 0; j < line.length; j++) line[j] = whole[columns[j]];
      return line;
    },
  });
}

export function transpose(M: Matrix): Matrix {
  const source = sources.get(M);
  if (!source) return range(widthOf(M), (j) => columnOf(M, j));
  const { height, width, exact } = source;
  return lazyMatrix({
    height: width,
    width: height,
    exact: transposed(exact),
    doubles(j) {
      const all = doublesOf(M);
      return new Float64Array(height).map((_, i) => all[i * width + j]);
    },
  });
}

export const transposed =
  (entry: Entries): Entries =>
  (i, j) =>
    entry(j, i);

/** M + Mᵀ, which has twice the quadratic form of M. To save millions of gcds it is not reduced. */
export const symmetrized =
  (M: Matrix): Entries =>
  (i, j) => {
    const [a, b] = [M[i][j], M[j][i]];
    if (a.den === b.den) return { num: a.num + b.num, den: a.den };
    return { num: a.num * b.den + b.num * a.den, den: a.den * b.den };
  };

export const submatrix = (entry: Entries, indices: readonly number[]): Matrix =>
  indices.map((i) => indices.map((j) => entry(i, j)).map(({ num, den }) => rational(num, den)));

/** Each row times a positive number that clears its fractions. */
export const integerRows = (M: Matrix): bigint[][] =>
  M.map((row) => overCommonDenominator(row).nums);

/** The sign of ad − bc, without the cost of reducing it. */
export function determinantSign([a, b, c, d]: Vector): number {
  if (b.num === 0n || c.num === 0n) return sign(a) * sign(d);
  return Math.sign(Number(a.num * d.num * b.den * c.den - b.num * c.num * a.den * d.den));
}

/** A vector that is zero outside `indices`. */
export interface SparseVector {
  readonly indices: readonly number[];
  readonly values: readonly bigint[];
}

/** The products xᵢ(Mx)ᵢ over the indices of x. Their sum is xᵀMx. */
export const signProducts = (entry: Entries, { indices, values }: SparseVector): Vector =>
  indices.map((i, at) => {
    const { nums, den } = overCommonDenominator(indices.map((j) => entry(i, j)));
    return rational(values[at] * nums.reduce((sum, num, j) => sum + num * values[j], 0n), den);
  });
