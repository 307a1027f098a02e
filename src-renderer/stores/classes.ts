import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import type { Classification } from "../../src-core/analysis/classes/classify";
import { call, Cancelled } from "../bridge/call";
import { sentenceOf } from "../shared/sentence";
import { useWorkspace } from "./workspace";

/** Handing over a large matrix would get in the way of typing, so it waits for a longer pause. */
const quietMs = (order: number): number => 250 + order;

/** The classes of the current matrix. They are worked out in the background after each edit. */
export const useClasses = defineStore("classes", () => {
  const workspace = useWorkspace();
  /** Fills in while the work goes on, and keeps what it has if that is stopped. */
  const classes = shallowRef<Classification | null>(null);
  /** From 0 to 1 while the work goes on, and else null. */
  const progress = ref<number | null>(null);
  const stopped = ref(false);
  const error = ref("");
  let controller = new AbortController();

  async function start(delay: number = 0): Promise<void> {
    controller.abort();
    const { signal } = (controller = new AbortController());
    [classes.value, progress.value, stopped.value, error.value] = [null, 0, false, ""];
    await new Promise((resume) => setTimeout(resume, delay));
    const onProgress = ({ fraction, soFar }: { fraction: number; soFar: Classification }): void => {
      if (!signal.aborted) [classes.value, progress.value] = [soFar, fraction];
    };
    try {
      const { sheet } = workspace.problem.input;
      const found = await call("problem:classify", { sheet }, { signal, onProgress });
      if (!signal.aborted) classes.value = found;
    } catch (failure) {
      if (!(failure instanceof Cancelled) && !signal.aborted) error.value = sentenceOf(failure);
    }
    if (!signal.aborted) progress.value = null;
  }

  function stop(): void {
    controller.abort();
    [progress.value, stopped.value] = [null, true];
  }

  const matrix = computed<readonly string[]>((before) => {
    const rows = workspace.problem.input.sheet.map((row) => row.slice(0, row.lastIndexOf("\t")));
    return before?.length === rows.length && rows.every((row, i) => row === before[i])
      ? before
      : rows;
  });
  watch(matrix, (rows, before) => start(before ? quietMs(rows.length) : 0), { immediate: true });

  return { classes, progress, stopped, error, start, stop };
});
