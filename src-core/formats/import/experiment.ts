import { at } from "../../basics/input-error";
import { fromInput } from "../../problem/problem-input";
import { readExperiment } from "../experiment/file";
import type { Candidate } from "./reading";

export function problemsOfExperiment(raw: string): Candidate[] {
  const bytes = new TextEncoder().encode(raw);
  const { problems } = at("this experiment cannot be read", () => readExperiment(bytes)).experiment;
  return problems.map(({ name, input }) => ({
    name,
    summary: `order ${input.sheet.length}`,
    read: () => ({ format: "LCP Lab experiment", ...fromInput(input), name, notes: [] }),
  }));
}
