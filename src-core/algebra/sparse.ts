import { range } from "../basics/lists";
import { ZERO, type Rational } from "../numbers/rational";

/** The entries of a row that are not 0. */
export interface SparseRow<T = Rational> {
  readonly columns: number[];
  readonly values: T[];
}

export const emptyRow = <T = Rational>(): SparseRow<T> => ({ columns: [], values: [] });

export function append<T>({ columns, values }: SparseRow<T>, column: number, value: T): void {
  columns.push(column);
  values.push(value);
}

export function nonzerosOf(line: readonly Rational[]): SparseRow {
  const row = emptyRow();
  for (let j = 0; j < line.length; j++) {
    if (line[j] !== ZERO && line[j].num !== 0n) append(row, j, line[j]);
  }
  return row;
}

/** Without a width, the matrix is square. */
export function transposeOf<T>(rows: readonly SparseRow<T>[], width = rows.length): SparseRow<T>[] {
  const flipped = range(width, emptyRow<T>);
  rows.forEach(({ columns, values }, i) =>
    columns.forEach((j, k) => append(flipped[j], i, values[k])),
  );
  return flipped;
}

/** The row's columns must be in rising order. */
export function entryIn({ columns, values }: SparseRow, column: number): Rational {
  let low = 0;
  for (let high = columns.length; low < high;) {
    const middle = (low + high) >> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return columns[low] === column ? values[low] : ZERO;
}
