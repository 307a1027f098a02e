// Elimination modulo a prime that keeps a sparse matrix sparse. With no rounding to fear, each pivot
// is chosen for the least fill alone: the shortest row of the shortest column (after Markowitz).
import { emptyRow, type SparseRow } from "../../algebra/sparse";
import { range } from "../../basics/lists";
import { reciprocal, reduce, type Inversion, type LinearMap } from "./modular-inverse";
import type { SparseRows } from "./sparse-rows";

type Residues = SparseRow<number>;

interface Pivot {
  readonly row: number;
  readonly column: number;
  readonly reciprocal: number;
  /** The rest of the pivot's row, and of its column, as they stood at its turn. */
  readonly across: Residues;
  readonly down: Residues;
}

/** An update of a sparse row costs as much as this many in a dense one. */
const SPARSE_COST = 300;

/** Null where the matrix fills up, so that dense elimination is quicker. */
export function sparseInverse(K: SparseRows, prime: number): Inversion | null {
  const pivots = eliminate(K, prime);
  if (!pivots) return null;
  if (pivots.length === K.length) return { inverse: (flipped) => solver(pivots, flipped, prime) };
  return {
    minor: { rows: pivots.map(({ row }) => row), columns: pivots.map(({ column }) => column) },
  };
}

function eliminate(K: SparseRows, prime: number): Pivot[] | null {
  const modulus = BigInt(prime);
  const rows = range(K.length, () => new Map<number, number>());
  const holders = range(K.length, () => new Set<number>());
  const counts = new Int32Array(K.length);
  const set = (i: number, j: number, value: number): void => {
    if (value === 0) {
      rows[i].delete(j);
      holders[j].delete(i);
    } else {
      rows[i].set(j, value);
      holders[j].add(i);
    }
    counts[j] = holders[j].size;
  };
  K.forEach(({ columns, values }, i) =>
    columns.forEach((j, k) => set(i, j, Number(values[k] % modulus))),
  );

  const pivots: Pivot[] = [];
  let updatesLeft = K.length ** 3 / SPARSE_COST;
  for (let column = shortest(counts); column >= 0; column = shortest(counts)) {
    const row = [...holders[column]].reduce((a, b) => (rows[b].size < rows[a].size ? b : a));
    const inverse = reciprocal(rows[row].get(column) ?? 0, prime);
    set(row, column, 0);
    const across = { columns: [...rows[row].keys()], values: [...rows[row].values()] };
    for (const j of across.columns) set(row, j, 0);
    updatesLeft -= across.columns.length * counts[column];
    if (updatesLeft < 0) return null;
    const down = emptyRow<number>();
    for (const i of holders[column]) {
      const entry = rows[i].get(column) ?? 0;
      down.columns.push(i);
      down.values.push(entry);
      set(i, column, 0);
      const factor = reduce(entry * inverse, prime);
      across.columns.forEach((j, k) =>
        set(i, j, reduce((rows[i].get(j) ?? 0) - factor * across.values[k], prime)),
      );
    }
    pivots.push({ row, column, reciprocal: inverse, across, down });
  }
  return pivots;
}

/** The column with the fewest entries, of those that have any. Else −1. */
function shortest(counts: Int32Array): number {
  let [best, least] = [-1, Infinity];
  for (let j = 0; j < counts.length && least > 1; j++) {
    if (counts[j] > 0 && counts[j] < least) least = counts[(best = j)];
  }
  return best;
}

/** Transposing the matrix only swaps the roles of rows and columns. */
function solver(pivots: readonly Pivot[], flipped: boolean, prime: number): LinearMap {
  const steps = flipped
    ? pivots.map((p) => ({ ...p, row: p.column, column: p.row, across: p.down, down: p.across }))
    : pivots;
  const [rest, x] = [new Float64Array(steps.length), new Float64Array(steps.length)];
  return {
    times(b) {
      rest.set(b);
      for (const { row, reciprocal, down } of steps) {
        const factor = reduce((rest[row] = reduce(rest[row], prime)) * reciprocal, prime);
        const { columns, values } = down;
        for (let k = 0; k < columns.length; k++) rest[columns[k]] -= values[k] * factor;
      }
      for (let at = steps.length - 1; at >= 0; at--) {
        const { row, column, reciprocal, across } = steps[at];
        const { columns, values } = across;
        let sum = rest[row];
        for (let k = 0; k < columns.length; k++) sum -= values[k] * x[columns[k]];
        x[column] = reduce(reduce(sum, prime) * reciprocal, prime);
      }
      return x;
    },
  };
}
