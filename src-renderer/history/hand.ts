import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import type { Branch } from "../../src-core/formats/experiment/experiment";
import type { HandPivot } from "../../src-core/history/timeline";
import { useExperiment } from "../stores/experiment";
import { useWorkspace } from "../stores/workspace";

const NO_PIVOTS: readonly HandPivot[] = [];

/** Pivots made by hand. They are kept with the run, as branches off its history. */
export const useHand = defineStore("hand", () => {
  const [workspace, experiment] = [useWorkspace(), useExperiment()];
  /** Which of the run's branches is being worked on. */
  const current = ref<number | null>(null);
  const undone = shallowRef(NO_PIVOTS);
  const branches = computed(() => workspace.run?.branches ?? []);
  const pivots = computed(() =>
    current.value === null ? NO_PIVOTS : (branches.value[current.value]?.pivots ?? NO_PIVOTS),
  );

  function store(next: readonly Branch[]): void {
    if (workspace.run) experiment.update("runs", workspace.run.id, { branches: next });
  }

  /** A branch without pivots is no branch. */
  function setPivots(next: readonly HandPivot[]): void {
    const at = current.value ?? branches.value.length;
    const replacement = next.length > 0 ? [{ from: workspace.step, pivots: next }] : [];
    store(branches.value.toSpliced(at, 1, ...replacement));
    current.value = next.length > 0 ? at : null;
  }

  function pivot(made: HandPivot): void {
    setPivots([...pivots.value, made]);
    undone.value = NO_PIVOTS;
  }

  function undo(): void {
    if (pivots.value.length === 0) return;
    undone.value = [...pivots.value.slice(-1), ...undone.value];
    setPivots(pivots.value.slice(0, -1));
  }

  function redo(): void {
    if (undone.value.length === 0) return;
    setPivots([...pivots.value, undone.value[0]]);
    undone.value = undone.value.slice(1);
  }

  function leave(): void {
    [current.value, undone.value] = [null, NO_PIVOTS];
  }

  function open(at: number): void {
    workspace.step = branches.value[at].from;
    [current.value, undone.value] = [at, NO_PIVOTS];
  }

  /** Returns the way to bring the branch back. */
  function remove(at: number): () => void {
    const [runId, branch] = [workspace.run?.id, branches.value[at]];
    leave();
    store(branches.value.toSpliced(at, 1));
    return () => {
      const run = experiment.runs.find(({ id }) => id === runId);
      if (run) experiment.update("runs", run.id, { branches: [...run.branches, branch] });
    };
  }

  watch([() => workspace.run?.id, () => workspace.step], leave, { flush: "sync" });

  return { current, branches, pivots, undone, pivot, undo, redo, leave, open, remove };
});
