<script setup lang="ts">
import { ShieldAlert, ShieldCheck, ShieldQuestion, SlidersHorizontal } from "@lucide/vue";
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from "reka-ui";
import { computed, ref } from "vue";
import type { Guarantee } from "../../src-core/algorithms/guarantee";
import { methodOf } from "../../src-core/algorithms/methods";
import { grouped } from "../../src-core/numbers/print";
import MathText from "../shared/MathText.vue";
import { wholeNumberIn } from "../shared/whole-number";
import { useSolver } from "../stores/solver";
import { useOption } from "./use-option";

const props = defineProps<{ guarantee: Guarantee | null }>();
const solver = useSolver();
const [ties, certify, maxPivots] = [
  useOption("ties"),
  useOption("certify"),
  useOption("maxPivots"),
];

const method = computed(() => methodOf(solver.options.algorithm));
const outlook = computed(() => {
  const holds = props.guarantee?.holds;
  if (holds) return { icon: ShieldCheck, tone: "good", text: "Guaranteed for this matrix." };
  if (holds === false) return { icon: ShieldAlert, tone: "warn", text: "Not guaranteed here." };
  return { icon: ShieldQuestion, tone: "", text: "Not known to be guaranteed here." };
});

const limitText = ref(grouped(maxPivots.value));
const limit = computed(() => wholeNumberIn(limitText.value));

function takeLimit(): void {
  if (limit.value !== null) maxPivots.value = limit.value;
}
</script>

<template>
  <PopoverRoot @update:open="limitText = grouped(maxPivots)">
    <PopoverTrigger aria-label="Method options" :title="`${outlook.text} Click for options.`">
      <component :is="outlook.icon" :style="{ color: `var(--${outlook.tone || 'muted'})` }" />
      <SlidersHorizontal />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating padded stack" align="start" :side-offset="6">
        <div>
          <h3>{{ method.label }}</h3>
          <p class="muted">{{ method.source }}</p>
        </div>
        <p class="prose"><MathText :text="`It is guaranteed for ${method.guaranteedFor}.`" /></p>
        <p class="callout" :class="outlook.tone">{{ outlook.text }} {{ guarantee?.reason }}</p>
        <label class="field">
          <span>Ties</span>
          <select v-model="ties">
            <option value="lexicographic">Lexicographic</option>
            <option value="least-index">Plain least index (can cycle)</option>
          </select>
        </label>
        <label class="field">
          <span>Pivot limit</span>
          <input
            v-model="limitText"
            inputmode="numeric"
            :aria-invalid="limit === null"
            @input="takeLimit"
          />
        </label>
        <p v-if="limit === null" class="callout bad" role="alert">
          The limit must be a whole number of 15 digits at most. It stays at
          {{ grouped(maxPivots) }}.
        </p>
        <label class="row">
          <input v-model="certify" type="checkbox" />Certify each floating-point result exactly
        </label>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>
