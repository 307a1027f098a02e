<script setup lang="ts">
import { computed } from "vue";

const props = defineProps<{ text: string }>();

const LOW = "₀-₉ᵢⱼₖₙ₊₋";
const HIGH = "⁰¹²³⁴-⁹ⁱⁿ⁺⁻ᵀᵏ";
/** A run of subscripts, a run of superscripts, or letters that can only be variables. */
const PIECE = new RegExp(
  `([${LOW}]+|[${HIGH}]+|(?<![A-Za-zÀ-ÿ'’])(?:M[xz]|Qx|c(?=ᵀ)|[MLQdknpqwxyz])(?![A-Za-zÀ-ÿ-]|\\p{M}))`,
  "u",
);
/** A line must not break inside "z = 0". */
const SHORT_RELATION = / ([=≠≥≤<>]) (?=\S{1,6}(?:\s|$))/g;
const [IS_LOW, IS_HIGH] = [LOW, HIGH].map((marks) => new RegExp(`^[${marks}]`));

const pieces = computed(() =>
  props.text
    .replace(SHORT_RELATION, "\u00A0$1\u00A0")
    .split(PIECE)
    .map((text, at) => {
      if (at % 2 === 0) return { tag: null, text };
      const tag = IS_LOW.test(text) ? "sub" : IS_HIGH.test(text) ? "sup" : "i";
      return { tag, text: text.normalize("NFKC") };
    }),
);
</script>

<template>
  <span>
    <template v-for="(piece, at) in pieces" :key="at">
      <component :is="piece.tag" v-if="piece.tag">{{ piece.text }}</component>
      <template v-else>{{ piece.text }}</template>
    </template>
  </span>
</template>
