<script setup lang="ts">
import { Redo2, Undo2 } from "@lucide/vue";
import { useEdits } from "./use-edits";

defineProps<{ problemId: string; quiet?: boolean }>();
const edits = useEdits();

const TRAVELS = [
  { by: -1, label: "Undo", icon: Undo2 },
  { by: 1, label: "Redo", icon: Redo2 },
] as const;
</script>

<template>
  <button
    v-for="{ by, label, icon } in TRAVELS"
    :key="by"
    class="icon"
    :class="{ quiet }"
    :aria-label="label"
    :title="label"
    :disabled="!edits.canTravel(problemId, by)"
    @click="edits.travel(problemId, by)"
  >
    <component :is="icon" />
  </button>
</template>
