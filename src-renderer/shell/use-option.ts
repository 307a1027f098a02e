import { computed, type WritableComputedRef } from "vue";
import type { RunOptions } from "../../src-core/run/options";
import { useSolver } from "../stores/solver";

/** One of the toolbar's options, for `v-model`. */
export function useOption<K extends keyof RunOptions>(key: K): WritableComputedRef<RunOptions[K]> {
  const solver = useSolver();
  return computed({
    get: () => solver.options[key],
    set: (value) => solver.choose({ [key]: value }),
  });
}
