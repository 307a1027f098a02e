<script setup lang="ts">
import { computed, shallowRef } from "vue";
import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import type { StepView } from "../../src-core/history/step-view";
import { grouped } from "../../src-core/numbers/print";
import { describeOptions } from "../../src-core/run/options";
import TableauPane from "../history/TableauPane.vue";
import MathText from "../shared/MathText.vue";
import { statusOf } from "../verdict/run-status";

const props = defineProps<{ run: RunEntry; step: number; side: string }>();
const view = shallowRef<StepView | null>(null);
const ownStep = computed(() => Math.min(props.step, props.run.recorded));
</script>

<template>
  <section class="work-area" :aria-label="`${side} history`">
    <header class="row">
      <h3 class="ellipsis">{{ describeOptions(run.options) }}</h3>
      <span class="muted ellipsis">{{
        ownStep === run.recorded ? statusOf(run) : `Step ${grouped(ownStep)}`
      }}</span>
    </header>
    <TableauPane :label="`${side} tableau`" :run :step="ownStep" @shown="view = $event" />
    <p class="prose" tabindex="0"><MathText :text="view?.explanation ?? ''" /></p>
  </section>
</template>

<style scoped>
section {
  min-width: 0;
}

header {
  align-items: baseline;
  padding: 8px 16px 0;
}

p {
  flex: none;
  height: 68px;
  padding: 4px 16px;
  overflow: auto;
  font-size: 14px;
  outline-offset: -2px;
}
</style>
