import type { RunSource } from "./history-tasks";
import type { Task } from "./tasks";

export interface ToWorker {
  readonly task: Task;
  readonly input: unknown;
  /** The run that a history task works on, unless the worker has it already. */
  readonly source?: RunSource;
}

export type FromWorker =
  | { readonly kind: "progress"; readonly progress: unknown }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "error"; readonly message: string; readonly badInput: boolean };
