import { useElementSize, useScroll } from "@vueuse/core";
import { computed, ref, watch, type ComputedRef, type Ref, type ShallowRef } from "vue";
import type { StepView, Viewport } from "../../src-core/history/step-view";

export const ROW_HEIGHT = 32;
export const HEADER_WIDTH = 56;
const MARGIN = 28;
const DIGIT_WIDTH = 8.6;
const ROOMY_WIDTH = 58;

export interface TableauWindow {
  readonly viewport: ComputedRef<Viewport>;
  readonly widths: ComputedRef<{ cell: number; value: number; ratio: number }>;
  /** How far the tableau reaches past the element, in pixels. */
  readonly overflow: ComputedRef<{ x: number; y: number }>;
  /** Scrolls a row and a column into view. */
  reveal(row: number, column: number): void;
}

const longest = (texts: readonly (string | undefined)[]): number =>
  texts.reduce((most, text) => Math.max(most, text?.length ?? 0), 0);

const widthFor = (characters: number): number => Math.ceil(characters * DIGIT_WIDTH) + 18;

/** Which rows and columns fit the scrolling element. It scrolls by whole cells, as a spreadsheet does. */
export function useTableauWindow(
  element: Readonly<ShallowRef<HTMLElement | null>>,
  view: Ref<StepView | null>,
): TableauWindow {
  const { width, height } = useElementSize(element, { width: 720, height: 400 });
  const { x, y } = useScroll(element);
  // Columns only ever widen, so that they stand still while the steps go by.
  const characters = ref({ cell: 2, value: 3, ratio: 4 });
  watch(view, (now, before) => {
    if (!now) return;
    const restyled = now.query.notation !== before?.query.notation;
    const { cell, value, ratio } = restyled ? { cell: 2, value: 3, ratio: 4 } : characters.value;
    const header = 1 + 0.7 * `${now.basic.length}`.length;
    characters.value = {
      cell: Math.max(cell, header, longest(now.rows.flatMap((row) => row.cells))),
      value: Math.max(value, longest(now.rows.map((row) => row.value))),
      ratio: Math.max(ratio, longest(now.rows.map((row) => row.ratio))),
    };
  });

  const totals = computed(() => ({
    rows: view.value?.basic.length ?? Infinity,
    columns: view.value?.columns.length ?? Infinity,
  }));
  const layout = computed(() => {
    const value = widthFor(characters.value.value) + 8;
    const ratio = widthFor(characters.value.ratio) + 22;
    const room = width.value - MARGIN - HEADER_WIDTH - value - ratio;
    const spread = Math.min(ROOMY_WIDTH, Math.floor(room / totals.value.columns));
    const cell = Math.max(widthFor(characters.value.cell), spread);
    const fit = (count: number, total: number): number =>
      Math.max(1, Math.min(Math.floor(count), total, 256));
    const rows = fit((height.value - MARGIN / 2) / ROW_HEIGHT - 1, totals.value.rows);
    return { cell, value, ratio, rows, columns: fit(room / cell, totals.value.columns) };
  });
  const hidden = computed(() => ({
    rows: view.value ? totals.value.rows - layout.value.rows : 0,
    columns: view.value ? totals.value.columns - layout.value.columns : 0,
  }));

  const viewport = computed<Viewport>((before) => {
    const { rows, columns, cell } = layout.value;
    const row = Math.min(hidden.value.rows, Math.round(y.value / ROW_HEIGHT));
    const column = Math.min(hidden.value.columns, Math.round(x.value / cell));
    const next = { row, rows, column, columns };
    return before && JSON.stringify(before) === JSON.stringify(next) ? before : next;
  });

  function reveal(row: number, column: number): void {
    const now = viewport.value;
    const start = (at: number, first: number, count: number): number => {
      if (at < 0 || (at >= first && at < first + count)) return first;
      if (at === first - 1) return at;
      return at === first + count ? first + 1 : at - Math.floor(count / 2);
    };
    element.value?.scrollTo(
      start(column, now.column, now.columns) * layout.value.cell,
      start(row, now.row, now.rows) * ROW_HEIGHT,
    );
  }

  const overflow = computed(() => ({
    x: hidden.value.columns * layout.value.cell,
    y: hidden.value.rows * ROW_HEIGHT,
  }));
  return { viewport, widths: layout, overflow, reveal };
}
