import { expect, test, vi } from "vitest";
import { range } from "../basics/lists";
import { integer } from "../numbers/rational";
import { checkShape } from "../problem/problem";
import {
  columnOf,
  doublesOf,
  entriesOf,
  lazyMatrix,
  matrixOfDoubles,
  listedColumns,
  partOf,
  sparseMatrix,
  transpose,
} from "./matrix";
import { nonzerosOf } from "./sparse";

const N = 30;
const double = (i: number, j: number): number => 100 * i - j;
const doubles = (i: number) => Float64Array.from(range(N + 1, (j) => double(i, j)));
const plain = range(N, (i) => range(N + 1, (j) => integer(double(i, j))));

test("a lazy matrix makes only the entries that are asked for, each once", () => {
  const exact = vi.fn((i: number, j: number) => plain[i][j]);
  const table = lazyMatrix({ height: N, width: N + 1, exact, doubles });
  const M = partOf(
    table,
    N,
    range(N, (j) => j),
  );
  checkShape({ M, q: columnOf(table, N) });
  expect(doublesOf(transpose(M))[N + 2]).toBe(199);
  expect(entriesOf(M)(2, 1)).toEqual(integer(199));
  expect(exact).toHaveBeenCalledTimes(N + 1);
  expect(M[2]).toEqual(plain[2].slice(0, N));
  expect(exact).toHaveBeenCalledTimes(2 * N);
});

test("it is a matrix like any other, also to another thread", () => {
  const lazy = () => matrixOfDoubles(N, N + 1, doublesOf(plain));
  expect(structuredClone(lazy())).toEqual(plain);
  expect([...transpose(lazy())]).toEqual(transpose(plain));
});

test("a double stands for its shortest decimal", () => {
  expect(matrixOfDoubles(1, 1, Float64Array.of(0.1))).toEqual([[{ num: 1n, den: 10n }]]);
});

test("a sparse matrix has the entries of the dense one, and knows where they are", () => {
  const dense = range(N, (i) => range(N, (j) => integer((i * j) % 7 === 3 ? i - j : 0)));
  const M = sparseMatrix(dense.map(nonzerosOf));
  expect(listedColumns(M, 1)).toEqual([3, 10, 17, 24]);
  expect(doublesOf(M)).toEqual(doublesOf(dense));
  expect([...M]).toEqual(dense);
});
