import { describe, expect, test } from "vitest";
import { generate } from "../problem/families";
import { solve } from "./solve";

const all = (n: number) => 2 ** n;
const allButOne = (n: number) => 2 ** n - 1;
const half = (n: number) => 2 ** (n - 1);
const one = () => 1;

const METHODS = [
  ["vda", "first"],
  ["ppm", "first"],
  ["ppm", "last"],
  ["lemke", "first"],
  ["murty", "first"],
  ["murty", "last"],
] as const;

const KNOWN_COUNTS = {
  "birge-gana": [allButOne, allButOne, one, all, allButOne],
  "birge-gana-last-stage": [half, half],
  murty: [one, one, allButOne, all, one, allButOne],
  fathi: [one, one, allButOne, all, one, allButOne],
};

describe.each(Object.entries(KNOWN_COUNTS))("the pivot counts on %s", (family, counts) => {
  test.each(counts.map((count, at) => [...METHODS[at], count] as const))(
    "%s, rule %s, for n = 1 to 12",
    (algorithm, rule, count) => {
      for (let n = 1; n <= 12; n++) {
        for (const arithmetic of ["exact", "float"] as const) {
          const { verdict, pivots } = solve(generate(family, n), { algorithm, rule, arithmetic });
          expect([n, arithmetic, verdict.status, pivots]).toEqual([
            n,
            arithmetic,
            "solved",
            count(n),
          ]);
        }
      }
    },
  );
});
