<script setup lang="ts">
import { computed, ref } from "vue";
import { counted } from "../../../src-core/numbers/print";
import { searchGlossary } from "./glossary";
import TermList from "./TermList.vue";

const query = ref("");
const found = computed(() => searchGlossary(query.value));
</script>

<template>
  <div class="row">
    <input v-model="query" type="search" aria-label="Search the glossary" placeholder="Search" />
    <p class="muted" aria-live="polite">
      {{
        found.length > 0 ? counted(found.length, "term") : "No term matches. Try a shorter word."
      }}
    </p>
  </div>
  <TermList v-if="found.length > 0" :entries="found" />
</template>

<style scoped>
input {
  width: 260px;
}
</style>
