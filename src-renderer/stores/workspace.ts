import { defineStore } from "pinia";
import { computed, ref, watch } from "vue";
import type { RunEntry } from "../../src-core/formats/experiment/experiment";
import { sameInput, type ProblemInput } from "../../src-core/problem/problem-input";
import { inputOfRun } from "../../src-core/run/run-input";
import { useExperiment } from "./experiment";

export const TABS = {
  problem: "Problem",
  history: "History",
  compare: "Compare",
  charts: "Charts",
  geometry: "Geometry",
} as const;

export type Tab = keyof typeof TABS;

/** What the user is looking at. None of it is saved. */
export const useWorkspace = defineStore("workspace", () => {
  const experiment = useExperiment();
  const tab = ref<Tab>("problem");
  /** A page that takes the place of the tabs' content. */
  const page = ref<"examples" | "help" | "notes" | null>(null);
  const problemId = ref("");
  const runId = ref("");
  const sweepId = ref("");
  const wantedStep = ref(0);

  /** There is always one. */
  const problem = computed(
    () => experiment.problems.find(({ id }) => id === problemId.value) ?? experiment.problems[0],
  );
  const problemRuns = computed(() =>
    experiment.runs.filter((run) => run.problemId === problem.value.id),
  );
  /** The chosen run of the problem, or else its latest. */
  const run = computed(
    () => problemRuns.value.find(({ id }) => id === runId.value) ?? problemRuns.value.at(-1),
  );
  const sweep = computed(
    () => experiment.sweeps.find(({ id }) => id === sweepId.value) ?? experiment.sweeps.at(-1),
  );
  /** The step of `run` that every view shows. */
  const step = computed({
    get: () => Math.min(wantedStep.value, run.value?.recorded ?? 0),
    set: (value) => (wantedStep.value = Math.max(0, Math.min(value, run.value?.recorded ?? 0))),
  });

  function show(next: Tab): void {
    [tab.value, page.value] = [next, null];
  }

  function selectRun({ id, problemId: owner }: RunEntry): void {
    [problemId.value, runId.value] = [owner, id];
  }

  /** Adds a problem and selects it. */
  function addProblem(name: string, input: ProblemInput): void {
    const id = crypto.randomUUID();
    experiment.add("problems", { id, name: experiment.freeName("problems", name), input });
    problemId.value = id;
  }

  /** Selects the problem with this name and input, and adds it first if there is none. */
  function openProblem(name: string, input: ProblemInput): void {
    const known = experiment.problems.find(
      (entry) => entry.name.startsWith(name) && sameInput(entry.input, input),
    );
    if (known) problemId.value = known.id;
    else addProblem(name, input);
  }

  /** Whether a run's problem has been edited since. */
  function isStale({ input, options, problemId: owner }: RunEntry): boolean {
    const now = experiment.problems.find(({ id }) => id === owner);
    return !now || !sameInput(inputOfRun(now.input, options), inputOfRun(input, options));
  }

  watch(
    () => run.value?.id,
    () => (wantedStep.value = 0),
    { flush: "sync" },
  );
  watch(
    () => experiment.generation,
    () => show("problem"),
  );

  return {
    tab,
    page,
    problemId,
    sweepId,
    problem,
    problemRuns,
    run,
    sweep,
    step,
    show,
    selectRun,
    addProblem,
    openProblem,
    isStale,
  };
});
