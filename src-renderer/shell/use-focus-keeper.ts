import { watchDebounced } from "@vueuse/core";
import { useExperiment } from "../stores/experiment";
import { useWorkspace } from "../stores/workspace";

/** Views and dialogs get the first turn to place the focus. */
const GRACE_MS = 50;

/** When the focused element goes with its view or its entry, the focus moves to the view on screen. */
export function useFocusKeeper(): void {
  const [workspace, experiment] = [useWorkspace(), useExperiment()];
  const entries = (): number =>
    experiment.problems.length + experiment.runs.length + experiment.sweeps.length;
  watchDebounced(
    [() => workspace.tab, () => workspace.page, entries],
    () => {
      if (document.activeElement !== document.body) return;
      document.querySelector<HTMLElement>(".tabs > .content:not([hidden])")?.focus();
    },
    { debounce: GRACE_MS },
  );
}
