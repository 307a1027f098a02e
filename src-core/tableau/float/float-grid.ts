import { InputError } from "../../numbers/input-error";
import { fromNumber, toNumber, ZERO, type Rational } from "../../numbers/rational";
import type { Problem } from "../../problem/problem";
import { cellName } from "../../problem/sheet";
import type { Basis } from "../basis";
import { OMEGA, valueColumn, type Grid } from "../grid";
import { CANCELLATION, DelayedMatrix, sum } from "./delayed-matrix";
import { isNoise } from "./noise";

const SMALLEST_NORMAL = 2 ** -1022;

/**
 * The dictionary in doubles. No tolerance is absolute: a sum counts as zero where its terms all
 * but cancel, and so does a would-be pivot that lies within its error bound.
 */
export class FloatGrid implements Grid {
  private readonly original: readonly Float64Array[];
  private readonly matrix: DelayedMatrix;
  private readonly valueColumn: number;
  private readonly values: Float64Array;
  private readonly omega: Float64Array;

  constructor(
    { M, q, d }: Problem,
    private readonly basis: Basis,
  ) {
    const n = q.length;
    const double = (value: Rational, row: number, column: number): number => {
      const result = toNumber(value);
      const size = Math.abs(result);
      if (size < Infinity && (size >= SMALLEST_NORMAL || value.num === 0n)) return result;
      const place = column > n ? `d row ${row + 1}` : cellName(n, row, column);
      throw new InputError(`${place} is outside the range of floating point: use exact arithmetic`);
    };
    this.valueColumn = valueColumn(n);
    this.values = Float64Array.from(q, (value, i) => double(value, i, n));
    this.omega = new Float64Array(n);
    this.original = M.map((row, i) => {
      const line = new Float64Array(n + 1);
      for (let j = 0; j < n; j++) line[j] = double(row[j], i, j);
      if (d) line[n] = double(d[i], i, n + 1);
      return line;
    });
    this.matrix = new DelayedMatrix(this.original);
  }

  dropIfNoise(row: number, column: number): boolean {
    const noise = isNoise(this.original, this.basis, this.matrix, row, column);
    if (noise) this.matrix.setToZero(row, column);
    return noise;
  }

  select(column: number): Float64Array {
    return column === this.valueColumn ? this.values : this.matrix.column(column);
  }

  sign(row: number, column: number): number {
    const value = this.at(row, column);
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }

  compareQuotients(a: number, b: number, top: number, bottom: number): number {
    return compareNearly(
      this.at(a, top) / this.at(a, bottom),
      this.at(b, top) / this.at(b, bottom),
    );
  }

  compareValues(a: number, b: number): number {
    return compareNearly(this.values[a], this.values[b]);
  }

  /** An overflowed entry reads as 0. The checks catch whatever follows from that. */
  entry(row: number, column: number): Rational {
    const value = this.at(row, column);
    return Number.isFinite(value) ? fromNumber(value) : ZERO;
  }

  setOmega(columns: readonly number[], raised: readonly number[]): Grid {
    this.omega.fill(0);
    for (const column of columns) addMultiple(this.omega, this.matrix.column(column), -1);
    for (const row of raised) this.omega[row] = sum(this.omega[row], 1);
    return this;
  }

  safestPivot(rows: readonly number[], column: number): number | undefined {
    const entries = this.matrix.column(column);
    const best = rows.reduce((a, b) => (Math.abs(entries[b]) > Math.abs(entries[a]) ? b : a));
    return entries[best] === 0 ? undefined : best;
  }

  pivot(row: number, column: number): Grid {
    const entries = this.matrix.column(column);
    const entered = -this.values[row] / entries[row];
    addMultiple(this.values, entries, entered);
    this.values[row] = entered;
    this.matrix.pivot(row, column);
    return this;
  }

  dispose(): void {
    this.matrix.dispose();
  }

  private at(row: number, column: number): number {
    if (column === this.valueColumn) return this.values[row];
    return column === OMEGA ? this.omega[row] : this.matrix.at(row, column);
  }
}

function addMultiple(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] = sum(target[i], source[i] * factor);
}

/** Tighter than CANCELLATION, so that a row which tied is sure to end at exactly 0. */
function compareNearly(a: number, b: number): number {
  if (Math.abs(a - b) <= (CANCELLATION / 2) * Math.abs(a)) return 0;
  return a > b ? 1 : -1;
}
