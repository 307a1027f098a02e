<script setup lang="ts">
import { computed } from "vue";
import { grouped } from "../../src-core/numbers/print";
import MathText from "../shared/MathText.vue";
import { shownValue, type EvidenceColumn } from "./evidence";

const props = defineProps<{ label: string; columns: readonly EvidenceColumn[]; most: number }>();
const length = computed(() => props.columns[0].values.length);
</script>

<template>
  <table class="data-table math" :aria-label="label">
    <thead>
      <tr>
        <th scope="col"><i>i</i></th>
        <th v-for="column in columns" :key="column.label" scope="col" class="number">
          <MathText :text="`${column.label}ᵢ`" />
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="i in Math.min(length, most)" :key="i">
        <th scope="row" class="muted">{{ i }}</th>
        <td v-for="{ label: name, values } in columns" :key="name" class="number">
          {{ shownValue(values[i - 1]) }}
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="length > most" class="muted">The first {{ most }} of {{ grouped(length) }} rows.</p>
</template>

<style scoped>
.data-table :is(th, td) {
  padding: 2px 6px;
  font-size: 15px;
}
</style>
