<script setup lang="ts">
import { useWorkspace } from "../stores/workspace";
import VerdictCard from "../verdict/VerdictCard.vue";
import MatrixEditor from "./editor/MatrixEditor.vue";

const workspace = useWorkspace();
</script>

<template>
  <div class="view">
    <MatrixEditor :key="workspace.problem.id" :problem="workspace.problem" />
    <aside class="side-panel">
      <section v-if="workspace.run">
        <VerdictCard :run="workspace.run">
          <button @click="workspace.show('history')">Step through</button>
        </VerdictCard>
      </section>
    </aside>
  </div>
</template>
