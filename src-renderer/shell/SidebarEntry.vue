<script setup lang="ts">
import { Ellipsis } from "@lucide/vue";
import MenuButton from "../shared/MenuButton.vue";

defineProps<{
  current: boolean;
  /** For the name of the menu's button. */
  name: string;
  actions?: readonly { label: string; disabled?: boolean; select: () => unknown }[];
}>();
defineEmits<{ select: [] }>();
</script>

<template>
  <div class="entry" :class="{ current }">
    <button class="quiet main" :aria-current="current" :title="name" @click="$emit('select')">
      <slot />
    </button>
    <MenuButton
      v-if="actions"
      class="quiet icon more"
      :aria-label="`Actions for ${name}`"
      :items="actions"
    >
      <Ellipsis />
    </MenuButton>
  </div>
</template>

<style scoped>
.entry {
  display: flex;
  border-radius: var(--radius);
}

.entry:hover {
  background: var(--hover);
}

.entry.current {
  background: var(--accent-wash);
  color: var(--accent);
  font-weight: 600;
}

.entry .main,
.entry .main:hover:enabled {
  flex: 1;
  justify-content: flex-start;
  min-width: 0;
  padding: 3px 2px 3px 8px;
  background: none;
  font-weight: inherit;
  text-align: left;
  outline-offset: -2px;
}

.entry:not(:hover, :focus-within) :deep(.more:not([data-state="open"])) {
  opacity: 0;
}

.entry :deep(.more) {
  width: 24px;
}
</style>
