<script setup lang="ts">
import { LifeBuoy } from "@lucide/vue";
import { call } from "../bridge/call";
import { useExperiment } from "../stores/experiment";

const experiment = useExperiment();

const when = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
</script>

<template>
  <section v-if="experiment.status.recoverable" class="banner row" aria-label="Recovery">
    <LifeBuoy />
    <p class="grow">
      LCP Lab did not close properly. It kept your unsaved work on “{{
        experiment.status.recoverable.name
      }}” from {{ when(experiment.status.recoverable.time) }}.
    </p>
    <button class="primary" @click="call('document:recover', 'restore')">Restore</button>
    <button @click="call('document:recover', 'discard')">Discard</button>
  </section>
</template>

<style scoped>
.banner {
  padding: 8px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--warn-wash);
}
</style>
