import type { Command } from "commander";
import { allSolutions, completeness } from "../../src-core/analysis/solutions";
import { completeProblem } from "../../src-core/formats/import/read";
import { counted, toFraction } from "../../src-core/numbers/print";
import { jsonFlag, type JsonFlag } from "./flags";
import { problemCommand, readInput, type FamilyFlags } from "./input";
import { answerJson, answerLines } from "./model-answer";
import { note, percent, printJson, printLines, tuple, withProgress } from "./output";

export function addSolutions(program: Command): void {
  problemCommand(program, "solutions", "list all complementary basic solutions")
    .addOption(jsonFlag())
    .action(runSolutions);
}

async function runSolutions(
  file: string | undefined,
  flags: FamilyFlags & JsonFlag,
): Promise<void> {
  const reading = await readInput(file, flags);
  const { model, notes } = reading;
  const problem = completeProblem(reading);
  const found = withProgress((show) => allSolutions(problem, (part) => show(percent(part))));
  const solutions = found.solutions.map(({ z, w }) => ({
    z: z.map(toFraction),
    w: w.map(toFraction),
  }));
  notes.forEach(note);
  if (flags.json) {
    const answered = solutions.map((solution) =>
      model ? { ...solution, [model.kind]: answerJson(model, solution.z) } : solution,
    );
    return printJson({ ...found, solutions: answered });
  }
  return printLines([
    counted(solutions.length, "complementary basic solution"),
    completeness(found),
    ...solutions.flatMap(({ z, w }) => [
      "",
      `z = ${tuple(z)}`,
      `w = ${tuple(w)}`,
      ...(model ? answerLines(model, z) : []),
    ]),
  ]);
}
