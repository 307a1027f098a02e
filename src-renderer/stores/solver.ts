import { defineStore } from "pinia";
import { computed, ref, shallowRef, watch } from "vue";
import type { ProblemEntry, RunEntry } from "../../src-core/formats/experiment/experiment";
import { counted } from "../../src-core/numbers/print";
import { sameInput } from "../../src-core/problem/problem-input";
import { DEFAULT_OPTIONS, describeOptions, type RunOptions } from "../../src-core/run/options";
import { inputOfRun } from "../../src-core/run/run-input";
import { call } from "../bridge/call";
import { settle } from "../bridge/commands";
import { sentenceOf } from "../shared/sentence";
import { useExperiment } from "./experiment";
import { useJobs, type Job } from "./jobs";
import { useWorkspace } from "./workspace";

/** The toolbar's options, and the making of runs. */
export const useSolver = defineStore("solver", () => {
  const experiment = useExperiment();
  const workspace = useWorkspace();
  const jobs = useJobs();
  const options = shallowRef<RunOptions>(DEFAULT_OPTIONS);
  /** The id of the problem that is being solved. */
  const busyWith = ref<string | null>(null);
  const running = computed(() => busyWith.value !== null);
  const runningHere = computed(() => busyWith.value === workspace.problem.id);
  /** Why the last attempt gave no run. */
  const failure = ref("");

  function choose(changes: Partial<RunOptions>): void {
    options.value = { ...options.value, ...changes };
  }

  async function solveOne(problem: ProblemEntry, chosen: RunOptions, job: Job): Promise<RunEntry> {
    const { input } = problem;
    const options = { ...chosen, certify: chosen.certify && chosen.arithmetic === "float" };
    const id = crypto.randomUUID();
    const show = ({ pivots }: { pivots: number }): void => {
      job.text = `Running ${describeOptions(options)} · ${counted(pivots, "pivot")}`;
    };
    show({ pivots: 0 });
    const request = { runId: id, input, options };
    const result = await call("run:solve", request, { signal: job.signal, onProgress: show });
    return { id, problemId: problem.id, input, options, branches: [], ...result };
  }

  /** A repeat takes the place of its twin, unless that would lose something. */
  function keep(run: RunEntry): void {
    const twin = experiment.runs.find(
      (other) =>
        other.problemId === run.problemId &&
        describeOptions(other.options) === describeOptions(run.options) &&
        sameInput(inputOfRun(other.input, run.options), inputOfRun(run.input, run.options)) &&
        other.branches.length === 0 &&
        other.pivots <= run.pivots &&
        !("certified" in other.verdict && !("certified" in run.verdict)),
    );
    const at = twin && experiment.runs.indexOf(twin);
    if (twin) experiment.remove("runs", twin.id);
    experiment.add("runs", run, at);
    if (workspace.problem.id === run.problemId) workspace.selectRun(run);
  }

  /** Runs the current problem once for each variation of the toolbar's options, in turn. */
  async function runAll(variations: readonly Partial<RunOptions>[]): Promise<RunEntry[]> {
    if (running.value) return [];
    busyWith.value = workspace.problem.id;
    await settle();
    failure.value = "";
    const { problem } = workspace;
    const { generation } = experiment;
    const all = variations.map((variation) => ({ ...options.value, ...variation }));
    const made: RunEntry[] = [];
    const stillThere = (): boolean =>
      experiment.generation === generation &&
      experiment.problems.some(({ id }) => id === problem.id);
    let stopWatching: (() => void) | undefined;
    try {
      await jobs.track("Running", async (job) => {
        stopWatching = watch(stillThere, job.cancel);
        for (const chosen of all) {
          if (job.signal.aborted) return;
          const run = await solveOne(problem, chosen, job);
          if (!stillThere()) return;
          keep(run);
          made.push(run);
        }
      });
    } catch (error) {
      failure.value = sentenceOf(error);
    } finally {
      busyWith.value = null;
      stopWatching?.();
    }
    return made;
  }

  /** Sets the toolbar's options, and runs the current problem with them. */
  async function run(changes: Partial<RunOptions> = {}): Promise<RunEntry | undefined> {
    choose(changes);
    return (await runAll([{}])).at(0);
  }

  async function certify({ id, options, verdict, pivots }: RunEntry): Promise<void> {
    const proved = await jobs.track("Certifying", ({ signal }) =>
      call("run:certify", { runId: id, verdict, pivots }, { signal }),
    );
    experiment.update("runs", id, { verdict: proved, options: { ...options, certify: true } });
  }

  watch([() => workspace.problem.input, () => workspace.run?.id], () => (failure.value = ""));

  return { options, busyWith, running, runningHere, failure, choose, run, runAll, certify };
});
