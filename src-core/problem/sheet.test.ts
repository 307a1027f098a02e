import { expect, test } from "vitest";
import { generate } from "./families";
import { fromSheet, toSheet } from "./sheet";

test("a sheet keeps exact entries as they were typed", () => {
  const sheet = ["0.1\t1/3\t-5", "1e10000\t1e-10000\t9007199254740993"];
  const problem = fromSheet(sheet);
  expect(problem.M[0]).toEqual([
    { num: 1n, den: 10n },
    { num: 1n, den: 3n },
  ]);
  expect(problem.q.map(({ num }) => num)).toEqual([-5n, 9007199254740993n]);
  expect(toSheet(problem)).toEqual(sheet);
});

test.each(["0.25\t0.33", "1/4\t1/3"])("a sheet has one notation: %s", (row) => {
  expect(toSheet(fromSheet([row]))).toEqual([row]);
});

test("a problem comes back from its sheet", () => {
  const problem = generate("birge-gana", 70);
  expect(fromSheet(toSheet(problem))).toEqual(problem);
});

test.each([
  [["1\t2\t3", "4\tx\t6"], 'M row 2, column 2: "x" is not a number'],
  [["1\t2\t", "4\t5\t6"], "q row 1: the cell is empty"],
  [["1\t2\t3", "4\t5"], "M must be square"],
  [[], "at least 1"],
])("%j is refused", (sheet, message) => {
  expect(() => fromSheet(sheet)).toThrow(message);
});
