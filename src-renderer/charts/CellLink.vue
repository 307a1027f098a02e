<script setup lang="ts">
// A figure in a table that leads somewhere. Where it cannot, as on paper, it is plain text.
defineProps<{ text: string; leadsTo: string; plain?: boolean }>();
const emit = defineEmits<{ follow: [] }>();
</script>

<template>
  <span v-if="plain">{{ text }}</span>
  <button v-else :aria-label="`${text}: ${leadsTo}`" :title="leadsTo" @click="emit('follow')">
    {{ text }}
  </button>
</template>

<style scoped>
button {
  min-width: 24px;
  min-height: 24px;
  margin: -3px -4px;
  padding: 0 4px;
  border: 0;
  background: none;
  color: var(--accent);
  font-weight: 400;
  justify-content: flex-end;
  text-decoration: underline dotted;
  text-underline-offset: 3px;
}
</style>
