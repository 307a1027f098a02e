import { usePreferredDark } from "@vueuse/core";
import { computed } from "vue";
import { range } from "../../src-core/problem/problem";

/** The theme's colours, for what is drawn on a canvas. */
export interface Palette {
  readonly paper: string;
  readonly text: string;
  readonly muted: string;
  readonly line: string;
  readonly accent: string;
  readonly bad: string;
  readonly series: readonly string[];
}

const dark = usePreferredDark();

export const palette = computed((): Palette => {
  void dark.value;
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    paper: colour("paper"),
    text: colour("text"),
    muted: colour("muted"),
    line: colour("line"),
    accent: colour("accent"),
    bad: colour("bad"),
    series: range(6, (i) => colour(`series-${i + 1}`)),
  };
});

/** Series differ in their dashes too, so that nothing is told by colour alone. */
export const DASHES: readonly number[][] = [[], [7, 3], [2, 3], [9, 3, 2, 3], [4, 4], [12, 4]];
