<script setup lang="ts">
import { useTemplateRef, watch } from "vue";
import { completeness, LARGEST_ENUMERATED_ORDER } from "../../../src-core/analysis/solutions";
import { counted, grouped } from "../../../src-core/numbers/print";
import type { ProblemInput } from "../../../src-core/problem/problem-input";
import MathText from "../../shared/MathText.vue";
import SearchProgress from "./SearchProgress.vue";
import SolutionEntry from "./SolutionEntry.vue";
import { useSolutions } from "./solutions";

defineProps<{ input: ProblemInput }>();
const store = useSolutions();

const panel = useTemplateRef("panel");
watch(
  () => store.found,
  (found) => found && panel.value?.scrollIntoView({ block: "nearest" }),
  { flush: "post" },
);
</script>

<template>
  <section ref="panel" class="stack" aria-label="All solutions">
    <h3>All solutions</h3>
    <template v-if="store.found">
      <p class="prose">
        {{ counted(store.found.total, "complementary basic solution") }}.
        <template v-if="!store.found.moreMayExist">{{ completeness(store.found) }}</template>
      </p>
      <p v-if="store.found.moreMayExist" class="callout warn">{{ completeness(store.found) }}</p>
      <div v-if="store.found.total > 0">
        <SolutionEntry v-for="(solution, at) in store.found.solutions" :key="at" :solution :input />
      </div>
      <p v-if="store.found.total > store.found.solutions.length" class="muted">
        These are the first {{ store.found.solutions.length }}. The command
        <code>lcp-lab solutions</code> lists the rest.
      </p>
    </template>
    <SearchProgress
      v-else-if="store.progress !== null"
      label="Listing solutions"
      :fraction="store.progress"
      @stop="store.stop"
    />
    <p v-else-if="input.sheet.length > LARGEST_ENUMERATED_ORDER" class="muted">
      <MathText
        :text="`There are 2ⁿ complementary bases to try, so this is limited to order ${LARGEST_ENUMERATED_ORDER}.`"
      />
    </p>
    <template v-else>
      <div class="row">
        <p class="grow muted">
          Try all {{ grouped(2 ** input.sheet.length) }} complementary bases.
        </p>
        <button @click="store.search">List solutions</button>
      </div>
      <p v-if="store.error" class="callout bad" role="alert">{{ store.error }}</p>
    </template>
  </section>
</template>
