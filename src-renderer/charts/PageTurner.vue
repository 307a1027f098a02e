<script setup lang="ts">
import { ChevronLeft, ChevronRight } from "@lucide/vue";
import { grouped } from "../../src-core/numbers/print";

defineProps<{ total: number; size: number; things: string }>();
/** The place of the first thing on the page. */
const first = defineModel<number>({ required: true });
</script>

<template>
  <div v-if="total > size" class="row turner">
    <span class="muted">
      {{ grouped(first + 1) }}–{{ grouped(Math.min(first + size, total)) }} of {{ grouped(total) }}
      {{ things }}
    </span>
    <button
      class="quiet icon"
      :aria-label="`Earlier ${things}`"
      :aria-disabled="first === 0"
      @click="first = Math.max(0, first - size)"
    >
      <ChevronLeft />
    </button>
    <button
      class="quiet icon"
      :aria-label="`Later ${things}`"
      :aria-disabled="first + size >= total"
      @click="first + size < total && (first += size)"
    >
      <ChevronRight />
    </button>
  </div>
</template>

<style scoped>
.turner {
  justify-content: flex-end;
  gap: 2px;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

[aria-disabled="true"] {
  opacity: 0.4;
}
</style>
