<script setup lang="ts">
import MathText from "../../shared/MathText.vue";
import type { Spot } from "./frame";

defineProps<{ at: Spot; text: string }>();
</script>

<template>
  <MathText class="label" :text :style="{ left: `${at[0]}px`, top: `${at[1]}px` }" />
</template>

<style scoped>
.label {
  position: absolute;
  padding: 0 5px 1px;
  border-radius: 9px;
  background: var(--paper);
  font: 15px/1.2 var(--serif);
  white-space: nowrap;
  translate: -50% -50%;
  pointer-events: none;
}
</style>
