import fc from "fast-check";
import { expect, test } from "vitest";
import { methodOf } from "../algorithms/methods";
import { Basis } from "../tableau/basis";
import { exactTableauAt } from "../tableau/engines";
import { START } from "../tableau/move";
import { movesOf } from "../testing/audit";
import {
  anyMatrices,
  cases,
  problemOf,
  problemsOn,
  semidefiniteMatrices,
  strictlySemimonotoneMatrices,
  VARIANTS_WITH_TIES,
} from "../testing/problems";
import { exactVerdictAt } from "./judge";
import { problemFor } from "./options";
import { solve } from "./solve";

test("the recorded path alone gives each next move, and then the verdict", () => {
  const matrices = fc.oneof(anyMatrices, semidefiniteMatrices, strictlySemimonotoneMatrices);
  let stepsWithFloor = 0;
  fc.assert(
    fc.property(problemsOn(matrices), (numbers) => {
      for (const variant of VARIANTS_WITH_TIES) {
        const problem = problemFor(problemOf(numbers), variant.algorithm);
        const run = solve(problem, variant);
        const basis = new Basis(problem.q.length);
        let last = START;
        for (const move of movesOf(run)) {
          const tableau = exactTableauAt(problem, basis, variant.ties);
          expect(methodOf(variant.algorithm).next(tableau, last, variant.rule)).toEqual(move);
          basis.exchange(move.entering, move.leaving);
          basis.trackFloor((last = move));
          if (basis.floor.length > 0) stepsWithFloor++;
        }
        if (run.verdict.status === "cycled") continue;
        expect(exactVerdictAt(problem, run.options, { basis, last })).toEqual(run.verdict);
      }
    }),
    cases(80),
  );
  expect(stepsWithFloor).toBeGreaterThan(0);
});
