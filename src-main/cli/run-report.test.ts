import { expect, test } from "vitest";
import { generate } from "../../src-core/problem/families";
import { solve } from "../../src-core/run/solve";
import { runJson, runLines } from "./run-report";

test("a path that was not recorded to its end says so", () => {
  const run = solve(generate("birge-gana", 4), {}, { record: 3 });
  const { path, ...rest } = JSON.parse([...runJson(run, { path: true })].join(""));
  expect(path).toHaveLength(3);
  expect(rest).toMatchObject({ status: "solved", pivots: 15, pathTruncated: true });
  expect([...runLines(run, { path: true })].at(-1)).toContain("after 3 of the 15 pivots");
});
