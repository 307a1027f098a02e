import { defineStore } from "pinia";
import { shallowReactive, watch } from "vue";
import { call, listen } from "../bridge/call";
import { useExperiment } from "./experiment";

export interface Job {
  /** For the status line: "Running VDA · 1,024 pivots". The job keeps it up to date. */
  text: string;
  readonly signal: AbortSignal;
  cancel(): void;
}

/** The long work that the user has asked for. The toolbar shows it, and Cancel stops it. */
export const useJobs = defineStore("jobs", () => {
  const active = shallowReactive<Job[]>([]);

  async function track<T>(text: string, work: (job: Job) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const cancel = (): void => controller.abort();
    const job = shallowReactive({ text, signal: controller.signal, cancel });
    active.push(job);
    try {
      return await work(job);
    } finally {
      active.splice(active.indexOf(job), 1);
    }
  }

  /** Cancels the newest job, which is the one that the status line shows. */
  const cancel = (): void => active.at(-1)?.cancel();

  let endReading = (): void => undefined;
  listen("reading", (name) => {
    endReading();
    if (name === null) return;
    void track(`Reading “${name}”`, ({ signal }) => {
      signal.addEventListener("abort", () => void call("document:stop-reading", null));
      return new Promise<void>((end) => (endReading = end));
    });
  });

  const experiment = useExperiment();
  watch(
    () => experiment.generation,
    () => active.forEach((job) => job.cancel()),
  );

  return { active, track, cancel };
});
