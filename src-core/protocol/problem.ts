import { z } from "zod";
import type { Classification } from "../analysis/classes/classify";
import type { AllEquilibria } from "../analysis/equilibria";
import type { AllSolutions } from "../analysis/solutions";
import { verdict } from "../formats/experiment/run-schemas";
import { input, sheet } from "../formats/experiment/shapes";
import { ALL_FORMATS } from "../formats/export/problem-formats";
import { modelSchema } from "../problem/models/model-schema";
import type { ProblemInput } from "../problem/problem-input";
import type { ModelAnswer } from "../solvers/model-answer";
import { name, target, type Exported } from "./export";

export const PROBLEM_REQUESTS = {
  "problem:reduce": z.object({
    kind: z.enum(["lp", "qp", "game", "box"]),
    fields: z.record(z.string(), z.unknown()),
  }),
  "problem:program": z.object({ text: z.string() }),
  "problem:export": z.object({
    input,
    name,
    format: z.enum(ALL_FORMATS.map((format) => format.id)),
    target,
  }),
  "problem:classify": z.object({ sheet }),
  "problem:solutions": z.object({ sheet }),
  "problem:equilibria": z.object({ model: modelSchema }),
  "problem:answer": z.object({ model: modelSchema, verdict }),
};

export interface ProblemReplies {
  "problem:reduce": ProblemInput;
  "problem:program": { input: ProblemInput; notes: string[] };
  "problem:export": Exported;
  "problem:classify": Classification;
  /** The first solutions, out of `total`. */
  "problem:solutions": AllSolutions & { total: number };
  "problem:equilibria": AllEquilibria & { total: number; totalSets: number };
  "problem:answer": ModelAnswer | null;
}

export interface ProblemReports {
  "problem:classify": { fraction: number; soFar: Classification };
  "problem:solutions": { fraction: number };
  "problem:equilibria": { fraction: number };
}
