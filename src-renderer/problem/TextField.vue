<script setup lang="ts">
import { useId } from "vue";
import MathText from "../shared/MathText.vue";

defineOptions({ inheritAttrs: false });
/** With `rows`, it takes several lines. */
defineProps<{ label: string; fault?: string; rows?: number }>();
const text = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div class="field">
    <span
      ><label :for="id"><MathText :text="label" /></label
    ></span>
    <component
      :is="rows ? 'textarea' : 'input'"
      :id
      v-bind="$attrs"
      spellcheck="false"
      :rows
      :value="text"
      :aria-invalid="Boolean(fault)"
      :aria-describedby="fault ? `${id}-fault` : undefined"
      @input="text = $event.target.value"
    />
    <p v-if="fault" :id="`${id}-fault`" role="alert">{{ fault }}</p>
  </div>
</template>

<style scoped>
input,
textarea {
  width: 100%;
  font-variant-numeric: tabular-nums;
}

textarea {
  resize: none;
  white-space: pre;
}

p {
  color: var(--bad);
  overflow-wrap: anywhere;
}
</style>
