<script setup lang="ts">
import MathText from "./MathText.vue";

defineProps<{ title: string; text: string }>();
</script>

<template>
  <div class="empty stack">
    <h2>{{ title }}</h2>
    <p class="prose muted"><MathText :text /></p>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  flex: 1;
  align-items: center;
  justify-content: center;
  height: 100%;
  padding: 24px 24px 64px;
  text-align: center;
}

p {
  max-width: 440px;
}
</style>
