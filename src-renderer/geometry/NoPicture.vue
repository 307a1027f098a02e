<script setup lang="ts">
import EmptyState from "../shared/EmptyState.vue";
import { useWorkspace } from "../stores/workspace";

defineProps<{ reason: string }>();
const workspace = useWorkspace();
</script>

<template>
  <EmptyState title="Nothing to draw" :text="reason">
    <button @click="workspace.show('problem')">Edit the problem</button>
  </EmptyState>
</template>
