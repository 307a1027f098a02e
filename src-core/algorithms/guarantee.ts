import { CLASS_LABELS, type MatrixClass } from "../problem/matrix-classes";
import type { ChoiceRule, TieBreak } from "../tableau/tableau";
import type { Method } from "./method";

/** `holds` is null where the matrix's classes are not decided. */
export interface Guarantee {
  readonly holds: boolean | null;
  readonly reason: string;
}

/**
 * Whether a method is sure to solve every problem with this matrix, or prove it infeasible.
 * `fromGame` stands in for copositive-plus, which is not among the classes that are tested.
 */
export function guaranteeOf(
  method: Method,
  classes: Readonly<Record<MatrixClass, { readonly holds: boolean | null }>>,
  { rule, ties }: { readonly rule: ChoiceRule; readonly ties: TieBreak },
  fromGame: boolean = false,
): Guarantee {
  if (method.safeRules && !method.safeRules.includes(rule)) {
    return { holds: false, reason: `With the rule ${rule} it can cycle.` };
  }
  if (ties !== "lexicographic" && !method.finiteOnTies) {
    return { holds: false, reason: "With the plain tie-break it can cycle." };
  }
  const met = method.classes.find((name) => classes[name].holds);
  if (met) return { holds: true, reason: `M is in its class: ${CLASS_LABELS[met].label}.` };
  if (fromGame && method.artificial) {
    return { holds: true, reason: "The matrix of a game is built to be copositive-plus." };
  }
  const undecided = method.classes.some((name) => classes[name].holds === null);
  const names = method.classes.map((name) => CLASS_LABELS[name].label).join("; ");
  return undecided
    ? { holds: null, reason: `It is not decided whether M is in any of: ${names}.` }
    : { holds: false, reason: `M is in none of: ${names}.` };
}
