import { useEventListener } from "@vueuse/core";
import type { Ref } from "vue";
import { messageOf } from "../../../src-core/basics/input-error";
import { readBlock, type Block } from "../../../src-core/formats/block";
import { grouped } from "../../../src-core/numbers/print";
import { cellName, cellsOf } from "../../../src-core/problem/sheet";
import { call, Cancelled } from "../../bridge/call";
import { copyText, pastedText } from "../../bridge/clipboard";
import { onSettle } from "../../bridge/commands";
import { useJobs } from "../../stores/jobs";
import { useNotices } from "../../stores/notices";
import { offerText } from "../dialogs/offered-import";
import { useEdits } from "../use-edits";
import { sizeOf, type Cell } from "./cell-range";
import { faultOf } from "./cell-text";
import { readRows, writeRows } from "./edits";
import type { Cursor } from "./use-cursor";

/** An assignment, a JSON key or a Matrix Market header: text that describes a whole problem. */
const NAMES_ITS_PARTS = /[A-Za-z]\s*(?:=|":)|%%/;
/** A longer text is split on a worker thread. */
const MOST_READ_AT_ONCE = 100_000;

/** Headings and labels, which tell of a whole problem, are along a block's edges. */
const hasLabels = (block: Block): boolean =>
  cellsOf(block[0]).some(faultOf) ||
  block.some(
    (row) => faultOf(row.split("\t", 1)[0]) || faultOf(row.slice(row.lastIndexOf("\t") + 1)),
  );

/** Copy, cut and paste, for as long as the focus is in the grid. */
export function useGridClipboard(cursor: Cursor, grid: Readonly<Ref<HTMLElement | null>>): void {
  const [edits, notices, jobs] = [useEdits(), useNotices(), useJobs()];
  const { selected, order, problem } = cursor;

  function place(block: Block, first: Cell, columns: number): void {
    if (block.length * columns === 1) return cursor.fillWith(block[0]);
    edits.write(problem.value.id, (input) => writeRows(input, first, block));
    cursor.select(first, { row: first.row + block.length - 1, column: first.column + columns - 1 });
  }

  /** Shows the import preview. Answers with the reason if the text is no problem. */
  async function offer(text: string): Promise<string> {
    try {
      await jobs.track("Reading", ({ signal }) => offerText(text, signal));
      return "";
    } catch (error) {
      return messageOf(error);
    }
  }

  const refuse = (why: string): void => notices.fail(`Nothing was pasted: ${why}`);

  async function paste(text: string): Promise<void> {
    if (cursor.draft.open && !/[\t\n]/.test(text.trim())) {
      // Nothing else inserts text as typing does, with the field's own Undo.
      return void document.execCommand("insertText", false, text.replace(/[\t\r\n]/g, ""));
    }
    cursor.draft.open = false;
    if (NAMES_ITS_PARTS.test(text.slice(0, MOST_READ_AT_ONCE))) {
      const why = await offer(text);
      return why ? refuse(why) : undefined;
    }
    const { first } = selected.value;
    const [height, width] = sizeOf(selected.value);
    const block =
      text.length <= MOST_READ_AT_ONCE
        ? readBlock(text)
        : await jobs.track("Pasting", ({ signal }) => call("document:paste", text, { signal }));
    if (block.length === 0) return refuse("the clipboard holds no cells");
    const [n, rows, columns] = [order.value, block.length, cellsOf(block[0]).length];
    const fits = first.row + rows <= n && first.column + columns <= n + 1;
    const replacesAll = height === n && width === n + 1 && rows < n;
    const mayBeProblem =
      rows > 1 && (hasLabels(block) || replacesAll || rows > n || columns > n + 1);
    const why = mayBeProblem ? await offer(text) : null;
    // The user may have moved on while the text was read.
    if (why === "" || order.value !== n || !grid.value) return;
    if (fits) return place(block, first, columns);
    const size = `${grouped(rows)} × ${grouped(columns)}`;
    const misfit = `a block of ${size} does not fit at ${cellName(n, first.row, first.column)}`;
    refuse(why ? `${misfit}, and it is not a whole problem (${why})` : misfit);
  }

  // With no text selected, these events go to the body and not to the focused element.
  useEventListener(document, ["copy", "cut"], (event: ClipboardEvent) => {
    if (document.activeElement !== grid.value) return;
    event.preventDefault();
    const block = readRows(problem.value.input.sheet, selected.value);
    const copying = copyText(event, block.join("\n"));
    if (copying) {
      jobs
        .track("Copying", () => copying)
        .catch((error: unknown) => notices.fail(`Nothing was copied: ${messageOf(error)}`));
    }
    if (event.type === "cut") cursor.fillWith("0");
  });

  let pasting: Promise<unknown> | undefined;
  onSettle(() => pasting);

  useEventListener(document, "paste", (event) => {
    if (!grid.value?.contains(document.activeElement)) return;
    event.preventDefault();
    pasting = pastedText(event)
      .then(paste)
      .catch((error: unknown) => error instanceof Cancelled || refuse(messageOf(error)));
  });

  // This is all that the page hears of the menu's Select All.
  useEventListener(document, "selectstart", (event) => {
    if (document.activeElement !== grid.value || event.target !== document.body) return;
    event.preventDefault();
    cursor.selectAll();
  });
}
