<script setup lang="ts">
import { computed } from "vue";
import type { PlaneSolutions } from "../../../src-core/analysis/cones";
import { counted } from "../../../src-core/numbers/print";
import MathText from "../../shared/MathText.vue";
import { basisText, tupleText } from "../wording";

const props = defineProps<{ found: PlaneSolutions }>();

const summary = computed((): [title: string, reason: string] => {
  const { solutions, infinite } = props.found;
  if (infinite) {
    return [
      "Infinitely many solutions",
      "q lies in a flat cone, whose generators add up to it in many ways. Only basic solutions are listed.",
    ];
  }
  if (solutions.length === 0) return ["No solution", "q lies in none of the four cones."];
  const degenerate = solutions.some(({ cones }) => cones.length > 1);
  return [
    counted(solutions.length, "solution"),
    degenerate ? "q lies on an edge, so several bases give the same, degenerate solution." : "",
  ];
});
</script>

<template>
  <section class="stack" aria-live="polite">
    <h2>{{ summary[0] }}</h2>
    <table v-if="found.solutions.length > 0" class="data-table" aria-label="Solutions">
      <thead>
        <tr>
          <th scope="col">Cone</th>
          <th scope="col">Solution</th>
        </tr>
      </thead>
      <tbody class="prose">
        <tr v-for="({ z, w, cones }, at) in found.solutions" :key="at">
          <th scope="row">
            <MathText :text="cones.map(({ basicZ }) => basisText(2, basicZ)).join(',\n')" />
          </th>
          <td><MathText :text="`z = ${tupleText(z)},\nw = ${tupleText(w)}`" /></td>
        </tr>
      </tbody>
    </table>
    <p v-if="summary[1]" class="prose muted"><MathText :text="summary[1]" /></p>
  </section>
</template>

<style scoped>
tbody {
  white-space: pre-line;
  vertical-align: top;
}

th {
  width: 68px;
}
</style>
