<script setup lang="ts">
import { ArrowRight } from "@lucide/vue";
import { usePlayer } from "./player";
import { TOUR } from "./tour/tour";

const player = usePlayer();
</script>

<template>
  <section :aria-label="TOUR.title">
    <div class="stack">
      <h2>{{ TOUR.title }}</h2>
      <p class="prose">{{ TOUR.summary }}</p>
      <div class="row">
        <button class="primary" @click="player.play(TOUR, 0)">Start the tour<ArrowRight /></button>
        <span class="muted">Every number is worked out as you watch.</span>
      </div>
    </div>
    <ol>
      <li v-for="({ title }, at) in TOUR.scenes" :key="title">
        <button class="quiet" @click="player.play(TOUR, at)">
          <span class="muted" aria-hidden="true">{{ at + 1 }}</span>{{ title }}
        </button>
      </li>
    </ol>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 32px;
  padding: 10px 18px;
  border-radius: 8px;
  background: var(--accent-wash);
}

.stack {
  flex: 1 1 380px;
  gap: 6px;
}

ol {
  columns: 2;
  padding: 0;
  list-style: none;
}

li button {
  display: flex;
  justify-content: start;
  width: 100%;
  min-height: 24px;
  padding-block: 0;
}

li span {
  width: 2ch;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
