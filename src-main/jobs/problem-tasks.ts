import { classify } from "../../src-core/analysis/classes/classify";
import { solveParametric, type ParametricSolution } from "../../src-core/analysis/parametric";
import { allSolutions } from "../../src-core/analysis/solutions";
import { writeProblem } from "../../src-core/formats/export/write";
import { readProblem } from "../../src-core/formats/import/read";
import { ZERO } from "../../src-core/numbers/rational";
import { generate } from "../../src-core/problem/families";
import {
  interpretInfeasibility,
  interpretSolution,
  readModel,
  reduceModel,
} from "../../src-core/problem/models/model";
import type { Problem } from "../../src-core/problem/problem";
import {
  fromInput,
  parseVector,
  toInput,
  type ProblemInput,
} from "../../src-core/problem/problem-input";
import { fromSheet, type Sheet } from "../../src-core/problem/sheet";
import type { ImportPreview, Progress, Replies, Request } from "../../src-core/protocol/channels";
import { exactValue } from "../../src-core/run/verdict";

const MOST_SHOWN_SOLUTIONS = 200;

const withLastColumn = (sheet: Sheet, text: string): Sheet =>
  sheet.map((row) => row.slice(0, row.lastIndexOf("\t") + 1) + text);

/** Classes depend on M alone, so a bad cell in q is no obstacle. */
const matrixOf = (sheet: Sheet): Problem["M"] => fromSheet(withLastColumn(sheet, "0")).M;

export const PROBLEM_TASKS = {
  generate: ({ family, n, seed }: Request<"problem:generate">): ProblemInput =>
    toInput(generate(family, n, seed)),

  reduce({ kind, fields }: Request<"problem:reduce">): ProblemInput {
    const model = readModel(kind, fields);
    return { ...toInput(reduceModel(model)), model };
  },

  async read(source: { content: Uint8Array | string; name: string }): Promise<ImportPreview> {
    const { M, q, d, model, name, format, notes } = await readProblem(source.content);
    const { sheet, ...rest } = toInput({ M, q: q ?? M.map(() => ZERO), d });
    const input = {
      sheet: q ? sheet : withLastColumn(sheet, ""),
      ...rest,
      ...(model && { model }),
    };
    return { input, hasQ: q !== null, name: name || source.name, format, notes };
  },

  write: ({ input, format, name }: Request<"problem:export">): ReturnType<typeof writeProblem> =>
    writeProblem(fromInput(input), format, name),

  classify: (
    { sheet }: Request<"problem:classify">,
    report: (progress: Progress<"problem:classify">) => void,
  ): Replies["problem:classify"] =>
    classify(matrixOf(sheet), (fraction, soFar) => report({ fraction, soFar })),

  solutions(
    { sheet }: Request<"problem:solutions">,
    report: (progress: Progress<"problem:solutions">) => void,
  ): Replies["problem:solutions"] {
    const all = allSolutions(fromSheet(sheet), (fraction) => report({ fraction }));
    const solutions = all.solutions.slice(0, MOST_SHOWN_SOLUTIONS);
    return { ...all, solutions, total: all.solutions.length };
  },

  parametric: (
    { sheet, direction }: Request<"problem:parametric">,
    report: (progress: Progress<"problem:parametric">) => void,
  ): ParametricSolution =>
    solveParametric(fromSheet(sheet), parseVector("p", direction), (fraction) =>
      report({ fraction }),
    ),

  interpret({ model, verdict }: Request<"problem:interpret">): Replies["problem:interpret"] {
    if (verdict.status === "infeasible") {
      const sentence = interpretInfeasibility(model, verdict.certificate.map(exactValue));
      return { parts: [], sentence };
    }
    const solved = verdict.status === "solved";
    return { parts: solved ? interpretSolution(model, verdict.z.map(exactValue)) : [] };
  },
};
