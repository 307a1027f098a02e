import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../testing/problems";
import { changesBetween, withChanges } from "./changes";

/** Few keys and values, so that two trees often have parts in common. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 1, "a"),
    fc.array(tie("tree"), { maxLength: 3 }),
    fc.record({ a: tie("tree"), b: tie("tree") }, { requiredKeys: ["a"], noNullPrototype: true }),
  ),
}));

test("the changes between two trees turn one into the other, and leave it untouched", () => {
  fc.assert(
    fc.property(tree, tree, (before, after) => {
      const base = structuredClone(before);
      expect(withChanges(base, changesBetween(before, after))).toEqual(after);
      expect(base).toEqual(before);
    }),
    cases(1000),
  );
});

test("one edited row is all that is sent, and all that is copied", () => {
  const before = { sheet: ["1", "2"], runs: [{ id: "r" }] };
  const changes = changesBetween(before, { ...before, sheet: ["1", "3"] });
  expect(changes).toEqual([{ path: ["sheet", 1], value: "3" }]);
  expect(withChanges(before, changes).runs).toBe(before.runs);
});

test.each([[["__proto__", "x"]], [["rows", 2]], [["rows", "length"]], [["rows", 0, 0]]])(
  "a change at %j is refused",
  (path) => expect(() => withChanges({ rows: [1] }, [{ path, value: 1 }])).toThrow("there is no"),
);
