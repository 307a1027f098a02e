import { signOf } from "../../numbers/integer";
import type { Rational } from "../../numbers/rational";
import type { Basis } from "../basis";
import { valueColumn, type Grid } from "../grid";
import { acquireKernel, releaseKernel, type Kernel } from "../kernel/kernel";
import { BigIntegerGrid } from "./big-integer-grid";
import type { IntegerSystem } from "./integer-system";

/**
 * Exact integers held in doubles, pivoted by the kernel. It hands over to BigIntegerGrid as soon
 * as a bound no longer proves that they fit. `pivotIntegers` in the kernel gives the layout.
 */
export class SmallIntegerGrid implements Grid {
  private readonly kernel: Kernel;
  private readonly cells: Float64Array;
  private readonly stride: number;
  private readonly denominators: number;

  static fits(system: IntegerSystem): boolean {
    const most = BigInt(Number.MAX_SAFE_INTEGER);
    const least = -most;
    return system.rows.every((row) => row.every((value) => value <= most && value >= least));
  }

  constructor(
    private readonly system: IntegerSystem,
    private readonly basis: Basis,
  ) {
    const n = basis.order;
    this.stride = n + 2 + (n % 2);
    this.denominators = n * this.stride;
    this.kernel = acquireKernel(this.denominators + n + 2);
    this.cells = this.kernel.cells;
    let bound = 1;
    system.rows.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) {
        bound = Math.max(bound, Math.abs((this.cells[i * this.stride + j] = Number(row[j]))));
      }
    });
    this.cells.fill(1, this.denominators, this.denominators + n + 1);
    this.cells[this.denominators + n + 1] = bound;
  }

  select(): void {}

  sign(row: number, column: number): number {
    const value = this.cells[row * this.stride + column];
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }

  compareQuotients(a: number, b: number, top: number, bottom: number): number {
    const { cells, stride } = this;
    const belowA = cells[a * stride + bottom];
    const belowB = cells[b * stride + bottom];
    const order = compareProducts(cells[a * stride + top], belowB, cells[b * stride + top], belowA);
    return belowA > 0 === belowB > 0 ? order : 0 - order;
  }

  compareValues(a: number, b: number): number {
    const values = valueColumn(this.basis.order);
    const below = (row: number): bigint =>
      this.denominator(row) * this.system.scaleOf(this.basis.basic[row]);
    return signOf(this.numerator(a, values) * below(b) - this.numerator(b, values) * below(a));
  }

  entry(row: number, column: number): Rational {
    const [num, den] = [this.numerator(row, column), this.denominator(row)];
    return this.system.unscale(this.basis, row, column, num, den);
  }

  setOmega(columns: readonly number[], raised: readonly number[]): Grid {
    return this.handOver().setOmega(columns, raised);
  }

  safestPivot(rows: readonly number[], column: number): number | undefined {
    return rows.find((row) => this.sign(row, column) !== 0);
  }

  pivot(row: number, column: number): Grid {
    const fitted = this.kernel.pivotIntegers(this.basis.order, this.stride * 8, row, column);
    return fitted ? this : this.handOver().pivot(row, column);
  }

  dispose(): void {
    releaseKernel(this.kernel);
  }

  private numerator(row: number, column: number): bigint {
    return BigInt(this.cells[row * this.stride + column]);
  }

  private denominator(row: number): bigint {
    return BigInt(this.cells[this.denominators + row]);
  }

  private handOver(): Grid {
    const determinant = this.denominator(this.basis.order);
    const grid = new BigIntegerGrid(
      this.system,
      this.basis,
      determinant,
      (row, column) => (this.numerator(row, column) * determinant) / this.denominator(row),
    );
    this.dispose();
    return grid;
  }
}

/** The sign of ab − cd. Rounding keeps order, so only two equal long products need BigInt. */
function compareProducts(a: number, b: number, c: number, d: number): number {
  const left = a * b;
  const right = c * d;
  if (left !== right) return left > right ? 1 : -1;
  if (Math.abs(left) <= Number.MAX_SAFE_INTEGER) return 0;
  return signOf(BigInt(a) * BigInt(b) - BigInt(c) * BigInt(d));
}
