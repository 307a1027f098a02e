<script setup lang="ts">
defineProps<{ label: string; fraction: number }>();
defineEmits<{ stop: [] }>();
</script>

<template>
  <div class="row">
    <progress class="grow" :value="fraction" :aria-label="label" />
    <span class="muted">{{ Math.floor(100 * fraction) }}%</span>
    <button @click="$emit('stop')">Stop</button>
  </div>
</template>

<style scoped>
span {
  min-width: 4ch;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
