<script setup lang="ts">
import SegmentedChoice from "../shared/SegmentedChoice.vue";
import { useViewer } from "./viewer";

defineProps<{ float: boolean }>();
const viewer = useViewer();
</script>

<template>
  <SegmentedChoice
    v-model="viewer.form"
    label="Form"
    :choices="{ canonical: 'Canonical', dictionary: 'Dictionary' }"
    title="Canonical: [I | −M | q]. Dictionary: basic = q + M·nonbasic."
  />
  <SegmentedChoice
    :model-value="float ? 'decimals' : viewer.notation"
    label="Numbers"
    :choices="{ fractions: 'Fractions', decimals: 'Decimals' }"
    :disabled="float"
    @update:model-value="viewer.notation = $event"
  />
</template>
