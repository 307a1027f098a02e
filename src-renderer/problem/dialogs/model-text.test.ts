import { expect, test } from "vitest";
import { readModel } from "../../../src-core/problem/models/model";
import { EXAMPLE_MODELS, fieldsOf, textsOf } from "./model-text";

const program = (c: string, constraints: string) =>
  readModel(
    "lp",
    fieldsOf("lp", { ...EXAMPLE_MODELS, lp: { sense: "max", c, Q: "", constraints } }),
  );

test("constraints are read as people write them", () => {
  expect(program("[1, -2]", "1 2<=4\n\n1/3, .5 ≥ -1\n1\t0\t=\t2\n")).toEqual({
    kind: "lp",
    sense: "max",
    c: ["1", "-2"],
    A: [
      ["1", "2"],
      ["1/3", ".5"],
      ["1", "0"],
    ],
    relations: ["<=", ">=", "="],
    b: ["4", "-1", "2"],
  });
  expect(program("1", "")).toMatchObject({ c: ["1"], A: [], b: [] });
});

test.each([
  ["1 2 < 4", "constraint 1: it needs one of"],
  ["1 2 <= 4\n0 <= 1 2 <= 4", "constraint 2: it needs one of"],
  ["1 2 <=", "constraint 1: one number must follow <="],
  ["1 2 =< 4", "constraint 1: one number must follow ="],
  ["1 <= 4", "A row 1 has 1 entry, but c has 2"],
  ["1 x <= 4", 'A row 1, column 2: "x" is not a number'],
])("%j is refused", (constraints, message) => {
  expect(() => program("1 1", constraints)).toThrow(message);
});

test.each(["lp", "qp", "game"] as const)("a saved %s comes back as it was typed", (kind) => {
  const model = readModel(kind, fieldsOf(kind, EXAMPLE_MODELS));
  expect(textsOf(model)).toEqual({ [kind]: EXAMPLE_MODELS[kind] });
});
