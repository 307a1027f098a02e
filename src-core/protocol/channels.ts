// The one map of IPC: it gives the types of main's handlers, the preload and the renderer's calls.
import type { z } from "zod";
import type { Classification } from "../analysis/classes/classify";
import type { HalfLineStep } from "../analysis/half-line-step";
import type { ParametricSolution } from "../analysis/parametric";
import type { AllSolutions } from "../analysis/solutions";
import type { SweepOutcome } from "../analysis/sweep";
import type { Experiment, RunResult } from "../formats/experiment/experiment";
import type { StepView } from "../history/step-view";
import type { Trace } from "../history/trace";
import type { Vector } from "../problem/problem";
import type { ProblemInput } from "../problem/problem-input";
import type { Verdict } from "../run/verdict";
import type { Move } from "../tableau/move";
import type { REQUESTS } from "./requests";

export type Channel = keyof typeof REQUESTS;
export type Request<C extends Channel> = z.output<(typeof REQUESTS)[C]>;

/** What a reader understood. Without a q, the sheet's last column is empty. */
export interface ImportPreview {
  readonly input: ProblemInput;
  readonly hasQ: boolean;
  readonly name: string;
  readonly format: string;
  readonly notes: readonly string[];
}

/** The text itself, or the name of the file that got it. Neither, if the user cancelled. */
export interface Exported {
  readonly text?: string;
  readonly savedAs?: string;
  readonly warnings?: readonly string[];
}

export interface DocumentStatus {
  readonly name: string;
  readonly edited: boolean;
  /** Unsaved work that an earlier crash left behind. */
  readonly recoverable: { readonly name: string; readonly time: number } | null;
}

export interface LoadedDocument {
  /** Counts the documents loaded, so that a late edit of the last one is not taken for this one's. */
  readonly generation: number;
  readonly experiment: Experiment;
}

export interface Replies extends Record<Channel, unknown> {
  "job:cancel": null;
  "problem:generate": ProblemInput;
  "problem:reduce": ProblemInput;
  "problem:read": ImportPreview;
  "problem:export": Exported;
  "problem:classify": Classification;
  /** The first solutions, out of `total`. */
  "problem:solutions": AllSolutions & { total: number };
  "problem:parametric": ParametricSolution;
  "problem:interpret": { parts: { label: string; values: Vector }[]; sentence?: string };
  /** A cancelled run replies too, with its history so far. */
  "run:solve": RunResult;
  "run:certify": Verdict;
  "history:step": StepView;
  "history:moves": Move[];
  "history:find": number | null;
  "history:trace": Trace;
  "history:half-line": HalfLineStep;
  /** Why the method does not make that pivot, or null if it does. */
  "history:try": string | null;
  "history:difference": number | null;
  "history:export": Exported;
  /**
   * Outcomes come as progress. The reply, at the end or on cancelling, has them all again, because
   * Electron may deliver it ahead of progress that was sent before it.
   */
  "sweep:run": Progress<"sweep:run">;
  "export:csv": Exported;
  "export:png": Exported;
  "export:report": Exported;
  "clipboard:write": null;
  "document:start": LoadedDocument;
  "document:edit": null;
  "document:stop-reading": null;
  "document:flushed": null;
  "document:command": null;
  "document:recover": null;
  "document:drop": null;
}

interface Reports {
  "problem:classify": { fraction: number; soFar: Classification };
  "problem:solutions": { fraction: number };
  "problem:parametric": { fraction: number };
  "run:solve": { pivots: number };
  "sweep:run": { index: number; outcome: SweepOutcome }[];
}
export type Progress<C extends Channel> = C extends keyof Reports ? Reports[C] : never;

export type Answer<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly message: string; readonly cancelled: boolean };

export type MenuCommand =
  | "undo"
  | "redo"
  | "run"
  | "cancel"
  | "new-problem"
  | "export-problem"
  | "export-report"
  | "examples"
  | "help"
  | `tab:${"problem" | "history" | "compare" | "charts" | "geometry"}`;

export interface Notice {
  readonly kind: "info" | "error";
  readonly text: string;
}

/** What the main process tells the window. */
export interface Events {
  progress: { job: number; progress: unknown };
  command: MenuCommand;
  notice: Notice;
  loaded: LoadedDocument;
  status: DocumentStatus;
  /** Asks for every edit that is still on its way, and then for "document:flushed". */
  flush: null;
  import: ImportPreview;
  /** The name of the file that is being read, and null once that is over. */
  reading: string | null;
}

/** All that the preload gives the page, as `window.lab`. */
export interface Bridge {
  call<C extends Channel>(
    channel: C,
    request: Request<C>,
    job: number,
  ): Promise<Answer<Replies[C]>>;
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): void;
}
