import type { ProblemInput } from "../../../src-core/problem/problem-input";
import type { Stage } from "../stage";

/** The order at which the paper's problem is small enough to read and long enough to surprise. */
export const ORDER = 4;

/** The families that the tour visits, under names short enough for the sidebar. */
const NAMES = { "birge-gana": "Birge–Gana", "birge-gana-last-stage": "Last stage", murty: "Murty" };
type Family = keyof typeof NAMES;

/** Opens a family's problem of order n. */
export async function openMember(stage: Stage, family: Family, n: number): Promise<ProblemInput> {
  const input = await stage.ask("problem:generate", { family, n, seed: 1 });
  stage.open(`${NAMES[family]} ${n}`, input);
  return input;
}
