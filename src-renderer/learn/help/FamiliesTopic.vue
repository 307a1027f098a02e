<script setup lang="ts">
import { FAMILIES } from "../../../src-core/problem/families";
import TermList from "./TermList.vue";
</script>

<template>
  <p class="prose">
    A family has a problem of every order. Add one with Add problem, or sweep over the orders in
    Charts. A random family also takes a seed.
  </p>
  <TermList :entries="FAMILIES.map(({ label, description }) => [label, description])" />
</template>
