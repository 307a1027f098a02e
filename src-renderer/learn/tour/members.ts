import type { FamilyId } from "../../../src-core/problem/families";
import type { ProblemInput } from "../../../src-core/problem/problem-input";
import { familyName } from "../../charts/wording";
import type { Stage } from "../stage";

/** The order at which the paper's problem is small enough to read and long enough to surprise. */
export const ORDER = 4;

export const memberOf = (stage: Stage, family: FamilyId, n: number): Promise<ProblemInput> =>
  stage.ask("problem:generate", { family, n, seed: 1 });

/** Opens a family's problem of order n. */
export async function openMember(stage: Stage, family: FamilyId, n: number): Promise<ProblemInput> {
  const input = await memberOf(stage, family, n);
  stage.open(`${familyName(family)} ${n}`, input);
  return input;
}
