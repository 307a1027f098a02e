<script setup lang="ts">
import { computed, ref } from "vue";
import type { BasicSolution } from "../../../src-core/analysis/solutions";
import { toFraction } from "../../../src-core/numbers/print";
import type { ProblemInput } from "../../../src-core/problem/problem-input";
import { useAnswer } from "../../bridge/use-answer";
import MathText from "../../shared/MathText.vue";
import { evidenceOf, shownValue } from "../../verdict/evidence";
import EvidenceTable from "../../verdict/EvidenceTable.vue";
import ModelAnswer from "../../verdict/ModelAnswer.vue";

const props = defineProps<{ solution: BasicSolution; input: ProblemInput }>();
const open = ref(false);

const verdict = computed(() => {
  const { z, w } = props.solution;
  return { status: "solved" as const, z: z.map(toFraction), w: w.map(toFraction) };
});

const { answer, error } = useAnswer("problem:interpret", () => {
  const { model } = props.input;
  return open.value && model ? { model, verdict: verdict.value } : null;
});
</script>

<template>
  <details @toggle="open = ($event.target as HTMLDetailsElement).open">
    <summary class="prose">
      <MathText :text="`z = (${verdict.z.map(shownValue).join(', ')})`" />
    </summary>
    <div v-if="open" class="stack">
      <ModelAnswer v-if="answer" :run="{ input, verdict }" :answer />
      <p v-else-if="error" class="callout bad">{{ error }}</p>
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
