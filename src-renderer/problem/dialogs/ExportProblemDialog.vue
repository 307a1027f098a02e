<script setup lang="ts">
import { ref } from "vue";
import {
  PROBLEM_FORMATS,
  type ProblemFormatId,
} from "../../../src-core/formats/export/problem-formats";
import type { Request } from "../../../src-core/protocol/channels";
import { call } from "../../bridge/call";
import { useAnswer } from "../../bridge/use-answer";
import ExportDialog from "../../shared/ExportDialog.vue";
import { useWorkspace } from "../../stores/workspace";

const { input, name } = useWorkspace().problem;

const PREVIEWED_CHARACTERS = 200_000;
const isSmall = input.sheet.reduce((sum, row) => sum + row.length, 0) <= PREVIEWED_CHARACTERS;
const format = ref<ProblemFormatId>("json");

const request = (target: "text" | "file"): Request<"problem:export"> => ({
  input,
  name,
  format: format.value,
  target,
});

const { answer, error } = useAnswer("problem:export", () => (isSmall ? request("text") : null));
</script>

<template>
  <ExportDialog
    :title="`Export “${name}”`"
    :preview="answer?.text"
    :complaint="error"
    :disabled="error !== ''"
    :write="(target, signal) => call('problem:export', request(target), { signal })"
  >
    <template #choices>
      <label class="field">
        <span>Format</span>
        <select v-model="format">
          <option v-for="{ id, label } in PROBLEM_FORMATS" :key="id" :value="id">
            {{ label }}
          </option>
        </select>
      </label>
    </template>
    <div class="stack" aria-live="polite">
      <p v-for="warning in answer?.warnings" :key="warning" class="callout warn">{{ warning }}</p>
      <p v-if="answer?.warnings?.length === 0" class="callout good">
        Every number is written exactly.
      </p>
    </div>
    <p v-if="!isSmall" class="muted">
      This is too large for a preview. If the format cannot hold a number exactly, you are told once
      it is written.
    </p>
    <p v-if="input.model" class="muted">
      This writes the LCP. Its program or game is saved with the experiment.
    </p>
  </ExportDialog>
</template>
