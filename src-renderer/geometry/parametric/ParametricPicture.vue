<script setup lang="ts">
import { computed, ref, shallowRef, watch } from "vue";
import { sign } from "../../../src-core/numbers/rational";
import EmptyState from "../../shared/EmptyState.vue";
import NoPicture from "../NoPicture.vue";
import DirectionForm from "./DirectionForm.vue";
import IntervalList from "./IntervalList.vue";
import IntervalPanel from "./IntervalPanel.vue";
import { firstDrawn } from "./intervals";
import ParametricPlot from "./ParametricPlot.vue";
import { useParametric } from "./use-parametric";

const { outcome, retry } = useParametric();
const solution = computed(() => (outcome.value.state === "done" ? outcome.value.solution : null));
const chosen = ref(0);
const drawn = shallowRef<readonly number[]>([]);

// The first interval shown is that of γ = 0, which is the problem itself.
watch(solution, (found) => {
  if (!found) return;
  chosen.value = found.breakpoints.filter((gamma) => sign(gamma) < 0).length;
  drawn.value = firstDrawn(found.intervals);
});
</script>

<template>
  <div class="view">
    <ParametricPlot v-if="solution" v-model="chosen" :solution :indices="drawn" />
    <NoPicture v-else-if="outcome.state === 'refused'" :reason="outcome.reason" />
    <EmptyState
      v-else-if="outcome.state === 'cancelled'"
      title="Stopped"
      text="The search for the breakpoints was stopped before its end."
    >
      <button @click="retry">Search again</button>
    </EmptyState>
    <EmptyState
      v-else
      title="Finding the breakpoints…"
      text="They are exact, so a large problem takes a while."
    />
    <aside class="side-panel" aria-label="Direction and interval">
      <DirectionForm />
      <IntervalPanel v-if="solution" v-model="drawn" :interval="solution.intervals[chosen]" />
      <IntervalList v-if="solution" v-model="chosen" :intervals="solution.intervals" />
    </aside>
  </div>
</template>
