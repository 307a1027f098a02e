<script setup lang="ts">
import { Copy, ShieldCheck } from "@lucide/vue";
import { computed, ref } from "vue";
import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import { grouped } from "../../src-core/numbers/print";
import { explainVerdict, headline } from "../../src-core/run/explain-verdict";
import { describeOptions } from "../../src-core/run/options";
import { call } from "../bridge/call";
import { useAnswer } from "../bridge/use-answer";
import MathText from "../shared/MathText.vue";
import { useNotices } from "../stores/notices";
import { useSolver } from "../stores/solver";
import { useWorkspace } from "../stores/workspace";
import { evidenceOf, interpretationRequest } from "./evidence";
import EvidenceTable from "./EvidenceTable.vue";
import ModelAnswer from "./ModelAnswer.vue";
import { assuranceOf, durationOf, markOf } from "./run-status";
import StatusMark from "./StatusMark.vue";

const props = defineProps<{ run: RunEntry }>();
const [solver, workspace, notices] = [useSolver(), useWorkspace(), useNotices()];

const FIRST_ROWS = 8;
const expanded = ref(false);
const evidence = computed(() => evidenceOf(props.run.verdict));
const details = computed(() => {
  const { run } = props;
  return [describeOptions(run.options), durationOf(run.seconds), assuranceOf(run)].filter(Boolean);
});
const certifiable = computed(() => {
  const { verdict } = props.run;
  return "residual" in verdict && verdict.certified === undefined;
});
const {
  answer: model,
  asked: modelAsked,
  error: modelError,
} = useAnswer("problem:interpret", () => interpretationRequest(props.run));

async function copy(): Promise<void> {
  const columns = evidence.value;
  const rows = columns[0].values.map((_, i) => columns.map(({ values }) => values[i]));
  const lines = [columns.map(({ label }) => label), ...rows].map((row) => row.join("\t"));
  await call("clipboard:write", { text: lines.join("\n") });
  notices.inform("Copied the values in full.");
}
</script>

<template>
  <div class="stack" role="group" aria-label="Verdict">
    <div>
      <h3 class="row">
        <StatusMark :status="markOf(run)" />{{ headline(run.verdict.status, run.pivots) }}
      </h3>
      <p class="muted">{{ details.join(" · ") }}</p>
    </div>
    <p v-if="workspace.isStale(run)" class="callout warn">
      The problem was edited after this run. The run keeps the problem that it ran on.
    </p>
    <ModelAnswer v-if="model && modelAsked?.verdict === run.verdict" :run :answer="model" />
    <p v-else-if="modelError" class="callout bad">{{ modelError }}</p>
    <p v-if="run.refuted" class="callout bad">
      This stored verdict failed its check when the file was opened. Do not rely on it: run the
      problem again.
    </p>
    <p v-else class="prose"><MathText :text="explainVerdict(run.verdict, run.options)" /></p>
    <p v-if="run.recorded < run.pivots" class="callout warn">
      Recording stopped at 512 MB, after {{ grouped(run.recorded) }} pivots. The rest were counted.
    </p>
    <div v-if="evidence.length > 0" class="evidence">
      <EvidenceTable
        label="Evidence"
        :columns="evidence"
        :most="expanded ? Infinity : FIRST_ROWS"
      />
    </div>
    <div class="row wrap">
      <slot />
      <button v-if="certifiable" @click="solver.certify(run)"><ShieldCheck />Certify</button>
      <button
        v-if="run.verdict.status === 'inaccurate'"
        :disabled="solver.running"
        @click="solver.run({ ...run.options, arithmetic: 'exact' })"
      >
        Solve exactly
      </button>
      <button v-if="evidence.length > 0" class="quiet" @click="copy"><Copy />Copy</button>
      <button
        v-if="evidence.length > 0 && run.input.sheet.length > FIRST_ROWS"
        class="quiet"
        @click="expanded = !expanded"
      >
        {{ expanded ? "Fewer rows" : "All rows" }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.evidence {
  overflow-wrap: anywhere;
}
</style>
