<script setup lang="ts">
import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import { printerFor } from "../../src-core/history/notation";
import type { Vector } from "../../src-core/problem/problem";
import { useAnswer } from "../bridge/use-answer";
import MathText from "../shared/MathText.vue";

const props = defineProps<{ run: RunEntry }>();

const KINDS = { lp: "The linear program", qp: "The quadratic program", game: "The game" };

const { answer, error } = useAnswer("problem:interpret", () => {
  const { input, verdict, refuted } = props.run;
  return input.model && !refuted ? { model: input.model, verdict } : null;
});

function listed(values: Vector): string {
  const text = values.map(printerFor("residual" in props.run.verdict ? "decimals" : "fractions"));
  return text.length === 1 ? text[0] : `(${text.join(", ")})`;
}
</script>

<template>
  <div v-if="run.input.model && (answer?.sentence || answer?.parts.length)" class="callout prose">
    <h4 class="caption">{{ KINDS[run.input.model.kind] }}</h4>
    <p v-if="answer.sentence"><MathText :text="answer.sentence" /></p>
    <p v-for="{ label, values } in answer.parts" :key="label">
      <MathText :text="`${label}: ${listed(values)}`" />
    </p>
  </div>
  <p v-else-if="error" class="callout bad">{{ error }}</p>
</template>
