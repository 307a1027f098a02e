import { shallowRef, watch, type ShallowRef } from "vue";
import { cellsOf, type Sheet } from "../../../src-core/problem/sheet";
import type { Cell } from "./cell-range";
import { faultOf } from "./cell-text";

interface RowSurvey {
  readonly text: string;
  readonly lengths: Uint8ClampedArray;
  readonly bad: Uint16Array;
}

export interface Survey {
  /** The length of the longest text in each column. */
  readonly lengths: Uint8ClampedArray;
  readonly badCount: number;
  /** The next bad cell in reading order, going round at the end. */
  badAfter(cell: Cell): Cell | undefined;
}

const SLICE_MS = 8;

function surveyRow(text: string): RowSurvey {
  const cells = cellsOf(text);
  const lengths = new Uint8ClampedArray(cells.length);
  const bad: number[] = [];
  cells.forEach((cell, column) => {
    lengths[column] = cell.length;
    if (faultOf(cell)) bad.push(column);
  });
  return { text, lengths, bad: Uint16Array.from(bad) };
}

function summarise(rows: readonly RowSurvey[], n: number): Survey {
  const lengths = new Uint8ClampedArray(n + 1);
  for (const { lengths: own } of rows) {
    for (let j = 0; j <= n; j++) if (own[j] > lengths[j]) lengths[j] = own[j];
  }
  function badAfter(cell: Cell): Cell | undefined {
    for (let passed = 0; passed <= rows.length; passed++) {
      const row = (cell.row + passed) % rows.length;
      const column = rows[row].bad.find((j) => passed > 0 || j > cell.column);
      if (column !== undefined) return { row, column };
    }
    return undefined;
  }
  return { lengths, badCount: rows.reduce((sum, { bad }) => sum + bad.length, 0), badAfter };
}

/** Looks over every cell: only rows that have changed, and in slices that leave the window free. */
export function useSurvey(sheet: () => Sheet): ShallowRef<Survey> {
  const survey = shallowRef(summarise([], 0));
  const known: RowSurvey[] = [];

  watch(
    sheet,
    (rows, _, onCleanup) => {
      let timer: number | undefined;
      onCleanup(() => clearTimeout(timer));
      function resume(from: number): void {
        const deadline = performance.now() + SLICE_MS;
        let i = from;
        do if (known[i]?.text !== rows[i]) known[i] = surveyRow(rows[i]);
        while (++i < rows.length && performance.now() < deadline);
        if (i < rows.length) timer = window.setTimeout(resume, 0, i);
        const resized = survey.value.lengths.length !== rows.length + 1;
        if (i === rows.length || resized) survey.value = summarise(known.slice(0, i), rows.length);
      }
      known.splice(rows.length);
      resume(0);
    },
    { immediate: true },
  );
  return survey;
}
