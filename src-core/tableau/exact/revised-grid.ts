import { indexOf, isZ, Z0, type Variable } from "../../algebra/variable";
import { lcm, signOf } from "../../numbers/integer";
import type { Rational } from "../../numbers/rational";
import type { Basis } from "../basis";
import { OMEGA, valueColumn, type Grid } from "../grid";
import { lowestTerms, type Fractions } from "./fractions";
import type { IntegerSystem } from "./integer-system";
import { addMultiple, entryOf, rowTimes, spread, type IntegerRow } from "./sparse-rows";

/**
 * The core of a basis: the square part K of [M | d] in the rows of the nonbasic w's and the
 * columns of the basic z's. The dictionary holds K⁻¹ where those variables meet.
 */
interface Core {
  /** The tableau's rows that hold a z, and the columns of [M | d] that belong to those z's. */
  readonly zRows: readonly number[];
  readonly zSources: readonly number[];
  /** The tableau's columns that hold a w, and the rows of [M | d] that belong to those w's. */
  readonly wColumns: readonly number[];
  readonly wSources: readonly number[];
}

const sourceOf = (variable: Variable, order: number): number =>
  variable === Z0 ? order : indexOf(variable) - 1;

function coreOf({ basic, nonbasic, order }: Basis): Core {
  const zRows = [...basic.keys()].filter((row) => isZ(basic[row]));
  const wColumns = [...nonbasic.keys()].filter((column) => !isZ(nonbasic[column]));
  return {
    zRows,
    zSources: zRows.map((row) => sourceOf(basic[row], order)),
    wColumns,
    wSources: wColumns.map((column) => sourceOf(nonbasic[column], order)),
  };
}

/**
 * An exact grid that derives a row or a column when it is asked for, from the problem's own short
 * numbers and a solve with the core. Subclasses say how to solve.
 */
export abstract class RevisedGrid implements Grid {
  protected readonly values: number;
  protected readonly columns = new Map<number, Fractions>();
  private readonly rows = new Map<number, Fractions>();
  private knownCore: Core | null = null;

  constructor(
    protected readonly system: IntegerSystem,
    protected readonly basis: Basis,
  ) {
    this.values = valueColumn(basis.order);
  }

  /** K⁻¹b. */
  protected abstract solve(b: readonly bigint[]): Fractions;
  /** K⁻ᵀg. */
  protected abstract solveTransposed(g: readonly bigint[]): Fractions;
  abstract pivot(row: number, column: number): Grid;

  select(column: number): null {
    this.column(column);
    return null;
  }

  sign(row: number, column: number): number {
    return signOf(this.numerator(row, column));
  }

  compareQuotients(a: number, b: number, top: number, bottom: number): number {
    const [topA, topB, bottomA, bottomB] =
      top === this.values || top === OMEGA
        ? [top, bottom].flatMap((at) => [this.column(at).nums[a], this.column(at).nums[b]])
        : [top, bottom].flatMap((at) => [this.row(a).nums[at], this.row(b).nums[at]]);
    return signOf(topA * bottomB - topB * bottomA) * signOf(bottomA) * signOf(bottomB);
  }

  compareValues(a: number, b: number): number {
    const { nums } = this.column(this.values);
    const scale = (row: number): bigint => this.system.scaleOf(this.basis.basic[row]);
    return signOf(nums[a] * scale(b) - nums[b] * scale(a));
  }

  entry(row: number, column: number): Rational {
    const scaled = this.hasColumn(column)
      ? lowestTerms(this.column(column), row)
      : lowestTerms(this.row(row), column);
    return this.system.unscale(this.basis, row, column, scaled);
  }

  setOmega(columns: readonly number[], raised: readonly number[]): Grid {
    const { basis, system } = this;
    const den = columns.reduce((common, column) => lcm(common, this.column(column).den), 1n);
    const nums = new Array<bigint>(basis.order).fill(0n);
    for (const column of columns) {
      const part = this.column(column);
      const weight = (den / part.den) * system.scaleOf(basis.nonbasic[column]);
      part.nums.forEach((num, row) => (nums[row] -= num * weight));
    }
    for (const row of raised) nums[row] += den * system.scaleOf(basis.basic[row]);
    this.columns.set(OMEGA, { nums, den });
    return this;
  }

  safestPivot(rows: readonly number[], column: number): number | undefined {
    return rows.find((row) => this.column(column).nums[row] !== 0n);
  }

  dispose(): void {}

  protected get core(): Core {
    return (this.knownCore ??= coreOf(this.basis));
  }

  protected forget(): void {
    this.columns.clear();
    this.rows.clear();
    this.knownCore = null;
  }

  protected numerator(row: number, column: number): bigint {
    return this.hasColumn(column) ? this.column(column).nums[row] : this.row(row).nums[column];
  }

  protected column(column: number): Fractions {
    const known = this.columns.get(column);
    if (known) return known;
    const { zRows, zSources, wColumns, wSources } = this.core;
    const source = this.sourceOfColumn(column);
    const { sparse } = this.system;
    const solved = this.solve(
      wSources.map((i, k) =>
        source === null ? BigInt(wColumns[k] === column) : -entryOf(sparse[i], source),
      ),
    );
    const x = spread(this.values + 1, zSources, solved.nums);
    if (source !== null) x[source] = solved.den;
    const nums = Array.from(this.basis.basic, (variable) =>
      isZ(variable) ? 0n : rowTimes(sparse[indexOf(variable) - 1], x),
    );
    zRows.forEach((row, k) => (nums[row] = solved.nums[k]));
    const fractions = { nums, den: solved.den };
    this.columns.set(column, fractions);
    return fractions;
  }

  /** A row's entries in the core's columns. */
  protected rowInCore(row: number): Fractions {
    const { zRows, zSources } = this.core;
    const original = this.originalRow(row);
    return this.solveTransposed(
      zSources.map((j, k) => (original ? entryOf(original, j) : BigInt(zRows[k] === row))),
    );
  }

  private row(row: number): Fractions {
    const known = this.rows.get(row);
    if (known) return known;
    const { wColumns, wSources } = this.core;
    const original = this.originalRow(row);
    const solved = this.rowInCore(row);
    const sums = new Array<bigint>(this.values + 1).fill(0n);
    if (original) addMultiple(sums, original, solved.den);
    wSources.forEach((i, k) => addMultiple(sums, this.system.sparse[i], -solved.nums[k]));
    const nums = sums.map((_, column) => sums[this.sourceOfColumn(column) ?? 0]);
    wColumns.forEach((column, k) => (nums[column] = solved.nums[k]));
    const fractions = { nums, den: solved.den };
    this.rows.set(row, fractions);
    return fractions;
  }

  /** Whether an entry is better read from its column than from its row. */
  private hasColumn(column: number): boolean {
    return column === this.values || this.columns.has(column);
  }

  /** The column of [M | d | q] that a tableau column began as. A w has none. */
  private sourceOfColumn(column: number): number | null {
    if (column === this.values) return column;
    const variable = this.basis.nonbasic[column];
    return isZ(variable) ? sourceOf(variable, this.basis.order) : null;
  }

  /** The row of [M | d | q] that a tableau row began as. A z has none. */
  private originalRow(row: number): IntegerRow | null {
    const variable = this.basis.basic[row];
    return isZ(variable) ? null : this.system.sparse[indexOf(variable) - 1];
  }
}
