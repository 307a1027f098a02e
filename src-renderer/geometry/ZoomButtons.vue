<script setup lang="ts">
import { Scan, ZoomIn, ZoomOut } from "@lucide/vue";

const emit = defineEmits<{ zoom: [outward: 1 | -1]; fit: [] }>();
</script>

<template>
  <div class="zoom row">
    <button class="icon" aria-label="Zoom in" title="Zoom in" @click="emit('zoom', -1)">
      <ZoomIn />
    </button>
    <button class="icon" aria-label="Zoom out" title="Zoom out" @click="emit('zoom', 1)">
      <ZoomOut />
    </button>
    <button class="icon" aria-label="Fit" title="Fit the picture" @click="emit('fit')">
      <Scan />
    </button>
  </div>
</template>

<style scoped>
.zoom {
  gap: 4px;
}
</style>
