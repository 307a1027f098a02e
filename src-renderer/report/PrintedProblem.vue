<script setup lang="ts">
import { computed } from "vue";
import { grouped } from "../../src-core/numbers/print";
import type { ProblemInput } from "../../src-core/problem/problem-input";
import { cellsOf } from "../../src-core/problem/sheet";
import { textsOf } from "../problem/dialogs/model-text";
import { shownText } from "../problem/editor/cell-text";

const { input } = defineProps<{ input: ProblemInput }>();

/** What fits the width of a page. */
const MOST_ORDER = 12;
const MOST_MODEL_ORDER = 30;
const order = computed(() => input.sheet.length);
const shown = computed(() => Math.min(order.value, MOST_ORDER));
const rows = computed(() =>
  input.sheet.slice(0, shown.value).map((row, i) => {
    const cells = cellsOf(row);
    const vectors = [cells[order.value], ...(input.covering ? [input.covering[i]] : [])];
    return { M: cells.slice(0, shown.value).map(shownText), vectors: vectors.map(shownText) };
  }),
);

/** The program or game as the user gave it: a caption and a text for each part. */
const source = computed((): [string, string][] => {
  if (!input.model || order.value > MOST_MODEL_ORDER) return [];
  const { game, lp, qp } = textsOf(input.model);
  if (game)
    return [
      ["Payoffs A", game.A],
      ["Payoffs B", game.B],
    ];
  const program = lp ?? qp;
  if (!program) return [];
  const parts: [string, string][] = [
    [`Costs c, to ${program.sense}imise`, program.c],
    ["Q", program.Q],
    ["Constraints, with x ≥ 0", program.constraints],
  ];
  return parts.filter(([, text]) => text !== "");
});
</script>

<template>
  <dl v-if="source.length > 0">
    <div v-for="[caption, text] in source" :key="caption">
      <dt class="muted">{{ caption }}</dt>
      <dd class="prose">{{ text }}</dd>
    </div>
  </dl>
  <table class="math" :class="{ wide: shown > 8 }">
    <thead>
      <tr>
        <th :colspan="shown">M</th>
        <th class="vector">q</th>
        <th v-if="input.covering" class="vector">d</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ M, vectors }, i) in rows" :key="i">
        <td v-for="(entry, j) in M" :key="j">{{ entry }}</td>
        <td v-for="(entry, j) in vectors" :key="`vector ${j}`" class="vector">{{ entry }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="shown < order" class="muted">
    The order is {{ grouped(order) }}. These are the first {{ shown }} rows and columns.
  </p>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  justify-content: center;
  gap: 8px 32px;
  margin-bottom: 10px;
}

dd {
  white-space: pre-wrap;
}

table {
  margin: 0 auto;
  border-collapse: collapse;
  font-size: 14px;
}

.wide {
  font-size: 11px;
}

th {
  border-bottom: 1px solid var(--line);
  font-style: italic;
  font-weight: 400;
}

td {
  padding: 1px 0.6em;
  text-align: right;
}

.vector {
  padding: 1px 0.6em;
  text-align: right;
  border-left: 1px solid var(--line);
}

p {
  text-align: center;
}
</style>
