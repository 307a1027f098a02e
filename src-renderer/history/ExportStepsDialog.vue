<script setup lang="ts">
import { computed, ref } from "vue";
import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import { STEP_FORMATS, type StepFormatId } from "../../src-core/formats/export/step-formats";
import type { HandPivot } from "../../src-core/history/timeline";
import { grouped } from "../../src-core/numbers/print";
import type { Request } from "../../src-core/protocol/channels";
import { describeOptions } from "../../src-core/run/options";
import { call, Cancelled } from "../bridge/call";
import { useAnswer } from "../bridge/use-answer";
import ModalDialog from "../shared/ModalDialog.vue";
import { sentenceOf } from "../shared/sentence";
import { useJobs } from "../stores/jobs";
import { useNotices } from "../stores/notices";
import { useWorkspace } from "../stores/workspace";
import { useViewer } from "./viewer";

const props = defineProps<{ run: RunEntry; byHand: readonly HandPivot[] }>();
const emit = defineEmits<{ close: [] }>();
const [workspace, viewer, notices, jobs] = [useWorkspace(), useViewer(), useNotices(), useJobs()];

const PREVIEW = { order: 40, steps: 3 };
const format = ref<StepFormatId>("latex");
const [from, to] = [ref(workspace.step), ref(workspace.step)];
const failure = ref("");
const valid = computed(
  () =>
    [from.value, to.value].every(Number.isInteger) &&
    from.value >= 0 &&
    from.value <= to.value &&
    to.value <= props.run.recorded,
);

const request = (target: "text" | "file"): Request<"history:export"> => ({
  runId: props.run.id,
  from: from.value,
  to: to.value,
  byHand: props.byHand,
  form: viewer.form,
  notation: viewer.notation,
  format: format.value,
  title: `${workspace.problem.name}, ${describeOptions(props.run.options)}`,
  target,
});

const { answer: preview, error } = useAnswer("history:export", () => {
  if (!valid.value || props.run.input.sheet.length > PREVIEW.order) return null;
  return { ...request("text"), to: Math.min(to.value, from.value + PREVIEW.steps - 1) };
});
const complaint = computed(() =>
  valid.value
    ? failure.value || error.value
    : `The steps must be whole numbers that run upward, between 0 and ${grouped(props.run.recorded)}.`,
);

let cancel = (): void => undefined;
const busy = ref(false);

async function write(target: "text" | "file"): Promise<void> {
  if (!valid.value || busy.value) return;
  [failure.value, busy.value] = ["", true];
  try {
    const result = await jobs.track("Writing tableaux", (job) => {
      cancel = job.cancel;
      return call("history:export", request(target), { signal: job.signal });
    });
    if (result.text !== undefined) {
      await call("clipboard:write", { text: result.text });
      notices.inform("Copied to the clipboard.");
    } else if (result.savedAs === undefined) return;
    notices.exported(result);
    emit("close");
  } catch (problem) {
    if (!(problem instanceof Cancelled)) failure.value = sentenceOf(problem);
  } finally {
    busy.value = false;
  }
}

function close(): void {
  cancel();
  emit("close");
}
</script>

<template>
  <ModalDialog title="Export tableaux" :width="640" @close="close" @submit="write('file')">
    <div class="row choices" @input="failure = ''">
      <label class="field">
        <span>Format</span>
        <select v-model="format">
          <option v-for="{ id, label } in STEP_FORMATS" :key="id" :value="id">{{ label }}</option>
        </select>
      </label>
      <p v-if="byHand.length > 0" class="muted">The tableau that your pivots have reached.</p>
      <template v-else>
        <label class="field"
          ><span>From step</span><input v-model="from" type="number" min="0" :max="run.recorded"
        /></label>
        <label class="field"
          ><span>To step</span><input v-model="to" type="number" min="0" :max="run.recorded"
        /></label>
        <button type="button" @click="[from, to] = [0, run.recorded]">All steps</button>
      </template>
    </div>
    <p v-if="complaint" class="callout bad" role="alert">{{ complaint }}</p>
    <pre v-else-if="preview" tabindex="0" role="region" aria-label="Preview">{{
      preview.text
    }}</pre>
    <p v-if="preview && to - from >= PREVIEW.steps" class="muted">
      The preview shows the first {{ PREVIEW.steps }} steps.
    </p>
    <template #actions>
      <button type="button" :disabled="!valid || busy" @click="write('text')">Copy</button>
      <button class="primary" :disabled="!valid || busy">{{ busy ? "Writing…" : "Save…" }}</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.choices {
  align-items: flex-end;
}

input {
  width: 120px;
}

pre {
  height: 280px;
  margin: 0;
  padding: 10px 12px;
  overflow: auto;
  border-radius: var(--radius);
  background: var(--panel);
  font-size: 12px;
}
</style>
