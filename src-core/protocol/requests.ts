// What the window may ask of the main process. Main checks each payload against its schema; the
// preload and the renderer take only types from here.
import { z } from "zod";
import * as shape from "../formats/experiment/schemas";
import { PROBLEM_FORMATS } from "../formats/export/problem-formats";
import { STEP_FORMATS } from "../formats/export/step-formats";
import { FORMS } from "../history/layout";
import { NOTATIONS } from "../history/notation";
import { modelSchema } from "../problem/models/model";

const { list, count, id, input, sheet, cells } = shape;
const nothing = z.null();
const runId = id;
const byHand = list(shape.handPivot);
const style = { form: z.enum(FORMS), notation: z.enum(NOTATIONS) };
const span = count.max(256);
/** A suggestion for a dialog, never a path. */
const name = z.string();
/** "text" replies with the text. "file" asks the user where to save it. */
const target = z.enum(["text", "file"]);

export const REQUESTS = {
  "job:cancel": z.object({ job: count }),

  "problem:generate": z.object({ family: shape.family, n: z.number(), seed: z.number() }),
  "problem:reduce": z.object({
    kind: z.enum(["lp", "qp", "game"]),
    fields: z.record(z.string(), z.unknown()),
  }),
  "problem:read": z.object({ text: z.string() }),
  "problem:export": z.object({
    input,
    name,
    format: z.enum(PROBLEM_FORMATS.map((format) => format.id)),
    target,
  }),
  "problem:classify": z.object({ sheet }),
  "problem:solutions": z.object({ sheet }),
  "problem:parametric": z.object({ sheet, direction: cells }),
  "problem:interpret": z.object({ model: modelSchema, verdict: shape.verdict }),

  "run:solve": z.object({ runId, input, options: shape.options }),
  "run:certify": z.object({ runId, verdict: shape.verdict, pivots: count }),

  "history:step": z.object({
    runId,
    step: count,
    byHand,
    ...style,
    viewport: z.object({ row: count, rows: span, column: count, columns: span }),
  }),
  "history:moves": z.object({ runId, from: count, count: span }),
  "history:find": z.object({ runId, from: count, flag: span, direction: z.literal([1, -1]) }),
  "history:trace": z.object({ runId, from: count, to: count, variables: list(shape.variable, 8) }),
  "history:half-line": z.object({ runId, step: count }),
  "history:try": z.object({ runId, step: count, pivot: shape.handPivot, notation: style.notation }),
  "history:difference": z.object({ runId, otherId: id }),
  "history:export": z.object({
    runId,
    from: count,
    to: count,
    byHand,
    ...style,
    format: z.enum(STEP_FORMATS.map((format) => format.id)),
    title: name,
    target,
  }),

  /** `pending` lists the cases to run, by their place in `sweepCases`. */
  "sweep:run": z.object({ spec: shape.sweepSpec, pending: list(count) }),

  "export:csv": z.object({ name, text: z.string() }),
  "export:png": z.object({ name, bytes: z.instanceof(Uint8Array) }),
  /** Prints the window, whose print style shows the report. */
  "export:report": nothing,
  "clipboard:write": z.object({ text: z.string() }),

  "document:start": nothing,
  /** Main checks the experiment that the changes lead to. */
  "document:edit": z.object({
    generation: count,
    changes: list(z.object({ path: list(z.string().or(count), 16), value: z.unknown() })),
  }),
  "document:stop-reading": nothing,
  "document:flushed": nothing,
  "document:command": z.enum(["new", "open", "save", "save-as", "import"]),
  "document:recover": z.enum(["restore", "discard"]),
  /** Sent by the preload alone, for a file that the user dropped. */
  "document:drop": z.object({ name, path: z.string(), bytes: z.instanceof(Uint8Array) }),
};
