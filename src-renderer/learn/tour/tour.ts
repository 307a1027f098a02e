import type { Lesson } from "../lesson";
import { average, choiceRule, growth, mirror } from "./experiments";
import { geometry, parametric } from "./pictures";
import { corollary, lemmas, problem, theorem } from "./results";

export const TOUR: Lesson = {
  title: "Tour of the paper",
  summary:
    "In 1982 Birge and Gana showed that two pivoting methods can need exponentially many pivots. Repeat their results, see why they hold, and try what they left open.",
  scenes: [
    problem,
    theorem,
    growth,
    corollary,
    lemmas,
    geometry,
    parametric,
    choiceRule,
    mirror,
    average,
  ],
};
