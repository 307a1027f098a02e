<script setup lang="ts">
import type { Model } from "../../../src-core/problem/models/model";
import MathText from "../../shared/MathText.vue";
import SegmentedChoice from "../../shared/SegmentedChoice.vue";
import TextField from "../TextField.vue";
import { useDraft } from "./draft";

defineProps<{ kind: Model["kind"] }>();
const { form } = useDraft();
const SENSES = { min: "Minimise", max: "Maximise" };
const OBJECTIVES = { lp: "cᵀx", qp: "cᵀx + ½xᵀQx" };
</script>

<template>
  <template v-if="kind === 'game'">
    <p class="prose">Both players maximise. The solutions of the LCP are the Nash equilibria.</p>
    <TextField v-model="form.game.A" label="The row player's payoffs A" :rows="4" />
    <TextField v-model="form.game.B" label="The column player's payoffs B" :rows="4" />
  </template>
  <template v-else>
    <div class="row">
      <SegmentedChoice v-model="form[kind].sense" label="Goal" :choices="SENSES" />
      <MathText class="prose" :text="`${OBJECTIVES[kind]}, x ≥ 0`" />
    </div>
    <TextField v-model="form[kind].c" label="Costs c" />
    <TextField v-if="kind === 'qp'" v-model="form.qp.Q" label="Curvature Q" :rows="3" />
    <TextField
      v-model="form[kind].constraints"
      label="Constraints: a row of A, then <=, >= or =, then b"
      :rows="kind === 'qp' ? 4 : 8"
    />
  </template>
</template>
