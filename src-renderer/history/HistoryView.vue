<script setup lang="ts">
import { methodOf } from "../../src-core/algorithms/methods";
import EmptyState from "../shared/EmptyState.vue";
import { useSolver } from "../stores/solver";
import { useWorkspace } from "../stores/workspace";
import RunHistory from "./RunHistory.vue";

const [workspace, solver] = [useWorkspace(), useSolver()];
</script>

<template>
  <RunHistory v-if="workspace.run" :key="workspace.run.id" :run="workspace.run" />
  <EmptyState
    v-else-if="solver.runningHere"
    title="The run is under way"
    text="Its history appears here when it ends, or when you cancel it."
  />
  <EmptyState
    v-else
    title="No history yet"
    text="Solve this problem, and every tableau is here, with the reason for each pivot."
  >
    <button :disabled="solver.running" @click="solver.run()">
      Solve with {{ methodOf(solver.options.algorithm).shortLabel }}
    </button>
  </EmptyState>
</template>
