<script setup lang="ts">
import { ChevronDown } from "@lucide/vue";
import { useEventListener } from "@vueuse/core";
import { call } from "../bridge/call";
import MenuButton from "../shared/MenuButton.vue";
import { useNotices } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";
import { LANDMARKS } from "./landmarks";

const [workspace, notices] = [useWorkspace(), useNotices()];

async function jump({ name, flag }: (typeof LANDMARKS)[number], direction: 1 | -1): Promise<void> {
  const { run, step: from } = workspace;
  if (!run) return;
  const found = await call("history:find", { runId: run.id, from, flag, direction });
  if (found !== null) workspace.step = found;
  else notices.inform(`There is no ${direction > 0 ? "later" : "earlier"} ${name} in this run.`);
}

const items = ([1, -1] as const).flatMap((direction) =>
  LANDMARKS.map((landmark) => ({
    label:
      direction > 0
        ? `Next ${landmark.name} (${landmark.key})`
        : `Previous ${landmark.name} (Shift+${landmark.key})`,
    select: () => jump(landmark, direction),
  })),
);

useEventListener("keydown", (event) => {
  const landmark = LANDMARKS.find(({ key }) => key === event.key.toUpperCase());
  const typing = (event.target as Element).closest(
    "input:not([type=range], [type=radio]), select, textarea, dialog, .floating",
  );
  if (!landmark || typing || event.ctrlKey || event.metaKey || event.altKey) return;
  void jump(landmark, event.shiftKey ? -1 : 1);
});
</script>

<template>
  <MenuButton :items>Jump<ChevronDown /></MenuButton>
</template>
