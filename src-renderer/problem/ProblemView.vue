<script setup lang="ts">
import { useWorkspace } from "../stores/workspace";
import VerdictCard from "../verdict/VerdictCard.vue";

const workspace = useWorkspace();
</script>

<template>
  <div class="view">
    <div class="work-area" />
    <aside class="side-panel">
      <section v-if="workspace.run">
        <VerdictCard :run="workspace.run">
          <button @click="workspace.show('history')">Step through</button>
        </VerdictCard>
      </section>
    </aside>
  </div>
</template>
