<script setup lang="ts">
import { nextTick, shallowRef } from "vue";
import { call } from "../bridge/call";
import { onCommand, settle } from "../bridge/commands";
import { useJobs } from "../stores/jobs";
import { useNotices } from "../stores/notices";
import { gatherReport, type ReportContents } from "./contents";
import ExperimentReport from "./ExperimentReport.vue";

const [jobs, notices] = [useJobs(), useNotices()];
const contents = shallowRef<ReportContents | null>(null);
let busy = false;

async function print(signal: AbortSignal): Promise<void> {
  await settle();
  contents.value = await gatherReport(signal);
  // A font that the screen has not needed yet would print as blanks.
  await Promise.all([nextTick(), ...[...document.fonts].map((font) => font.load())]);
  notices.exported(await call("export:report", null, { signal }));
}

onCommand("export-report", () => {
  if (busy) return;
  busy = true;
  void jobs
    .track("Writing the report", ({ signal }) => print(signal))
    .catch(notices.fail)
    .finally(() => ([contents.value, busy] = [null, false]));
});
</script>

<template>
  <ExperimentReport v-if="contents" :contents />
</template>
