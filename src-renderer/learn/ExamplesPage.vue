<script setup lang="ts">
import ExampleCard from "./ExampleCard.vue";
import { GALLERY } from "./examples/gallery";
import { usePlayer } from "./player";
import TourCard from "./TourCard.vue";

const player = usePlayer();
</script>

<template>
  <div class="page">
    <div class="sections">
      <TourCard />
      <section v-for="(examples, heading) in GALLERY" :key="heading" :aria-label="heading">
        <h2 class="caption">{{ heading }}</h2>
        <div class="cards">
          <ExampleCard
            v-for="example in examples"
            :key="example.title"
            :example
            @click="player.play(example, 0)"
          />
        </div>
      </section>
    </div>
  </div>
</template>

<style scoped>
.page {
  height: 100%;
  padding: 16px 24px;
  overflow: auto;
}

.sections {
  display: grid;
  gap: 12px;
  max-width: 1200px;
}

.cards {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(290px, 1fr));
  gap: 10px;
  margin-top: 4px;
}
</style>
