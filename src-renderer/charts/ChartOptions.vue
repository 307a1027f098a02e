<script setup lang="ts">
import { Spline } from "@lucide/vue";
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from "reka-ui";
import MathText from "../shared/MathText.vue";
import SegmentedChoice from "../shared/SegmentedChoice.vue";
import { REFERENCES, type Look, type Reference } from "./look";
import { HIGH_NAME, LOW_NAME } from "./wording";

const props = defineProps<{ look: Look; random: boolean }>();
const emit = defineEmits<{ change: [changes: Partial<Look>] }>();

const SCALES = { linear: "Linear", logarithmic: "Log" };
const LAYERS = {
  band: `Band from ${LOW_NAME} to ${HIGH_NAME}`,
  maximum: "Maximum",
  fits: "Fitted curves",
};

function toggle(name: Reference): void {
  const others = props.look.references.filter((it) => it !== name);
  emit("change", { references: props.look.references.includes(name) ? others : [...others, name] });
}
</script>

<template>
  <span class="muted">Pivots</span>
  <SegmentedChoice
    label="Axis of the pivots"
    :choices="SCALES"
    :model-value="look.y"
    @update:model-value="emit('change', { y: $event })"
  />
  <i class="muted math">n</i>
  <SegmentedChoice
    label="Axis of n"
    :choices="SCALES"
    :model-value="look.x"
    @update:model-value="emit('change', { x: $event })"
  />
  <PopoverRoot>
    <PopoverTrigger><Spline />Curves</PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating padded stack" align="end" :side-offset="6">
        <h3 class="caption">From the data</h3>
        <label v-for="(text, layer) in LAYERS" :key="layer" class="row">
          <input
            type="checkbox"
            :checked="look[layer] && (random || layer === 'fits')"
            :disabled="!random && layer !== 'fits'"
            @change="emit('change', { [layer]: !look[layer] })"
          />{{ text }}
        </label>
        <h3 class="caption">For reference</h3>
        <div class="row wrap references">
          <label v-for="(_, name) in REFERENCES" :key="name" class="row math">
            <input
              type="checkbox"
              :aria-label="name"
              :checked="look.references.includes(name)"
              @change="toggle(name)"
            /><MathText :text="name" />
          </label>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.references {
  justify-content: space-between;
}
</style>
