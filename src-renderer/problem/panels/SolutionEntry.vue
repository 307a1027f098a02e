<script setup lang="ts">
import { computed, ref } from "vue";
import type { BasicSolution } from "../../../src-core/analysis/solutions";
import { toFraction } from "../../../src-core/numbers/print";
import type { Model } from "../../../src-core/problem/models/model";
import MathText from "../../shared/MathText.vue";
import { evidenceOf, shownValue } from "../../verdict/evidence";
import EvidenceTable from "../../verdict/EvidenceTable.vue";

const props = defineProps<{ solution: BasicSolution; model?: Model }>();
const open = ref(false);

const verdict = computed(() => {
  const { z, w } = props.solution;
  return { status: "solved" as const, z: z.map(toFraction), w: w.map(toFraction) };
});
</script>

<template>
  <details @toggle="open = !open">
    <summary class="prose">
      <MathText :text="`z = (${verdict.z.map(shownValue).join(', ')})`" />
    </summary>
    <div v-if="open" class="stack">
      <EvidenceTable label="Solution" :columns="evidenceOf(verdict)" :most="Infinity" />
    </div>
  </details>
</template>

<style scoped>
summary {
  padding: 2px 0 2px 16px;
  text-indent: -16px;
  cursor: pointer;
}

summary::marker {
  color: var(--muted);
  font-size: 12px;
}

.stack {
  margin: 4px 0 12px;
}
</style>
