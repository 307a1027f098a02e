import { watchDebounced } from "@vueuse/core";
import { useExperiment } from "../stores/experiment";
import { useWorkspace } from "../stores/workspace";

/** Views and dialogs get the first turn to place the focus. */
const GRACE_MS = 50;

const find = (selector: string): HTMLElement | null => document.querySelector(selector);
const focusIsLost = (): boolean => document.activeElement === document.body;

/** Puts the focus where the user will want it next, when its element has gone or a page opens. */
export function useFocusKeeper(): void {
  const [workspace, experiment] = [useWorkspace(), useExperiment()];
  const view = (): HTMLElement | null => find(".tabs > .content:not([hidden])");
  watchDebounced(
    [() => workspace.tab, () => workspace.page],
    () => {
      if (focusIsLost() || (workspace.page && find("nav :focus"))) view()?.focus();
    },
    { debounce: GRACE_MS },
  );
  watchDebounced(
    () => experiment.problems.length + experiment.runs.length + experiment.sweeps.length,
    (entries, before) => {
      const undo = entries < before ? find(".notice:last-child .undo") : null;
      if (undo) undo.focus();
      else if (focusIsLost()) view()?.focus();
    },
    { debounce: GRACE_MS },
  );
}
