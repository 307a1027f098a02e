<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from "vue";
import type { MatrixClass } from "../../src-core/problem/matrix-classes";
import { useClasses } from "../stores/classes";
import { useSolver } from "../stores/solver";
import { useWorkspace } from "../stores/workspace";
import VerdictCard from "../verdict/VerdictCard.vue";
import MatrixEditor from "./editor/MatrixEditor.vue";
import ClassPanel from "./panels/ClassPanel.vue";
import SolutionPanel from "./panels/SolutionPanel.vue";

const [workspace, solver, classes] = [useWorkspace(), useSolver(), useClasses()];
const chosenClass = ref<MatrixClass | null>(null);
const witness = computed(() =>
  chosenClass.value ? classes.classes?.[chosenClass.value].witness : undefined,
);

const [editor, panel] = [useTemplateRef("editor"), useTemplateRef("panel")];
watch(
  () => workspace.problem.id,
  () => {
    chosenClass.value = null;
    // The button that asked for a new problem went with the old one's editor.
    if (document.activeElement === document.body) editor.value?.focus();
  },
  { flush: "post" },
);
watch(chosenClass, () => editor.value?.revealWitness(), { flush: "post" });
// A new verdict must not arrive out of sight.
watch([() => workspace.problem.id, () => workspace.run?.id, () => solver.failure], () =>
  panel.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <div class="view">
    <MatrixEditor :key="workspace.problem.id" ref="editor" :problem="workspace.problem" :witness />
    <aside ref="panel" class="side-panel" aria-label="About the problem">
      <section class="stack">
        <p v-if="solver.failure" class="callout bad">Not solved. {{ solver.failure }}</p>
        <VerdictCard v-if="workspace.run" :run="workspace.run">
          <button @click="workspace.show('history')">Step through</button>
        </VerdictCard>
        <template v-else-if="!solver.failure">
          <h3>No verdict yet</h3>
          <p class="prose muted">
            {{
              solver.runningHere ? "The run is under way." : "Choose a method above and press Run."
            }}
          </p>
        </template>
      </section>
      <ClassPanel v-model="chosenClass" />
      <SolutionPanel :input="workspace.problem.input" />
    </aside>
  </div>
</template>
