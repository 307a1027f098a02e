<script setup lang="ts">
import { computed } from "vue";
import { partsOf } from "./tableau-widths";

const props = defineProps<{ text: string; stacked: boolean }>();
const parts = computed(() => (props.stacked ? partsOf(props.text) : undefined));
</script>

<template>
  <template v-if="parts">
    <span>{{ parts[0] }}</span>
    <span class="fraction">
      <span class="above">{{ parts[1] }}</span>
      <span class="visually-hidden">/</span>
      <span>{{ parts[2] }}</span>
    </span>
  </template>
  <template v-else>{{ text }}</template>
</template>

<style scoped>
.fraction {
  display: inline-grid;
  margin-left: 3px;
  font-size: 12px;
  line-height: 13px;
  text-align: center;
  vertical-align: middle;
}

.above {
  border-bottom: 1px solid;
}
</style>
