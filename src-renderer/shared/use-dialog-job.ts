import { onScopeDispose, ref, type Ref } from "vue";
import { Cancelled } from "../bridge/call";
import { useJobs } from "../stores/jobs";
import { sentenceOf } from "./sentence";

interface DialogJob {
  readonly busy: Ref<boolean>;
  /** Why the last try failed. */
  readonly failure: Ref<string>;
  start(text: string, work: (signal: AbortSignal) => Promise<void>): Promise<void>;
}

/** The work behind a dialog's main button. Closing the dialog cancels it. */
export function useDialogJob(): DialogJob {
  const jobs = useJobs();
  const [busy, failure] = [ref(false), ref("")];
  let cancel: (() => void) | undefined;
  onScopeDispose(() => cancel?.());

  const start: DialogJob["start"] = async (text, work) => {
    if (busy.value) return;
    [failure.value, busy.value] = ["", true];
    try {
      await jobs.track(text, (job) => {
        cancel = job.cancel;
        return work(job.signal);
      });
    } catch (error) {
      if (!(error instanceof Cancelled)) failure.value = sentenceOf(error);
    } finally {
      busy.value = false;
    }
  };

  return { busy, failure, start };
}
