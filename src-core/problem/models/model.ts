import type { Vector } from "../../algebra/matrix";
import { InputError, quoted } from "../../basics/input-error";
import type { Problem } from "../problem";
import { readBox, reduceBox, type Box } from "./box";
import { readGame, reduceGame, type Game } from "./game";
import { reduceMixed } from "./mixed";
import { conditionsOf } from "./optimality";
import { readCurvature, readProgram, type Program } from "./program";

/** What an LCP came from. It is saved as it is. */
export type Model =
  | ({ kind: "lp" } & Omit<Program, "Q">)
  | ({ kind: "qp"; Q: string[][] } & Program)
  | ({ kind: "game" } & Game)
  | ({ kind: "box" } & Box);

const LINEAR: (keyof Program)[] = [
  ...(["sense", "c", "A", "relations", "b"] as const),
  ...(["ranges", "lower", "upper", "constant", "names", "rowNames"] as const),
];
const FIELDS: Record<Model["kind"], string[]> = {
  lp: LINEAR,
  qp: [...LINEAR, "Q"],
  game: ["A", "B", "rowNames", "columnNames"] satisfies (keyof Game)[],
  box: ["M", "q", "lo", "hi"] satisfies (keyof Box)[],
};

export const MODEL_NOUNS: Record<Model["kind"], string> = {
  lp: "linear program",
  qp: "quadratic program",
  game: "bimatrix game",
  box: "boxed problem",
};

/** Checks what a user wrote. Entries are numbers or strings. */
export function readModel(kind: Model["kind"], fields: Record<string, unknown>): Model {
  // A misspelt "relations" would otherwise change the problem without a word.
  const unknown = Object.keys(fields).find((name) => !FIELDS[kind].includes(name));
  if (unknown !== undefined) {
    const known = FIELDS[kind].join(", ");
    throw new InputError(`there is no field ${quoted(unknown)}; the fields are ${known}`);
  }
  if (kind === "game") return { kind, ...readGame(fields) };
  if (kind === "box") return { kind, ...readBox(fields) };
  const linear = readProgram(fields);
  return kind === "lp"
    ? { kind, ...linear }
    : { kind, ...linear, Q: readCurvature(linear, fields.Q) };
}

/** The model's LCP, which keeps the model with it. */
export function reduceModel(model: Model): Problem {
  if (model.kind === "game") return { ...reduceGame(model), model };
  if (model.kind === "box") return { ...reduceBox(model), model };
  return { ...reduceMixed(conditionsOf(model)), model };
}

/** Whether M and q are those of the model's LCP. */
export function reducesTo(model: Model, { M, q }: Problem): boolean {
  const reduced = reduceModel(model);
  const same = (a: Vector, b: Vector): boolean =>
    a.length === b.length && a.every(({ num, den }, i) => num === b[i].num && den === b[i].den);
  return same(q, reduced.q) && M.every((row, i) => same(row, reduced.M[i]));
}
