import { acquireKernel, releaseKernel, type Kernel } from "../kernel/kernel";

/** A sum this small, relative to its first term, is taken for rounding noise. */
export const CANCELLATION = 1e-10;

export function sum(old: number, change: number): number {
  const total = old + change;
  return Math.abs(total) <= CANCELLATION * Math.abs(old) ? 0 : total;
}

/** The most updates that wait. The kernel's panels are this deep. */
const DEPTH = 32;
/** Delay pays for large, dense columns only. Sparse ones skip their zeros instead. */
const LEAST_DELAYED_ORDER = 48;
const LEAST_DELAYED_DENSITY = 0.75;

/**
 * A matrix of doubles under pivoting, kept as T + Σₖ uₖvₖᵀ. A pivot needs one row and one column
 * only, so updates wait and are applied together: T then passes through the cache once for all.
 */
export class DelayedMatrix {
  private readonly kernel: Kernel;
  private readonly cells: Float64Array;
  private readonly rows: number;
  /** The sizes, padded to the kernel's quads. */
  private readonly height: number;
  private readonly stride: number;
  /** Where the panels of the uₖ and of the vₖ begin. */
  private readonly left: number;
  private readonly right: number;
  private readonly columnLine: Float64Array;
  private readonly rowLine: Float64Array;
  private loadedColumn = -1;
  private waiting = 0;

  constructor(source: readonly Float64Array[]) {
    const rows = (this.rows = source.length);
    const columns = source[0].length;
    this.height = Math.ceil(rows / 4) * 4;
    this.stride = Math.ceil(columns / 4) * 4;
    this.left = this.height * this.stride;
    this.right = this.left + this.height * DEPTH;
    const lines = this.right + this.stride * DEPTH;
    this.kernel = acquireKernel(lines + this.height + this.stride);
    this.cells = this.kernel.cells;
    this.columnLine = this.cells.subarray(lines, lines + this.height);
    this.rowLine = this.cells.subarray(lines + this.height, lines + this.height + this.stride);
    source.forEach((line, row) => this.cells.set(line, row * this.stride));
  }

  at(row: number, column: number): number {
    if (column === this.loadedColumn) return this.columnLine[row];
    return sum(this.cells[row * this.stride + column], this.waitingChange(row, column));
  }

  /** Applies the waiting updates, and so is for rare use. */
  row(row: number): Float64Array {
    this.flush();
    return this.cells.subarray(row * this.stride, (row + 1) * this.stride);
  }

  /** Stores the changes that were made to the line which `column` returned last. */
  keepColumn(): void {
    this.flush();
    const { cells, columnLine, stride, loadedColumn } = this;
    for (let i = 0; i < this.rows; i++) cells[i * stride + loadedColumn] = columnLine[i];
  }

  /** Valid until the next call. */
  column(column: number): Float64Array {
    const { cells, columnLine, stride } = this;
    if (column !== this.loadedColumn) {
      for (let i = 0; i < this.rows; i++) columnLine[i] = cells[i * stride + column];
      this.catchUp(columnLine, this.left, this.right + panelOffset(column));
      this.loadedColumn = column;
    }
    return columnLine;
  }

  pivot(row: number, column: number): void {
    const { cells, stride, left, right, rowLine } = this;
    const columnLine = this.column(column);
    const pivot = columnLine[row];
    for (let j = 0; j < stride; j++) rowLine[j] = cells[row * stride + j];
    this.catchUp(rowLine, right, left + panelOffset(row));

    // The new update alone gives the pivot's row and column, so that nothing cancels in them.
    const slot = 4 * this.waiting++;
    for (let k = 0; k < slot; k += 4) {
      cells[left + panelOffset(row) + k] = cells[right + panelOffset(column) + k] = 0;
    }
    columnLine[row] = 1;
    rowLine[column] = -1;
    let filled = 0;
    for (let i = 0; i < this.rows; i++) {
      cells[i * stride + column] = 0;
      cells[left + panelOffset(i) + slot] = columnLine[i];
      if (columnLine[i] !== 0) filled++;
    }
    for (let j = 0; j < stride; j++) {
      cells[row * stride + j] = 0;
      cells[right + panelOffset(j) + slot] = -rowLine[j] / pivot;
    }
    this.loadedColumn = -1;

    const dense = this.rows >= LEAST_DELAYED_ORDER && filled >= LEAST_DELAYED_DENSITY * this.rows;
    if (!dense || this.waiting === DEPTH) this.flush();
  }

  dispose(): void {
    releaseKernel(this.kernel);
  }

  private flush(): void {
    const { height, stride, left, right, waiting } = this;
    if (waiting === 0) return;
    this.kernel.updateMatrix(height / 4, stride * 8, left * 8, right * 8, waiting, CANCELLATION);
    this.waiting = 0;
  }

  private waitingChange(row: number, column: number): number {
    const { cells } = this;
    const [u, v] = [this.left + panelOffset(row), this.right + panelOffset(column)];
    let change = 0;
    for (let k = 0; k < 4 * this.waiting; k += 4) change += cells[u + k] * cells[v + k];
    return change;
  }

  private catchUp(line: Float64Array, panels: number, weights: number): void {
    if (this.waiting === 0) return;
    this.kernel.updateLine(
      line.byteOffset,
      line.length / 4,
      panels * 8,
      weights * 8,
      this.waiting,
      CANCELLATION,
    );
  }
}

/** Where the first waiting update keeps its entry for a row or column. The next is 4 further on. */
const panelOffset = (index: number): number => (index >> 2) * 4 * DEPTH + (index & 3);
