// The shapes that files and messages must have. Files of every released version must keep passing.
import { z } from "zod";
import { METHOD_IDS } from "../../algorithms/methods";
import { MOST_SWEEP_RUNS } from "../../analysis/sweep";
import { LIMITS } from "../../numbers/limits";
import { FAMILIES } from "../../problem/families";
import { modelSchema } from "../../problem/models/model";
import { STATUS_LABELS } from "../../run/explain-verdict";
import { ARITHMETICS } from "../../run/options";
import { MOST_RECORDED_PIVOTS } from "../../run/path";
import type { Status } from "../../run/verdict";
import { CHOICE_RULES, TIE_BREAKS } from "../../tableau/tableau";
import type { Experiment } from "./experiment";

export const list = <T extends z.ZodType>(item: T, most = Infinity): z.ZodReadonly<z.ZodArray<T>> =>
  z.array(item).max(most).readonly();

export const id = z.string().min(1).max(64);
export const count = z.int().min(0);
export const family = z.enum(FAMILIES.map((known) => known.id));
export const variable = z
  .int()
  .min(1)
  .max(2 * LIMITS.order + 1);
export const handPivot = z.tuple([variable, variable]).readonly();
export const variableName = z.string().regex(/^(?:z0|[wz][1-9]\d{0,3})$/);
export const cells = list(z.string(), LIMITS.order);

function tabsIn(row: string): number {
  let tabs = 0;
  for (let at = row.indexOf("\t"); at >= 0; at = row.indexOf("\t", at + 1)) tabs++;
  return tabs;
}

export const sheet = cells.refine(
  (rows) => rows.length > 0 && rows.every((row) => tabsIn(row) === rows.length),
  "it needs n rows of n + 1 cells",
);

export const input = z
  .object({ sheet, covering: cells.optional(), model: modelSchema.optional() })
  .refine(
    ({ sheet, covering }) => !covering || covering.length === sheet.length,
    "the covering vector needs one entry a row",
  );

const method = { algorithm: z.enum(METHOD_IDS), rule: z.enum(CHOICE_RULES) };
const settings = { arithmetic: z.enum(ARITHMETICS), ties: z.enum(TIE_BREAKS), maxPivots: count };
export const options = z.object({ ...method, ...settings, certify: z.boolean() });

const value = z.union([z.number(), z.string().regex(/^-?\d+(?:\/[1-9]\d*)?$/)]);
const values = list(value, LIMITS.order);
const point = z.object({ z: values, w: values, z0: value });
const certified = z.boolean().optional();

export const verdict = z.discriminatedUnion("status", [
  z.object({
    status: z.literal("solved"),
    z: values,
    w: values,
    residual: z.number().optional(),
    certified,
  }),
  z.object({ status: z.literal("infeasible"), certificate: values, certified }),
  z.object({
    status: z.literal("ray"),
    ray: z.object({ driver: variableName, from: point, direction: point }),
  }),
  z.object({
    status: z.literal("breakdown"),
    entry: z.object({ row: variableName, column: variableName, value }),
    needs: z.string(),
  }),
  z.object({
    status: z.literal("cycled"),
    cycle: z.object({ start: count, length: count.min(1) }),
  }),
  z.object({ status: z.literal("limit") }),
  z.object({ status: z.literal("cancelled") }),
  z.object({
    status: z.literal("inaccurate"),
    residual: z.number(),
    reason: z.string(),
    certified,
  }),
]);

export const sweepSpec = z.object({
  families: list(family, FAMILIES.length),
  orders: list(count, LIMITS.order),
  methods: list(z.object(method), METHOD_IDS.length * CHOICE_RULES.length),
  samples: count,
  seed: count,
  ...settings,
});

const outcome = z.union([
  z.object({ status: z.enum(Object.keys(STATUS_LABELS) as Status[]), pivots: count }),
  z.object({ status: z.literal("failed"), error: z.string() }),
]);

export const sweepEntry = z.object({
  id,
  name: z.string(),
  spec: sweepSpec,
  outcomes: list(outcome.nullable(), MOST_SWEEP_RUNS),
});

export const runFields = {
  id,
  problemId: id,
  options,
  verdict,
  pivots: count,
  recorded: count.max(MOST_RECORDED_PIVOTS),
  seconds: z.number().min(0),
};

const problemEntry = z.object({ id, name: z.string(), input });
const runEntry = z.object({
  ...runFields,
  input,
  branches: list(z.object({ from: count, pivots: list(handPivot) })),
  refuted: z.boolean().optional(),
});

/** An edited experiment. The entries that it shares with `before` need no second check. */
export function experimentAfter(before: Experiment): z.ZodType<Experiment> {
  const entries = <T>(checked: readonly T[], entry: z.ZodType<T>): z.ZodType<readonly T[]> =>
    list(z.custom<T>((value) => checked.includes(value as T)).or(entry));
  return z.object({
    problems: entries(before.problems, problemEntry),
    runs: entries(before.runs, runEntry),
    sweeps: entries(before.sweeps, sweepEntry),
    notes: z.string(),
  });
}

/** The first complaint, with its place. */
export function complaintOf({ issues: [{ path, message }] }: z.ZodError): string {
  return path.length === 0 ? message : `${z.core.toDotPath(path)}: ${message}`;
}
