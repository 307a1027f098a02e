import { onCommand } from "../bridge/commands";
import { useEdits } from "./use-edits";

/** While the calling view is on screen, Undo and Redo of the native menu act on this problem. */
export function useUndoCommands(problemId: () => string): void {
  const edits = useEdits();

  function travel(by: -1 | 1): void {
    // A text field has its own undo, and a dialog hides what would change.
    if (document.querySelector("input:focus:not([type=radio]), textarea:focus, dialog[open]"))
      return;
    edits.travel(problemId(), by);
  }

  onCommand("undo", () => travel(-1));
  onCommand("redo", () => travel(1));
}
